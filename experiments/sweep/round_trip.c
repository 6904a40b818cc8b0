#include "experiments/sweep/round_trip.h"

#include "base/allocate.h"
#include "field/signal.h"

#include <math.h>

typedef struct {
    const trip_case *which;
    const trip_setup *setup;
    transform t;
    _Atomic double *fraction;
    int legs_done; /* two to a trial */
} journey;

magnitude trip_size(const coefficients *flm)
{
    magnitude size = {0};
    for (size_t i = 0; i < flm->values.count; i++) {
        const magnitude one = magnitude_at(&flm->values, i);
        size = magnitude_less(size, one) ? one : size;
    }
    return size;
}

static spinsht_options engine_of(const trip_case *which, const trip_setup *setup)
{
    spinsht_options engine = setup->engine;
    engine.method = which->method;
    return engine;
}

/* The plan; the signal, its copy, its map and what comes back; and the errors. */
static double bytes_needed(const trip_case *which, const trip_setup *setup)
{
    const spinsht_options engine = engine_of(which, setup);
    const size_t count = coefficient_count(which->lmax);
    const mpfr_prec_t held = setup->field ? setup->field->values.precision : PRECISION_DOUBLE;
    size_t plan = 0;
    if (which->precision == PRECISION_DOUBLE)
        (void)spinsht_plan_memory(&plan, which->lmax, which->spin, &engine);
    else
        (void)spinsht_mp_plan_memory(&plan, which->lmax, which->spin, which->precision, &engine);
    return (double)plan + numbers_bytes(count, true, held) + (double)count * sizeof(magnitude) +
           numbers_bytes((setup->real ? 3 : 5) * count, true, which->precision);
}

bool trip_feasible(const trip_case *which, const trip_setup *setup, failure *error)
{
    const spinsht_options engine = engine_of(which, setup);
    char what[80];
    (void)snprintf(what, sizeof what, "a round trip at L = %d (%s)", which->lmax,
                   precision_phrase(which->precision).text);
    return memory_check(bytes_needed(which, setup), what, error) &&
           transform_feasible(which->lmax, which->spin, setup->real, which->precision, NULL,
                              &engine, error);
}

static int follow(void *data, double fraction)
{
    journey *j = data;
    *j->fraction = (j->legs_done + fraction) / (2 * j->setup->trials);
    return 0;
}

/* At its own precision, so that rounding it to a lower one counts as error. */
static bool make_signal(coefficients *flm, const journey *j, int trial, failure *error)
{
    const trip_setup *setup = j->setup;
    if (setup->field)
        return coefficients_convert(flm, setup->field, j->which->lmax,
                                    setup->field->values.precision, error);
    return signal_create(flm, j->which->lmax, j->which->spin, setup->real,
                         setup->seed + (uint64_t)trial, PRECISION_DOUBLE, error);
}

/* Double's range is narrower than MPFR's, so samples in double are always made so. */
static bool round_samples(sphere_map *map, mpfr_prec_t precision, failure *error)
{
    const bool coarser = precision == PRECISION_DOUBLE
                             ? precision_bits(map->values.precision) >= precision_bits(precision)
                             : precision < precision_bits(map->values.precision);
    return precision == PRECISION_UNSET || !coarser ||
           numbers_recast(&map->values, map->values.is_complex, precision, error);
}

static bool there_and_back(coefficients *back, trip_result *tally, journey *j,
                           const coefficients *flm, failure *error)
{
    sphere_map map;
    bool ok = transform_inverse(&map, &j->t, flm, error);
    tally->inverse_seconds = fmin(tally->inverse_seconds, j->t.seconds);
    j->legs_done++;
    ok = ok && round_samples(&map, j->which->sample_precision, error) &&
         transform_forward_unchecked(back, &j->t, &map, error);
    tally->forward_seconds = fmin(tally->forward_seconds, j->t.seconds);
    j->legs_done++;
    map_destroy(&map);
    return ok;
}

static bool add_trial(trip_result *tally, magnitude *size, journey *j, int trial, failure *error)
{
    coefficients flm = {0}, back = {0};
    measures found;
    const bool ok = make_signal(&flm, j, trial, error) &&
                    there_and_back(&back, tally, j, &flm, error) &&
                    measures_of_coefficients(&found, &flm, &back, error);
    for (int i = 0; ok && i < MEASURE_COUNT; i++)
        tally->error[i] = magnitude_add(tally->error[i], found.value[i]);
    if (ok && j->setup->field)
        *size = trip_size(&flm);
    coefficients_destroy(&back);
    coefficients_destroy(&flm);
    return ok;
}

static double bits_lost(const trip_case *which, magnitude relative_error)
{
    double bits = (double)precision_bits(which->precision);
    if (which->sample_precision != PRECISION_UNSET)
        bits = fmin(bits, (double)precision_bits(which->sample_precision));
    return fmax(0, bits + magnitude_log2(relative_error));
}

bool trip_run(trip_result *result, const trip_case *which, const trip_setup *setup,
              _Atomic double *fraction, failure *error)
{
    *result = (trip_result){.inverse_seconds = INFINITY, .forward_seconds = INFINITY};
    _Atomic double unheard = 0;
    journey j = {which, setup, .fraction = &unheard};
    spinsht_options engine = engine_of(which, setup);
    engine.progress = follow;
    engine.progress_data = &j;
    bool ok =
        transform_create(&j.t, which->lmax, which->spin, which->precision, NULL, &engine, error);
    j.fraction = fraction ? fraction : &unheard;
    magnitude size = magnitude_of(1, 0);
    for (int trial = 0; ok && trial < setup->trials; trial++)
        ok = add_trial(result, &size, &j, trial, error);
    transform_destroy(&j.t);
    for (int i = 0; i < MEASURE_COUNT; i++)
        result->error[i] = magnitude_divide(result->error[i], magnitude_of(setup->trials, 0));
    result->bits_lost = bits_lost(which, magnitude_divide(result->error[MEASURE_MAX], size));
    return ok;
}
