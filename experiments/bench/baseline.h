/* libsharp on the grids mcewen, cc, gl, shtools and healpix, at their default sizes: a real field
 * of spin 0, or Q + iU of spin 2. */
#ifndef SPINSHT_BENCH_BASELINE_H
#define SPINSHT_BENCH_BASELINE_H

#include <spinsht.h>

typedef struct baseline baseline;

/* Converts and keeps the coefficients. NULL when memory runs out. */
baseline *baseline_create(spinsht_grid grid, int lmax, int spin, const spinsht_complex *flm);
void baseline_destroy(baseline *b);

/* SHARP_Y into its own map, and SHARP_Yt from there into a second set of coefficients. */
void baseline_synthesise(void *b);
void baseline_adjoint(void *b);

/* The largest difference from its results, over the largest of them. `map` has one double for each
 * point at spin 0, and two at spin 2. */
double baseline_map_difference(const baseline *b, const double *map);
double baseline_adjoint_difference(const baseline *b, const spinsht_complex *flm);

#endif
