/* The grids. Each is described here once, for the libraries, the program and Python. Nothing here
 * depends on the arithmetic. */
#ifndef SPINSHT_GRID_H
#define SPINSHT_GRID_H

#include <spinsht.h>

#include <stdbool.h>

/* Where the rings lie. latitudes.c finds their angles and weights. */
typedef enum {
    SPACING_EQUAL,
    SPACING_GAUSS,
    SPACING_HEALPIX, /* also has rings of several lengths: see healpix.h */
    SPACING_GIVEN    /* by the caller */
} ring_spacing;

/* A default count of rings or columns: times (L + 1) + plus. */
typedef struct {
    int times, plus;
} grid_side;

typedef struct {
    const char *name;
    grid_side rings, columns;
    ring_spacing spacing;
    bool north_pole, south_pole; /* equal steps land on it, and not half a step from it */
    bool omits_south_pole;       /* the last step has no ring */
    bool half_column;            /* the first longitude is π/nphi, not 0 */
    bool any_phi0;               /* people's maps on it start at any longitude */
} grid_description;

/* clang-format off */
static const grid_description GRIDS[] = {
    [SPINSHT_GRID_MCEWEN]  = {"mcewen",  {1, 0}, {2, -1}, .south_pole = true, .half_column = true},
    [SPINSHT_GRID_MW]      = {"mw",      {1, 0}, {2, -1}, .south_pole = true},
    [SPINSHT_GRID_MWSS]    = {"mwss",    {1, 1}, {2, 0},  .north_pole = true, .south_pole = true},
    [SPINSHT_GRID_DH]      = {"dh",      {2, 0}, {2, -1}, .spacing = SPACING_EQUAL},
    [SPINSHT_GRID_CC]      = {"cc",      {1, 1}, {2, 0},  .north_pole = true, .south_pole = true,
                                                          .any_phi0 = true},
    [SPINSHT_GRID_FEJER1]  = {"fejer1",  {1, 0}, {2, 0},  .any_phi0 = true},
    [SPINSHT_GRID_GL]      = {"gl",      {1, 0}, {2, -1}, SPACING_GAUSS, .any_phi0 = true},
    [SPINSHT_GRID_SHTOOLS] = {"shtools", {2, 0}, {2, 0},  .north_pole = true, .south_pole = true,
                                                          .omits_south_pole = true, .any_phi0 = true},
    [SPINSHT_GRID_HEALPIX] = {"healpix", .spacing = SPACING_HEALPIX},
    [SPINSHT_GRID_RINGS]   = {"rings",   {1, 0}, {2, -1}, SPACING_GIVEN, .any_phi0 = true},
};
/* clang-format on */

static inline bool grid_is_known(spinsht_grid grid)
{
    return (size_t)grid < sizeof GRIDS / sizeof *GRIDS;
}

/* Whether the rings and their mirror images sample the whole torus in equal steps. Only then does
 * a DFT give a map's Fourier coefficients, which the triangular method needs. */
static inline bool grid_covers_torus(spinsht_grid grid)
{
    return GRIDS[grid].spacing == SPACING_EQUAL && !GRIDS[grid].omits_south_pole;
}

/* Continued past the south pole, equally spaced rings make `steps` steps around the torus:
 * θ_t = π(2t + half_step)/steps. Other rings have no steps. */
typedef struct {
    size_t ntheta;
    size_t nphi;
    size_t steps;
    bool half_step;
} grid_shape;

static inline grid_shape grid_shape_of(spinsht_grid grid, size_t ntheta, size_t nphi)
{
    const grid_description *g = &GRIDS[grid];
    if (g->spacing != SPACING_EQUAL)
        return (grid_shape){ntheta, nphi, 0, false};
    const size_t steps = 2 * (ntheta + g->omits_south_pole) - g->north_pole - g->south_pole;
    return (grid_shape){ntheta, nphi, steps, !g->north_pole};
}

/* The highest |r| that the steps resolve. */
static inline int grid_bandwidth(const grid_shape *grid)
{
    return (int)((grid->steps - 1) / 2);
}

/* The samples in a map. */
static inline size_t grid_count(spinsht_grid grid, size_t ntheta, size_t nphi)
{
    return GRIDS[grid].spacing == SPACING_HEALPIX ? 3 * nphi * nphi / 4 : ntheta * nphi;
}

#endif
