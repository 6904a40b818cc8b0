#include "io/formats/fill.h"

static sample_place place_in_grid(const sphere_map *map, size_t i, double value)
{
    sample_place place = {0};
    (void)snprintf(place.text, sizeof place.text, "[%zu, %zu], %g,", i / map->grid.nphi,
                   i % map->grid.nphi, value);
    return place;
}

static bool report_fill(spinsht_fill kind, size_t count, sample_place place, const char *name,
                        failure *error)
{
    if (kind != SPINSHT_FILL_LIKELY)
        return FAIL_AT(error, name, place.line,
                       "the sample %s is %s's mark for a missing one (%zu in all)", place.text,
                       kind == SPINSHT_FILL_HEALPIX ? "HEALPix" : "netCDF", count);
    failure doubt = {0};
    error_set(&doubt, name, place.line,
              "the sample %s looks like a fill value for missing data (%zu in all), but is taken "
              "as it stands",
              place.text, count);
    error_warn(error, "%s", doubt.message);
    return true;
}

bool fill_check(const sphere_map *map, reader *r, sample_finder *find, const void *context,
                failure *error)
{
    if (r->fill_checked)
        return true;
    r->fill_checked = true;
    const numbers *values = &map->values;
    const size_t parts = values->is_complex ? 2 : 1;
    numbers copy = {0};
    if (values->precision != PRECISION_DOUBLE &&
        !numbers_create(&copy, values->count, values->is_complex, PRECISION_DOUBLE, error))
        return false;
    for (size_t i = 0; i < copy.count; i++)
        numbers_assign(&copy, i, values, i);
    const double *doubles = copy.data ? copy.data : values->data;
    spinsht_fill kind = SPINSHT_FILL_NONE;
    size_t first = 0, count = 0;
    const bool ok =
        succeeded(spinsht_find_fill(&kind, &first, &count, doubles, parts * values->count),
                  error) &&
        (kind == SPINSHT_FILL_NONE ||
         report_fill(kind, count,
                     find ? find(first / parts, (number_part)(first % parts), context)
                          : place_in_grid(map, first / parts, doubles[first]),
                     r->source->name, error));
    numbers_destroy(&copy);
    return ok;
}
