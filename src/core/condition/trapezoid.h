/* Upper trapezoidal matrices, packed by columns: a triangle below `above` full rows. */
#ifndef SPINSHT_TRAPEZOID_H
#define SPINSHT_TRAPEZOID_H

#include "arith.h"

typedef struct {
    real *entry;
    size_t columns;
    size_t above;
    size_t hidden; /* further rows on top, which are stored but are not part of this matrix */
} trapezoid;

static inline size_t trapezoid_count(size_t columns, size_t above)
{
    return columns * above + columns * (columns + 1) / 2;
}

static inline real *trapezoid_column(const trapezoid *a, size_t k)
{
    return a->entry + trapezoid_count(k, a->above + a->hidden) + a->hidden;
}

/* The entries in column k. */
static inline size_t trapezoid_height(const trapezoid *a, size_t k)
{
    return a->above + k + 1;
}

static inline size_t trapezoid_rows(const trapezoid *a)
{
    return a->above + a->columns;
}

/* The triangle and the `above` rows next to it, sharing their entries with a. */
static inline trapezoid trapezoid_foot(const trapezoid *a, size_t above)
{
    return (trapezoid){a->entry, a->columns, above, a->above + a->hidden - above};
}

#endif
