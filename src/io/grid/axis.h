/* The values that one coordinate of a map takes, and how far their printing may have moved them. */
#ifndef SPINSHT_IO_GRID_AXIS_H
#define SPINSHT_IO_GRID_AXIS_H

#include "base/error.h"

/* Coordinates that have been through single precision are off by this much, in radians. */
#define AXIS_NOISE 1e-6

typedef struct {
    double value;    /* as in the file */
    double angle;    /* in radians, as a colatitude or a longitude */
    double slack;    /* how far printing may have moved it, in radians */
    size_t position; /* its ring or column; values that differ by noise share one */
    size_t rows;     /* 0 in an empty slot */
    size_t line;     /* of the first row */
} axis_value;

/* Start from {0}. While values are added this is a hash table; once sorted, an array. */
typedef struct {
    axis_value *values;
    size_t count, capacity;
    size_t positions;     /* the number of rings or columns */
    double offset, scale; /* angle = offset + scale × value */
    double drift;         /* allowed beside each value's slack, in radians */
} axis;

bool axis_add(axis *a, double value, size_t line, failure *error);
void axis_destroy(axis *a);

/* The largest absolute value so far. */
double axis_extent(const axis *a);

/* Sorts by angle, and sets each value's angle, slack and position. There must be a value. */
void axis_sort(axis *a, double offset, double scale);

/* Whether a value is at an angle, within `allowance` times what printing could move it, or noise.
 * `step` is the distance to the next ring or column. */
bool axis_is_near(const axis *a, const axis_value *v, double angle, double step, double allowance);

/* The first value that is not near start + position × step; NULL if there is none. */
const axis_value *axis_off_grid(const axis *a, double start, double step, double allowance);

/* A copy that shares the values, and allows for their having been computed from a rounded step or
 * between rounded ends, as 0, 32.7273, ..., 327.2730 were. `step` is the true one. */
axis axis_with_drift(const axis *a, double step);

/* A value that occurs in one row only, while others occur in several; or NULL. It is likely to be a
 * typing error. */
const axis_value *axis_stray(const axis *a);

#endif
