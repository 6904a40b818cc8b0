/* The grids. Each is described here once, for the libraries, the program and Python. Nothing here
 * depends on the arithmetic. */
#ifndef SPINSHT_GRID_H
#define SPINSHT_GRID_H

#include <spinsht.h>

#include <stdbool.h>

/* A default count of rings or columns: times (L + 1) + plus. */
typedef struct {
    int times, plus;
} grid_side;

/* The rings are equally spaced. They start on a pole or half a step from it. */
typedef struct {
    const char *name;
    bool north_pole, south_pole; /* whether a ring lies on it */
    bool half_column;            /* the first longitude is π/nphi, not 0 */
    bool any_phi0;               /* people's maps on it start at any longitude */
    grid_side rings, columns;
} grid_description;

static const grid_description GRIDS[] = {
    [SPINSHT_GRID_MCEWEN] = {"mcewen", false, true, true, false, {1, 0}, {2, -1}},
    [SPINSHT_GRID_MW] = {"mw", false, true, false, false, {1, 0}, {2, -1}},
    [SPINSHT_GRID_MWSS] = {"mwss", true, true, false, false, {1, 1}, {2, 0}},
    [SPINSHT_GRID_DH] = {"dh", false, false, false, false, {2, 0}, {2, -1}},
    [SPINSHT_GRID_CC] = {"cc", true, true, false, true, {1, 1}, {2, 0}},
    [SPINSHT_GRID_FEJER1] = {"fejer1", false, false, false, true, {1, 0}, {2, 0}},
};

static inline bool grid_is_known(spinsht_grid grid)
{
    return (size_t)grid < sizeof GRIDS / sizeof *GRIDS;
}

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
    const grid_description *g = &GRIDS[grid];
    return (grid_shape){ntheta, nphi, 2 * ntheta - g->north_pole - g->south_pole, !g->north_pole};
}

/* The highest |r| that the steps resolve. */
static inline int grid_bandwidth(const grid_shape *grid)
{
    return (int)((grid->steps - 1) / 2);
}

#endif
