/* The hot loops: one tile of LANES orders by ROWS rows, through all its degrees. */
#ifndef SPINSHT_TILE_H
#define SPINSHT_TILE_H

#include "double/simd/vector.h"
#include "double/tables.h"

#define tile_skip_negligible SIMD(tile_skip_negligible)
#define tile_apply SIMD(tile_apply)
#define tile_transpose SIMD(tile_transpose)
#define tile_corner SIMD(tile_corner)

enum {
    MAX_PARTS = 4, /* real and imaginary, of +m and of −m */
    LINE = 8,      /* doubles in a cache line */
    FACTORS_AHEAD = 24 * LINE
};

typedef struct {
    const kernel_tables *tables;
    int first_order, first_row;
    int l; /* even */
    const vec *state;
    int parts; /* 2 or 4 */
} tile;

/* One value for each row and part of a tile. */
typedef struct {
    vec at[ROWS][MAX_PARTS];
} tile_values;

tile_advance tile_skip_negligible;

/* `columns` is [l][part], counted from l = 0. With y = w_l(r) x_l: */
void tile_apply(const tile *t, tile_values *sums, const vec *columns); /* sums = Σ_l y columns */
void tile_transpose(const tile *t, vec *columns,
                    const tile_values *rows); /* columns += Σ_r y rows */

/* y[k][i] for the first ROWS degrees l + k, as far as they exist, and the rows first_row + i. */
void tile_corner(const tile *t, vec y[ROWS][ROWS]);

#endif
