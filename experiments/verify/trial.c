#include "experiments/verify/trial.h"

#include "field/operators.h"
#include "field/transform.h"

#include <math.h>

enum {
    GUARD_BITS = 48 /* of the truth, beyond those of either file; a transform loses under 12 */
};

void trial_destroy(trial *t)
{
    coefficients_destroy(&t->flm);
    map_destroy(&t->map);
    points_destroy(&t->points);
}

void trial_place(double *theta, double *phi, const trial *t, size_t i)
{
    if (trial_has_points(t)) {
        *theta = numbers_get_double(&t->points.theta, i, PART_RE);
        *phi = numbers_get_double(&t->points.phi, i, PART_RE);
        return;
    }
    const size_t row = map_grid_ring_of(&t->map.grid, i);
    const map_ring ring = map_grid_ring(&t->map.grid, row);
    *theta = map_grid_theta(&t->map.grid, row);
    *phi = ring.phi0 + 2 * M_PI * (double)(i - ring.first) / (double)ring.length;
}

bool trial_analyse(coefficients *flm, const trial *t, const sphere_map *map, mpfr_prec_t precision,
                   failure *error)
{
    transform plan;
    const bool ok =
        transform_create(&plan, t->flm.lmax, map->spin, precision, &map->grid, &t->engine, error) &&
        transform_forward(flm, &plan, map, error);
    transform_destroy(&plan);
    return ok;
}

/* A table's own, or else those of the grid to the full precision. */
static bool exact_points(sphere_points *points, const trial *t, mpfr_prec_t precision,
                         failure *error)
{
    if (trial_has_points(t))
        return numbers_convert(&points->theta, &t->points.theta, false, precision, error) &&
               numbers_convert(&points->phi, &t->points.phi, false, precision, error);
    transform plan;
    const bool ok =
        transform_create(&plan, 0, 0, precision, &t->map.grid, &t->engine, error) &&
        points_create(points, t->map.values.count, precision, error) &&
        succeeded(spinsht_mp_plan_points(plan.mp_plan, points->theta.data, points->phi.data),
                  error);
    transform_destroy(&plan);
    return ok;
}

static bool evaluate(numbers *truth, const trial *t, mpfr_prec_t precision, failure *error)
{
    coefficients flm = {0};
    sphere_points points = {0};
    const bool ok = coefficients_convert(&flm, &t->flm, t->flm.lmax, precision, error) &&
                    exact_points(&points, t, precision, error) &&
                    operator_eval(truth, &flm, &points.theta, &points.phi, &t->engine, error);
    coefficients_destroy(&flm);
    points_destroy(&points);
    return ok;
}

/* A grid that is too coarse for a transform is still a list of points. */
static bool synthesise(numbers *truth, const trial *t, mpfr_prec_t precision, failure *error)
{
    map_grid grid = t->map.grid;
    if (trial_has_points(t) || !map_grid_fit(&grid, t->flm.lmax, &(failure){0}))
        return evaluate(truth, t, precision, error);
    transform plan;
    sphere_map map = {0};
    const bool ok =
        transform_create(&plan, t->flm.lmax, t->flm.spin, precision, &grid, &t->engine, error) &&
        transform_inverse(&map, &plan, &t->flm, error);
    *truth = map.values;
    map.values = (numbers){0};
    map_destroy(&map);
    transform_destroy(&plan);
    return ok;
}

static bool analyse(numbers *truth, const trial *t, mpfr_prec_t precision, failure *error)
{
    coefficients flm = {0};
    const bool ok = trial_analyse(&flm, t, &t->map, precision, error);
    *truth = flm.values;
    return ok;
}

bool trial_judge(verdict *v, const trial *t, failure *error)
{
    const mpfr_prec_t wanted =
        GUARD_BITS +
        precision_bits(precision_wider(t->flm.values.precision, t->map.values.precision));
    if (wanted > SPINSHT_MAX_PRECISION)
        return FAIL(error, "the truth would need %ld bits, beyond the limit of %d", (long)wanted,
                    SPINSHT_MAX_PRECISION);
    const size_t first = t->forward ? (size_t)t->flm.spin * (size_t)t->flm.spin : 0;
    if (!(t->forward ? analyse : synthesise)(&v->truth, t, wanted, error) ||
        !measures_of_numbers(&v->errors, &v->truth, trial_result(t), first, error))
        return false;
    const mpfr_prec_t bits =
        t->forward ? precision_bits(t->flm.values.precision) : t->map.sample_bits;
    const magnitude relative =
        magnitude_divide(v->errors.value[MEASURE_MAX], magnitude_largest(&v->truth));
    v->bits_lost = fmax(0, (double)bits + magnitude_log2(relative));
    return true;
}
