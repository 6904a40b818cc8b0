#include "core/grid.h"

#include "core/index.h"

static bool grid_is_known(spinsht_grid grid)
{
    return (unsigned)grid <= SPINSHT_GRID_FEJER1;
}

spinsht_status spinsht_grid_size(size_t *ntheta, size_t *nphi, spinsht_grid grid, int lmax)
{
    if (!ntheta || !nphi || !grid_is_known(grid))
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_degree_and_spin(lmax, 0);
    if (status != SPINSHT_OK)
        return status;

    const size_t degrees = (size_t)lmax + 1;
    const bool both_poles = grid == SPINSHT_GRID_MWSS || grid == SPINSHT_GRID_CC;
    const bool square_cells = both_poles || grid == SPINSHT_GRID_FEJER1;
    *ntheta = grid == SPINSHT_GRID_DH ? 2 * degrees : degrees + both_poles;
    *nphi = 2 * degrees - !square_cells;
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
