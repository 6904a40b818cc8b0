#include "experiments/sweep/round_trip.h"

#include "base/allocate.h"
#include "field/signal.h"

#include <math.h>

typedef struct {
    const round_trip_case *which;
    const round_trip_setup *setup;
    transform t;
    case_meter *meter;
    int transforms_done; /* two to a trial; negative while planning */
} trip_state;

static spinsht_options engine_of(const round_trip_case *which, const round_trip_setup *setup)
{
    spinsht_options engine = setup->engine;
    engine.method = which->method;
    return engine;
}

/* Counts the plan, the signal and its copy, the map, the recovered coefficients and the errors. */
static double bytes_needed(const round_trip_case *which, const round_trip_setup *setup)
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

bool round_trip_feasible(const round_trip_case *which, const round_trip_setup *setup,
                         failure *error)
{
    const spinsht_options engine = engine_of(which, setup);
    char what[80];
    (void)snprintf(what, sizeof what, "a round trip at L = %d (%s)", which->lmax,
                   precision_phrase(which->precision).text);
    return memory_check(bytes_needed(which, setup), what, error) &&
           transform_feasible(which->lmax, which->spin, setup->real, which->precision, NULL,
                              &engine, error);
}

static int record_progress(void *data, double fraction)
{
    trip_state *state = data;
    const double done = state->transforms_done < 0 ? 0 : state->transforms_done + fraction;
    return case_meter_update(state->meter, done / (2 * state->setup->trials));
}

/* The signal keeps its own precision, so that rounding it to a lower one counts as error. */
static bool make_signal(coefficients *flm, const trip_state *state, int trial, failure *error)
{
    const round_trip_setup *setup = state->setup;
    if (setup->field)
        return coefficients_convert(flm, setup->field, state->which->lmax,
                                    setup->field->values.precision, error);
    return signal_create(flm, state->which->lmax, state->which->spin, setup->real,
                         setup->seed + (uint64_t)trial, PRECISION_DOUBLE, error);
}

/* Rounding to double also narrows the range, so it is done even from MPFR's 53 bits. */
static bool round_samples(sphere_map *map, mpfr_prec_t precision, failure *error)
{
    const bool coarser = precision == PRECISION_DOUBLE
                             ? precision_bits(map->values.precision) >= precision_bits(precision)
                             : precision < precision_bits(map->values.precision);
    return precision == PRECISION_UNSET || !coarser ||
           numbers_recast(&map->values, map->values.is_complex, precision, error);
}

static bool inverse_then_forward(coefficients *back, round_trip_result *total, trip_state *state,
                                 const coefficients *flm, failure *error)
{
    sphere_map map;
    bool ok = transform_inverse(&map, &state->t, flm, error);
    total->inverse_seconds = fmin(total->inverse_seconds, state->t.seconds);
    state->transforms_done++;
    ok = ok && round_samples(&map, state->which->sample_precision, error) &&
         transform_forward_unchecked(back, &state->t, &map, error);
    total->forward_seconds = fmin(total->forward_seconds, state->t.seconds);
    state->transforms_done++;
    map_destroy(&map);
    return ok;
}

static bool add_trial(round_trip_result *total, trip_state *state, int trial, failure *error)
{
    coefficients flm = {0}, back = {0};
    measures found;
    const bool ok = make_signal(&flm, state, trial, error) &&
                    inverse_then_forward(&back, total, state, &flm, error) &&
                    measures_of_coefficients(&found, &flm, &back, error);
    for (int i = 0; ok && i < MEASURE_COUNT; i++)
        total->error[i] = magnitude_add(total->error[i], found.value[i]);
    if (ok)
        total->worst = magnitude_max(total->worst, found.value[MEASURE_MAX]);
    if (ok && state->setup->field)
        total->size = magnitude_largest(&flm.values);
    coefficients_destroy(&back);
    coefficients_destroy(&flm);
    return ok;
}

static double bits_lost(const round_trip_case *which, magnitude relative_error)
{
    double bits = (double)precision_bits(which->precision);
    if (which->sample_precision != PRECISION_UNSET)
        bits = fmin(bits, (double)precision_bits(which->sample_precision));
    return fmax(0, bits + magnitude_log2(relative_error));
}

bool round_trip_run(round_trip_result *result, const round_trip_case *which,
                    const round_trip_setup *setup, case_meter *meter, failure *error)
{
    *result = (round_trip_result){
        .size = magnitude_of(1, 0), .inverse_seconds = INFINITY, .forward_seconds = INFINITY};
    trip_state state = {which, setup, .meter = meter, .transforms_done = -1};
    spinsht_options engine = engine_of(which, setup);
    engine.progress = record_progress;
    engine.progress_data = &state;
    bool ok = transform_create(&state.t, which->lmax, which->spin, which->precision, NULL, &engine,
                               error);
    state.transforms_done = 0;
    for (int trial = 0; ok && trial < setup->trials; trial++)
        ok = add_trial(result, &state, trial, error);
    transform_destroy(&state.t);
    for (int i = 0; i < MEASURE_COUNT; i++)
        result->error[i] = magnitude_divide(result->error[i], magnitude_of(setup->trials, 0));
    result->bits_lost =
        bits_lost(which, magnitude_divide(result->error[MEASURE_MAX], result->size));
    return ok;
}
