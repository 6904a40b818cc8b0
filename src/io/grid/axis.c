#include "io/grid/axis.h"

#include "base/allocate.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DECIMALS = 9
};

/* The largest share of a step by which rounding may move a value. It is below a quarter, which is
 * how far Gauss-Legendre rings lie from equiangular ones. */
static const double MOST_OF_STEP = 0.22;

static axis_value *slot_of(const axis *a, double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    size_t i = (size_t)(((bits ^ bits >> 32) * 0x9e3779b97f4a7c15U >> 32) * a->capacity >> 32);
    while (a->values[i].rows && a->values[i].value != value)
        i = i + 1 < a->capacity ? i + 1 : 0;
    return &a->values[i];
}

static bool grow(axis *a, failure *error)
{
    axis larger = {.count = a->count, .capacity = 2 * a->capacity + 61};
    larger.values = memory_allocate(larger.capacity, sizeof *a->values, "the coordinates", error);
    if (!larger.values)
        return false;
    for (size_t i = 0; i < a->capacity; i++)
        if (a->values[i].rows)
            *slot_of(&larger, a->values[i].value) = a->values[i];
    free(a->values);
    *a = larger;
    return true;
}

bool axis_add(axis *a, double value, size_t line, failure *error)
{
    if (2 * a->count >= a->capacity && !grow(a, error))
        return false;
    axis_value *slot = slot_of(a, value);
    if (!slot->rows) {
        *slot = (axis_value){.value = value, .line = line};
        a->count++;
    }
    slot->rows++;
    return true;
}

void axis_destroy(axis *a)
{
    free(a->values);
    *a = (axis){0};
}

double axis_extent(const axis *a)
{
    double extent = 0;
    for (size_t i = 0; i < a->capacity; i++)
        extent = fmax(extent, fabs(a->values[i].value));
    return extent;
}

/* The fewest decimals that give a value to within a relative tolerance. */
static int decimals_of(double value, double tolerance)
{
    int decimals = 0;
    for (; decimals < MAX_DECIMALS && fabs(value - round(value)) > tolerance * fabs(value);
         decimals++)
        value *= 10;
    return decimals;
}

static int whole_digits_of(double value)
{
    return value == 0 ? -MAX_DECIMALS : (int)floor(log10(fabs(value))) + 1;
}

/* Sets each value's slack to half a unit of its last printed digit. The file may have a fixed
 * number of decimals or of significant digits, so the larger of the two units counts. */
static void set_slack(axis *a)
{
    int decimals = 0, significant = 1;
    for (size_t i = 0; i < a->count; i++) {
        const int own = decimals_of(a->values[i].value, 1e-14);
        const int digits = own + whole_digits_of(a->values[i].value);
        decimals = own > decimals ? own : decimals;
        significant = digits > significant ? digits : significant;
    }
    for (size_t i = 0; i < a->count; i++) {
        const double place = fmax(-decimals, whole_digits_of(a->values[i].value) - significant);
        a->values[i].slack = 0.5 * pow(10, place) * fabs(a->scale) + AXIS_NOISE;
    }
}

static void set_positions(axis *a)
{
    double widest = 0;
    for (size_t i = 1; i < a->count; i++)
        widest = fmax(widest, a->values[i].angle - a->values[i - 1].angle);
    const double close = fmax(fmin(widest / 16, 1e-3), AXIS_NOISE);
    a->positions = 1;
    for (size_t i = 1; i < a->count; i++) {
        a->positions += a->values[i].angle - a->values[i - 1].angle > close;
        a->values[i].position = a->positions - 1;
    }
}

static int by_angle(const void *a, const void *b)
{
    const double x = ((const axis_value *)a)->angle, y = ((const axis_value *)b)->angle;
    return (x > y) - (x < y);
}

void axis_sort(axis *a, double offset, double scale)
{
    a->offset = offset;
    a->scale = scale;
    for (size_t i = 0, kept = 0; i < a->capacity; i++)
        if (a->values[i].rows) {
            a->values[i].angle = offset + scale * a->values[i].value;
            a->values[kept++] = a->values[i];
        }
    qsort(a->values, a->count, sizeof *a->values, by_angle);
    set_slack(a);
    set_positions(a);
}

/* How far printing may have moved a value in the direction of `deviation`. Truncation moves it
 * towards 0 by up to twice as much as rounding does. */
static double allowed_shift(const axis *a, const axis_value *v, double deviation)
{
    const bool towards_zero = deviation / a->scale * v->value <= 0;
    return towards_zero ? fmax(v->slack, 2 * v->slack - 3 * AXIS_NOISE) : v->slack;
}

bool axis_is_near(const axis *a, const axis_value *v, double angle, double step, double allowance)
{
    const double deviation = v->angle - angle;
    const double allowed = fmax(allowance * allowed_shift(a, v, deviation), AXIS_NOISE) + a->drift;
    return fabs(deviation) <= fmin(allowed, MOST_OF_STEP * step);
}

const axis_value *axis_off_grid(const axis *a, double start, double step, double allowance)
{
    for (const axis_value *v = a->values; v < a->values + a->count; v++)
        if (!axis_is_near(a, v, start + (double)v->position * step, step, allowance))
            return v;
    return NULL;
}

/* Whether `step`, rounded or truncated to some decimals, is within `tolerance` of `found`. */
static bool is_rounding_of(double step, double found, double tolerance)
{
    for (int decimals = 1; decimals <= MAX_DECIMALS; decimals++) {
        const double unit = pow(10, -decimals);
        if (fabs(round(step / unit) * unit - found) <= tolerance ||
            fabs(floor(step / unit + 1e-9) * unit - found) <= tolerance)
            return true;
    }
    return false;
}

axis axis_with_drift(const axis *a, double step)
{
    axis loose = *a;
    const axis_value *first = a->values, *last = first + a->count - 1;
    const double steps = (double)a->positions - 1, unit = fabs(a->scale);
    const double found = (last->angle - first->angle) / fmax(steps, 1);
    if (a->positions < 3 || axis_off_grid(a, first->angle, found, 2))
        return loose;
    const double tolerance = (first->slack + last->slack) / steps;
    const double by_step = is_rounding_of(step / unit, found / unit, tolerance / unit)
                               ? steps * fabs(found - step) / unit
                               : 0;
    const double decimals =
        fmax(decimals_of(first->value, FLT_EPSILON), decimals_of(last->value, FLT_EPSILON));
    /* Ends such as ±89 or ±89.5 are more likely chosen than rounded. */
    const double by_ends =
        decimals < 2 ? 0 : 0.5 * pow(10, -decimals) - fmin(first->slack, last->slack) / unit;
    loose.drift = fmax(by_step, by_ends) * unit;
    return loose;
}

const axis_value *axis_stray(const axis *a)
{
    const axis_value *rarest = a->values;
    size_t most = 0;
    for (const axis_value *v = a->values; v < a->values + a->count; v++) {
        rarest = v->rows < rarest->rows ? v : rarest;
        most = v->rows > most ? v->rows : most;
    }
    return rarest->rows == 1 && most > 2 ? rarest : NULL;
}
