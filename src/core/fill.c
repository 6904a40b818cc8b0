/* Finding the numbers that other programs put in the place of missing samples. */
#include <spinsht.h>

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* A fill value may have been through single precision, or be printed with six digits. */
static bool is_near(double value, double mark, double tolerance)
{
    return fabs(value - mark) <= tolerance * fabs(mark);
}

static spinsht_fill reserved_kind(double value)
{
    if (is_near(value, -1.6375e30, 1e-7))
        return SPINSHT_FILL_HEALPIX;
    return is_near(value, 9.96921e36, 1e-7) ? SPINSHT_FILL_NETCDF : SPINSHT_FILL_NONE;
}

/* Whether people choose such a size as a fill value: the end of a type's range, three or more nines
 * (999, 99.99, 9.99e33), or a power of ten from 1e9 on. */
static bool is_customary(double size)
{
    static const double ends[] = {INT16_MAX, INT16_MAX + 1., UINT16_MAX, INT32_MAX, UINT32_MAX};
    for (size_t i = 0; i < sizeof ends / sizeof *ends; i++)
        if (is_near(size, ends[i], 1e-7))
            return true;
    const double fraction = size / pow(10, round(log10(size)));
    for (int nines = 3; nines <= 8 && size > 99; nines++)
        if (is_near(fraction, 1 - pow(10, -nines), 1e-7) && fraction < 1)
            return true;
    return (size > 0.99e9 && is_near(fraction, 1, 1e-7)) || is_near(size, FLT_MAX, 1e-2);
}

/* Whether the value of largest size stands so far from all others that it is no measurement. */
static bool stands_apart(double extreme, const double *values, size_t count)
{
    const double size = fabs(extreme);
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < count; i++)
        if (isfinite(values[i]) && !is_near(fabs(values[i]), size, 1e-6)) {
            low = fmin(low, values[i]);
            high = fmax(high, values[i]);
        }
    if (low > high)
        return false;
    const double rest = fmax(fabs(low), fabs(high));
    const double gap = extreme < 0 ? low - extreme : extreme - high;
    return (size > 1e9 && size > 1e6 * rest) ||
           (is_customary(size) && gap > high - low && gap > size / 2);
}

spinsht_status spinsht_find_fill(spinsht_fill *kind, size_t *first, size_t *found,
                                 const double *values, size_t count)
{
    if (!kind || !first || !found || (!values && count))
        return SPINSHT_ERR_ARGUMENT;
    double extreme = 0;
    *kind = SPINSHT_FILL_NONE;
    for (size_t i = 0; i < count && !*kind; i++) {
        *kind = reserved_kind(values[i]);
        if (*kind || (isfinite(values[i]) && fabs(values[i]) > fabs(extreme)))
            extreme = values[i];
    }
    if (!*kind && extreme != 0 && stands_apart(extreme, values, count))
        *kind = SPINSHT_FILL_LIKELY;
    *first = *found = 0;
    for (size_t i = 0; i < count && *kind; i++)
        if (is_near(values[i], extreme, 1e-6) && !(*found)++)
            *first = i;
    return SPINSHT_OK;
}
