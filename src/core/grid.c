#include "core/grid.h"

#include "backend/index.h"

const char *spinsht_grid_name(spinsht_grid grid)
{
    return grid_is_known(grid) ? GRIDS[grid].name : NULL;
}

static size_t side_for(grid_side side, int lmax)
{
    return (size_t)((long)side.times * (lmax + 1) + side.plus);
}

/* The least power of two, as HEALPix's users expect, with 2 nside ≥ L. */
static size_t nside_for(int lmax)
{
    size_t nside = 1;
    while (2 * nside < (size_t)lmax)
        nside *= 2;
    return nside;
}

spinsht_status spinsht_grid_size(size_t *ntheta, size_t *nphi, spinsht_grid grid, int lmax)
{
    if (!ntheta || !nphi || !grid_is_known(grid))
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_degree_and_spin(lmax, 0);
    if (status != SPINSHT_OK)
        return status;

    const bool healpix = GRIDS[grid].spacing == SPACING_HEALPIX;
    *nphi = healpix ? 4 * nside_for(lmax) : side_for(GRIDS[grid].columns, lmax);
    *ntheta = healpix ? *nphi - 1 : side_for(GRIDS[grid].rings, lmax);
    return SPINSHT_OK;
}

static int degree_of_rings(spinsht_grid grid, size_t ntheta)
{
    if (GRIDS[grid].spacing != SPACING_EQUAL)
        return (int)ntheta - 1;
    if (!grid_covers_torus(grid))
        return (int)(ntheta / 2) - 1; /* its weights must be exact to degree 2L */
    const grid_shape shape = grid_shape_of(grid, ntheta, 1);
    return shape.steps == 0 ? -1 : grid_bandwidth(&shape);
}

int spinsht_grid_lmax(spinsht_grid grid, size_t ntheta, size_t nphi)
{
    if (!grid_is_known(grid) || size_min(ntheta, nphi) == 0 ||
        size_max(ntheta, nphi) > SPINSHT_MAX_SIDE)
        return -1;
    if (GRIDS[grid].spacing == SPACING_HEALPIX)
        return nphi % 4 == 0 && ntheta == nphi - 1 ? int_min(SPINSHT_MAX_LMAX, (int)(nphi / 2))
                                                   : -1;
    return int_min(SPINSHT_MAX_LMAX, int_min(degree_of_rings(grid, ntheta), (int)((nphi - 1) / 2)));
}
