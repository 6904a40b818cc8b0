/* The O(L²) tables of the vector kernel's back-substitution. It needs one row at a time, tiny
 * entries too, and so runs the core's separated recurrence in l
 *
 *     x_{l+1} = −h_l(m) h_l(r) x_l − x_{l−1}        A_m[r,l] = g_l(m) w_l(r) x_l
 *
 * with w_l(r) = N_l g_l(r) Δˡ(r,−s), on tiles: a band of orders in the lanes of a vector, by a
 * group of rows in registers.
 *
 * Below l = a, the factors g, h and w of index a are zero. There the recurrence is
 * x_{l+1} = −x_{l−1}, which keeps a value and only changes its sign. So the entries of a tile that
 * begin at a higher degree can be given their first value when the tile starts. */
#ifndef SPINSHT_SOLVE_TABLES_H
#define SPINSHT_SOLVE_TABLES_H

#include "backend/kernel.h"
#include "double/factors.h"

typedef struct {
    int lmax, spin;
    int degrees; /* lmax + 1, rounded up to even */
    int lanes;
    int rows; /* even, and a divisor of lanes */
    const delta_factors *factors;

    double *order_g, *order_h; /* [band][l][lane] */
    double *row_factors;       /* [group][l]: h for each row, then w for each row */
} solve_tables;

double solve_tables_memory(int lmax, int lanes, int rows);

/* Destroy the result even if this fails. It keeps a pointer to the factors. */
spinsht_status solve_tables_create(solve_tables **tables, const kernel_request *request,
                                   const delta_factors *factors, int lanes, int rows);
void solve_tables_destroy(solve_tables *t);

/* Blocks of `width` indices each keep the degrees from their first index up. This counts the
 * entries before degree l of the block that starts at `first`. */
static inline size_t block_offset(const solve_tables *t, int width, int first, int l)
{
    const long block = first / width;
    return (size_t)(block * t->degrees - block * (block - 1) / 2 * width + (l - first));
}

static inline size_t order_offset(const solve_tables *t, int first_order, int l)
{
    return block_offset(t, t->lanes, first_order, l) * (size_t)t->lanes;
}

static inline size_t row_offset(const solve_tables *t, int first_row, int l)
{
    return block_offset(t, t->rows, first_row, l) * 2 * (size_t)t->rows;
}

/* A tile's state at l = first_row ≥ first_order: x_{l−1} and then x_l, each as [row][lane]. */
void solve_tables_seed(const solve_tables *t, double *state, int first_order, int first_row);

#endif
