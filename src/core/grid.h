/* Where a grid's rings lie on the torus. Nothing here depends on the arithmetic. */
#ifndef SPINSHT_GRID_H
#define SPINSHT_GRID_H

#include <spinsht.h>

#include <stdbool.h>

/* Continued past the south pole, the rings make `steps` equal steps around the torus:
 * θ_t = π(2t + half_step)/steps. */
typedef struct {
    size_t ntheta;
    size_t nphi;
    size_t steps;
    bool half_step;
} grid_shape;

static inline grid_shape grid_shape_of(spinsht_grid grid, size_t ntheta, size_t nphi)
{
    const bool north = grid == SPINSHT_GRID_MWSS || grid == SPINSHT_GRID_CC;
    const bool south = grid != SPINSHT_GRID_DH && grid != SPINSHT_GRID_FEJER1;
    return (grid_shape){ntheta, nphi, 2 * ntheta - north - south, !north};
}

/* The highest |r| that the steps resolve. */
static inline int grid_bandwidth(const grid_shape *grid)
{
    return (int)((grid->steps - 1) / 2);
}

#endif
