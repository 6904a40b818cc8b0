#include "field/map.h"

#include "base/allocate.h"
#include "core/grid.h"
#include "field/angle.h"

#include <math.h>
#include <strings.h>

name_list map_grid_names(void)
{
    name_list names = {""};
    for (spinsht_grid kind = 0; grid_is_known(kind); kind++)
        name_list_add(&names, GRIDS[kind].name);
    return names;
}

bool map_grid_named(spinsht_grid *kind, const char *name)
{
    for (*kind = 0; grid_is_known(*kind); ++*kind)
        if (!strcasecmp(name, GRIDS[*kind].name))
            return true;
    return false;
}

bool map_grid_fit(map_grid *grid, int lmax, failure *error)
{
    size_t ntheta = 0, nphi = 0;
    if (!succeeded(spinsht_grid_size(&ntheta, &nphi, grid->kind, lmax), error))
        return false;
    grid->ntheta = grid->ntheta ? grid->ntheta : ntheta;
    grid->nphi = grid->nphi ? grid->nphi : nphi;
    if (spinsht_grid_lmax(grid->kind, grid->ntheta, grid->nphi) >= lmax)
        return true;
    while (ntheta > 1 && spinsht_grid_lmax(grid->kind, ntheta - 1, nphi) >= lmax)
        ntheta--;
    return FAIL(error,
                "the %s grid of %zu x %zu is too coarse for L = %d, which needs %zu x %d "
                "(rings x longitudes) or more",
                spinsht_grid_name(grid->kind), grid->ntheta, grid->nphi, lmax, ntheta,
                2 * lmax + 1);
}

double map_grid_theta(const map_grid *grid, size_t t)
{
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    return M_PI * ((double)(2 * t + shape.half_step) / (double)shape.steps);
}

double map_grid_latitude(const map_grid *grid, size_t t)
{
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    const double steps = (double)shape.steps;
    return 90 * (steps - 2 * (double)(2 * t + shape.half_step)) / steps;
}

size_t map_grid_nearest_ring(const map_grid *grid, double theta)
{
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    const double ring = (theta / M_PI * (double)shape.steps - shape.half_step) / 2;
    return (size_t)fmin(fmax(round(ring), 0), (double)grid->ntheta - 1);
}

double map_grid_phi0(const map_grid *grid)
{
    double phi0 = 0;
    if (*grid->phi0 && angle_parse_double(&phi0, grid->phi0, false))
        return phi0;
    return GRIDS[grid->kind].half_column ? M_PI / (double)grid->nphi : 0;
}

bool map_grid_same(const map_grid *a, const map_grid *b)
{
    return a->ntheta == b->ntheta && a->nphi == b->nphi &&
           map_grid_theta(a, 0) == map_grid_theta(b, 0) &&
           fabs(remainder(map_grid_phi0(a) - map_grid_phi0(b), 2 * M_PI)) < 1e-14;
}

bool map_create(sphere_map *map, const map_grid *grid, int lmax, int spin, bool real,
                mpfr_prec_t precision, failure *error)
{
    *map = (sphere_map){
        .grid = *grid, .lmax = lmax, .spin = spin, .sample_bits = precision_bits(precision)};
    if (grid->ntheta > SPINSHT_MAX_SIDE || grid->nphi > SPINSHT_MAX_SIDE)
        return FAIL(error, "a grid of %zu x %zu is beyond the limit of %d a side", grid->ntheta,
                    grid->nphi, SPINSHT_MAX_SIDE);
    const size_t count = grid->ntheta * grid->nphi;
    char what[96];
    (void)snprintf(what, sizeof what, "a map of %zu x %zu (%s)", grid->ntheta, grid->nphi,
                   precision_phrase(precision).text);
    return memory_check(numbers_bytes(count, !real, precision), what, error) &&
           numbers_create(&map->values, count, !real, precision, error);
}

void map_destroy(sphere_map *map)
{
    numbers_destroy(&map->values);
}
