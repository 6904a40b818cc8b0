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

spinsht_status spinsht_grid_size(size_t *ntheta, size_t *nphi, spinsht_grid grid, int lmax)
{
    if (!ntheta || !nphi || !grid_is_known(grid))
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_degree_and_spin(lmax, 0);
    if (status != SPINSHT_OK)
        return status;

    *ntheta = side_for(GRIDS[grid].rings, lmax);
    *nphi = side_for(GRIDS[grid].columns, lmax);
    return SPINSHT_OK;
}

int spinsht_grid_lmax(spinsht_grid grid, size_t ntheta, size_t nphi)
{
    if (!grid_is_known(grid) || size_min(ntheta, nphi) == 0 ||
        size_max(ntheta, nphi) > SPINSHT_MAX_SIDE)
        return -1;
    const grid_shape shape = grid_shape_of(grid, ntheta, nphi);
    if (shape.steps == 0)
        return -1;
    return int_min(SPINSHT_MAX_LMAX, int_min(grid_bandwidth(&shape), (int)((nphi - 1) / 2)));
}
