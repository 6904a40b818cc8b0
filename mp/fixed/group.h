/* A group is LANES neighbouring orders, which one thread works through at once, a row at a time.
 *
 * In the terms of factors.h, A_m[r,l] = Y_l(r,m) · w_l(r) · (−1)^m/F_l(m). The first factor is
 * computed for each row, the second is in the tables, and the third multiplies the coefficients. */
#ifndef SPINSHT_FIXED_GROUP_H
#define SPINSHT_FIXED_GROUP_H

#include "backend/index.h"
#include "mp/fixed/factors.h"

#define group_bytes FIXED(group_bytes)
#define group_open FIXED(group_open)
#define group_select_row FIXED(group_select_row)
#define group_sum_row FIXED(group_sum_row)
#define group_add_transposed_row FIXED(group_add_transposed_row)

enum {
    MAX_PARTS = 4 /* the real and imaginary parts of the orders m and −m */
};

typedef struct {
    int lmax, spin, digits;
    factors factors;
    void *weights; /* a triangle of scalars: w_l(r) = (−1)^l N_l Δˡ(r,−s)/(F_l(r) D_l) */
} fixed_tables;

static inline scalar *tables_weight(const fixed_tables *t, int r, int l)
{
    return scalar_at(t->weights, t->digits, triangle_row(t->lmax, r) + (size_t)l);
}

typedef struct {
    const fixed_tables *tables;
    pack_format format;
    int first; /* the order in lane 0 */
    int parts;
    int r; /* the row that `y` holds */

    scaled_packs y;       /* Y_l(r,m) */
    scaled_packs factor;  /* (−1)^m/F_l(m) */
    scaled_packs columns; /* `parts` packs for each degree */
    digit *values;        /* MAX_PARTS packs */
    digit *spare;         /* two packs */
    real *numbers;        /* two for each lane and part */
} order_group;

size_t group_bytes(int lmax, int digits);

/* Lays a group out in `scratch` and fills in `factor`, for first ≤ lmax. */
order_group group_open(const fixed_tables *t, void *scratch, int first, int parts);

static inline digit *group_column(const order_group *g, int l)
{
    return g->columns.packs + (size_t)l * (size_t)g->parts * g->format.size;
}

/* The lowest degree that any lane has. */
static inline int group_lowest(const order_group *g)
{
    return lowest_degree(g->first, g->tables->spin);
}

/* Computes `y` for row r. */
void group_select_row(order_group *g, int r);

/* values = Σ Y_l w_l columns[l], with the returned exponent. Only a row of the triangle, with
 * r ≥ group_lowest, has a diagonal to skip. */
lanes group_sum_row(const order_group *g, bool skip_diagonal);

/* columns[l] += Y_l w_l values, times the power of 2 in factor[l]. The columns share the exponent
 * `shared`, which is raised when a sum would overflow; their own exponents are not used. */
void group_add_transposed_row(const order_group *g, lanes values_exponent, lanes *shared);

#endif
