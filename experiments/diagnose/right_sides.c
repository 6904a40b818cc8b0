#include "experiments/diagnose/right_sides.h"

#include "field/transform.h"

bool right_sides_create(numbers *sides, const sphere_map *map, mpfr_prec_t precision,
                        const spinsht_options *options, failure *error)
{
    spinsht_options engine = *options;
    engine.method = SPINSHT_METHOD_TRIANGULAR;
    const size_t degrees = (size_t)map->lmax + 1;
    transform t = {0};
    numbers samples = {0};
    const bool ok =
        numbers_create(sides, (2 * degrees - 1) * degrees, true, precision, error) &&
        numbers_convert(&samples, &map->values, true, precision, error) &&
        transform_create(&t, map->lmax, map->spin, precision, &map->grid, &engine, error) &&
        succeeded(t.plan ? spinsht_right_sides_of(sides->data, t.plan, samples.data)
                         : spinsht_mp_right_sides_of(sides->data, t.mp_plan, samples.data),
                  error);
    transform_destroy(&t);
    numbers_destroy(&samples);
    return ok;
}
