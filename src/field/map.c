#include "field/map.h"

#include "base/allocate.h"

#include <stdlib.h>

bool map_create(sphere_map *map, const map_grid *grid, int lmax, int spin, bool real,
                mpfr_prec_t precision, failure *error)
{
    *map = (sphere_map){
        .grid = *grid, .lmax = lmax, .spin = spin, .sample_bits = precision_bits(precision)};
    ring_list_hold(grid->rings);
    if (grid->ntheta > SPINSHT_MAX_SIDE || grid->nphi > SPINSHT_MAX_SIDE)
        return FAIL(error, "a grid of %zu x %zu is beyond the limit of %d a side", grid->ntheta,
                    grid->nphi, SPINSHT_MAX_SIDE);
    const size_t count = map_grid_count(grid);
    char what[96];
    (void)snprintf(what, sizeof what, "a map of %s (%s)", map_grid_size(grid).text,
                   precision_phrase(precision).text);
    return memory_check(numbers_bytes(count, !real, precision), what, error) &&
           numbers_create(&map->values, count, !real, precision, error);
}

void map_destroy(sphere_map *map)
{
    numbers_destroy(&map->values);
    ring_list_release(map->grid.rings);
    map->grid.rings = NULL;
}

bool map_reorder(numbers *result, const sphere_map *map, bool to_nested, failure *error)
{
    const numbers *values = &map->values;
    *result = (numbers){0};
    size_t *order = map_grid_nested_order(&map->grid, error);
    const bool ok = order && numbers_create(result, values->count, values->is_complex,
                                            values->precision, error);
    for (size_t i = 0; ok && i < values->count; i++)
        numbers_assign(result, to_nested ? i : order[i], values, to_nested ? order[i] : i);
    free(order);
    return ok;
}
