/* The O(L²) tables of the vector kernel, which runs the core's separated recurrence
 *
 *     x_{l+1} = −h_l(m) h_l(r) x_l − x_{l−1}        A_m[r,l] = g_l(m) w_l(r) x_l
 *
 * with w_l(r) = N_l g_l(r) Δˡ(r,−s), on tiles: a band of orders in the lanes of a vector, by a
 * group of rows in registers.
 *
 * Below l = a, the factors g, h and w of index a are zero. There the recurrence is
 * x_{l+1} = −x_{l−1}, which keeps a value and only changes its sign. So the entries of a tile that
 * begin at a higher degree can be given their first value when the tile starts. */
#ifndef SPINSHT_TABLES_H
#define SPINSHT_TABLES_H

#include "backend/kernel.h"
#include "double/wide.h"

enum {
    MAX_TILE = 32 /* lanes × rows */
};

typedef struct kernel_tables kernel_tables;

/* A tile's state at an even degree l is x_{l−1} and then x_l, each as [row][lane]. This moves it
 * up until the next two values' squares would sum to more than `limit`, and returns the new l. */
typedef int tile_advance(const kernel_tables *t, double *state, int first_order, int first_row,
                         int l, double limit);

typedef struct {
    int lanes;
    int rows; /* even, and a divisor of lanes */
    tile_advance *advance;
} tile_shape;

struct kernel_tables {
    int lmax, spin;
    int degrees; /* lmax + 1, rounded up to even */
    tile_shape shape;
    int bands, groups;

    double *order_g, *order_h; /* [band][l][lane] */
    double *row_factors;       /* [group][l]: h for each row, then w for each row */

    wide *root_factorial; /* √k! = root_factorial[k] 2^root_exponent[k] */
    long *root_exponent;

    /* Δˡ(r,m) is negligible until l nears √(m² + r²), so each tile starts there. Tiles that would
     * start beyond lmax have start_degree = degrees, and their state is never touched. */
    int *start_degree; /* [band][group] */
    double *start_state;
};

double tables_memory(int lmax, const tile_shape *shape);
spinsht_status tables_create(void **tables, const kernel_request *request, const tile_shape *shape);
void tables_destroy(void *tables);

/* Blocks of `width` indices each keep the degrees from their first index up. This counts the
 * entries before degree l of the block that starts at `first`. */
static inline size_t tables_offset(const kernel_tables *t, int width, int first, int l)
{
    const long block = first / width;
    return (size_t)(block * t->degrees - block * (block - 1) / 2 * width + (l - first));
}

static inline size_t order_offset(const kernel_tables *t, int first_order, int l)
{
    return tables_offset(t, t->shape.lanes, first_order, l) * (size_t)t->shape.lanes;
}

static inline size_t row_offset(const kernel_tables *t, int first_row, int l)
{
    return tables_offset(t, t->shape.rows, first_row, l) * 2 * (size_t)t->shape.rows;
}

static inline size_t tile_index(const kernel_tables *t, int first_order, int first_row)
{
    return (size_t)(first_order / t->shape.lanes) * (size_t)t->groups +
           (size_t)(first_row / t->shape.rows);
}

static inline double *tile_start(const kernel_tables *t, size_t index)
{
    return t->start_state + index * 2 * (size_t)(t->shape.lanes * t->shape.rows);
}

/* Δˡ(a,b) at its first degree l = max(a,b), as the result times 2^exponent; a, b ≥ 0. */
wide tables_first_delta(const kernel_tables *t, int a, int b, long *exponent);

/* ---- tile_starts.c ---- */

/* A tile's state at its first degree, max(first_order, first_row), divided by 2^(the result). */
long tile_seed(const kernel_tables *t, double *state, int first_order, int first_row);

/* Fills start_degree and start_state for one band. */
void tile_find_starts(void *tables, size_t band, size_t thread);

#endif
