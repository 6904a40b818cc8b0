/* Finding the numbers that other programs put in the place of missing samples.
 *
 * A value is a fill value if a format reserves it, or if it is of a kind that people choose and the
 * other values keep far from it. Only the least and the greatest value, −9999 and the reserved
 * values are tried, so an ordinary map takes one pass. */
#include "base/float_guard.h"

#include <spinsht.h>

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* The rounding of a value that has been through single precision. */
static const double SINGLE = 1e-7;

/* From this size on, a fill value is meant to dwarf the data. */
static const double HUGE_SIZE = 0.99e9;

static bool is_near(double value, double mark, double tolerance)
{
    return fabs(value - mark) <= tolerance * fabs(mark);
}

/* ---- The values that people choose ---- */

/* A size divided by the nearest power of ten. */
static double leading_digits(double size)
{
    return size / pow(10, fmin(round(log10(size)), DBL_MAX_10_EXP));
}

/* −99, and 999, 99.99, 9.99e33 and so on with either sign. */
static bool is_nines(double value)
{
    const double size = fabs(value);
    if (size <= 99)
        return value == -99;
    const double digits = leading_digits(size);
    for (int nines = 3; nines <= 6; nines++)
        if (is_near(digits, 1 - pow(10, -nines), SINGLE))
            return true;
    return size < 1e15 && leading_digits(size + 1) == 1;
}

/* The end of a type's range, or the number next to it. */
static bool ends_a_type(double size)
{
    static const double ends[] = {INT16_MAX, INT16_MAX + 1., UINT16_MAX, INT32_MAX, UINT32_MAX};
    for (size_t i = 0; i < sizeof ends / sizeof *ends; i++)
        if (is_near(size, ends[i], SINGLE))
            return true;
    return is_near(size, FLT_MAX, 1e-2) || is_near(size, DBL_MAX, 1e-2);
}

/* Negative values that mark missing data in particular fields, and negative powers of ten. */
static bool is_other_mark(double value)
{
    static const double marks[] = {-9998, -8888, -7777, -999.25, -3276.8, -3276.7};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (is_near(value, marks[i], SINGLE))
            return true;
    return value < -0.99e5 && is_near(leading_digits(-value), 1, SINGLE);
}

static bool is_customary(double value)
{
    const double size = fabs(value);
    return is_nines(value) || ends_a_type(size) || is_other_mark(value) ||
           (size >= HUGE_SIZE && is_near(leading_digits(size), 1, SINGLE));
}

/* ---- How the other values lie ---- */

/* How the finite values lie about a candidate. */
typedef struct {
    size_t first, found; /* of its occurrences */
    size_t exact;        /* the occurrences that equal it in every bit */
    size_t others;       /* not counting other fill values of about its size */
    size_t fellows;      /* those fill values */
    size_t close;        /* the others within an eighth of its size of it */
    size_t large;        /* the others above a thousandth of its size */
    size_t zeros;        /* the others that are 0 */
    double runner_up;    /* the largest size among the others */
} census;

static census take_census(double candidate, const double *values, size_t count)
{
    const double least_fellow = fabs(candidate) * (fabs(candidate) < HUGE_SIZE ? 0.875 : 1e-3);
    census c = {0};
    for (size_t i = 0; i < count; i++) {
        const double size = fabs(values[i]);
        if (is_near(values[i], candidate, SINGLE)) {
            c.first = c.found++ ? c.first : i;
            c.exact += values[i] == candidate;
        } else if (size <= DBL_MAX && size >= least_fellow && is_customary(values[i])) {
            c.fellows++;
        } else if (size <= DBL_MAX) {
            c.others++;
            c.close += is_near(values[i], candidate, 0.125);
            c.large += size > 1e-3 * fabs(candidate);
            c.zeros += size == 0;
            c.runner_up = size > c.runner_up ? size : c.runner_up;
        }
    }
    return c;
}

/* Among zeros alone, a power of ten or the top of an integer type is a spike or a mask. */
static bool is_fill(double candidate, const census *c)
{
    const double size = fabs(candidate);
    const bool nines = is_nines(candidate), end = ends_a_type(size);
    const bool top_integer = end && candidate > 0 && size < 2. * UINT32_MAX;
    if (!c->found || !c->others || (c->runner_up == 0 && !nines && (!end || top_integer)))
        return false;
    /* 1e20 cos φ on four columns is ±1e20 and rounding errors. */
    if (c->fellows && c->runner_up > 1e-17 * size && c->runner_up < 1e-14 * size)
        return false;
    if (size < HUGE_SIZE && is_other_mark(candidate))
        return size > 10 * c->runner_up;
    if (size < HUGE_SIZE)
        return top_integer ? size > 2 * c->runner_up : (nines || end) && c->found > 4 * c->close;
    if (is_customary(candidate))
        return size > 100 * c->runner_up;
    return size > 1e15 && size > 1e12 * c->runner_up;
}

/* ---- The search ---- */

static void find_range(double *low, double *high, const double *values, size_t count)
{
    double least = DBL_MAX, greatest = -DBL_MAX;
    for (size_t i = 0; i < count; i++) {
        const double value = fabs(values[i]) <= DBL_MAX ? values[i] : 0;
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
    }
    *low = least;
    *high = greatest;
}

/* Where most values are as large as a reserved one, some may come near it by chance. */
static bool is_reserved_fill(const census *c)
{
    return c->exact || (c->found && 2 * c->large <= c->others - c->zeros);
}

static spinsht_fill search(census *c, const double *values, size_t count)
{
    double low = 0, high = 0;
    find_range(&low, &high, values, count);
    const struct {
        double value;
        spinsht_fill kind;
    } candidates[] = {{-1.6375e30, SPINSHT_FILL_HEALPIX},
                      {9.96921e36, SPINSHT_FILL_NETCDF},
                      {low, SPINSHT_FILL_LIKELY},
                      {high, SPINSHT_FILL_LIKELY},
                      {-9999, SPINSHT_FILL_LIKELY}};
    for (size_t k = 0; k < sizeof candidates / sizeof *candidates; k++) {
        const double value = candidates[k].value, size = fabs(value);
        if (value + SINGLE * size < low || value - SINGLE * size > high ||
            (size < HUGE_SIZE && !is_customary(value)))
            continue;
        *c = take_census(value, values, count);
        if (candidates[k].kind == SPINSHT_FILL_LIKELY ? is_fill(value, c) : is_reserved_fill(c))
            return candidates[k].kind;
    }
    *c = (census){0};
    return SPINSHT_FILL_NONE;
}

spinsht_status spinsht_find_fill(spinsht_fill *kind, size_t *first, size_t *found,
                                 const double *values, size_t count)
{
    FLOAT_GUARD;
    if (!kind || !first || !found || (!values && count))
        return SPINSHT_ERR_ARGUMENT;
    census c;
    *kind = search(&c, values, count);
    *first = c.first;
    *found = c.found;
    return SPINSHT_OK;
}
