#include "experiments/diagnose/right_sides.h"

#include "field/transform.h"

bool rows_create(numbers *rows, const sphere_map *map, mpfr_prec_t precision, size_t threads,
                 failure *error)
{
    const spinsht_options engine = {
        .size = sizeof engine, .method = SPINSHT_METHOD_TRIANGULAR, .threads = threads};
    const size_t degrees = (size_t)map->lmax + 1;
    transform t = {0};
    numbers samples = {0};
    const bool ok =
        numbers_create(rows, (2 * degrees - 1) * degrees, true, precision, error) &&
        numbers_convert(&samples, &map->values, true, precision, error) &&
        transform_create(&t, map->lmax, map->spin, precision, &map->grid, &engine, error) &&
        succeeded(t.plan ? spinsht_rows_of(rows->data, t.plan, samples.data)
                         : spinsht_mp_rows_of(rows->data, t.mp_plan, samples.data),
                  error);
    transform_destroy(&t);
    numbers_destroy(&samples);
    return ok;
}
