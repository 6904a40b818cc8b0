#include "experiments/diagnose/diagnose.h"

#include "backend/index.h"
#include "base/allocate.h"
#include "experiments/cond/conditioning.h"
#include "experiments/diagnose/stages.h"
#include "field/loss.h"
#include "field/measures.h"
#include "field/transform.h"

#include <math.h>

enum {
    GUARD_BITS = 64,
    NEIGHBOURS = 3,
    CONDITION_DIGITS = 6
};

/* The field's samples: as they should be, and as the transform under test gets them. */
typedef struct {
    sphere_map exact, given;
} samples;

static double digits_in_bits(const diagnosis_request *request)
{
    return request->digits * log2(10);
}

static mpfr_prec_t reference_for(const diagnosis_request *request, int lmax, int spin)
{
    const double kept = fmax((double)precision_bits(request->precision), digits_in_bits(request));
    return (mpfr_prec_t)(kept + spinsht_expected_bits_lost(SPINSHT_METHOD_TRIANGULAR, lmax, spin)) +
           GUARD_BITS;
}

bool diagnosis_feasible(const diagnosis_request *request, int lmax, int spin, const map_grid *grid,
                        failure *error)
{
    const mpfr_prec_t reference = reference_for(request, lmax, spin);
    const double count = (double)coefficient_count(lmax);
    const double points = fmax(2 * count, grid ? (double)grid->ntheta * (double)grid->nphi : 0);
    const double bytes = numbers_bytes(1, true, reference) * (10 * count + 4 * points) +
                         count * RUN_COUNT * sizeof(magnitude);
    char what[80];
    (void)snprintf(what, sizeof what, "a diagnosis at L = %d (%ld bits)", lmax, (long)reference);
    if (request->one_order && abs(request->m) > lmax)
        return FAIL_USAGE(error, "the order %d is beyond L = %d", request->m, lmax);
    if (reference > SPINSHT_MAX_PRECISION)
        return FAIL(error, "%s is beyond the limit of %d bits", what, SPINSHT_MAX_PRECISION);
    const spinsht_options engine = {.size = sizeof engine, .method = SPINSHT_METHOD_TRIANGULAR};
    return memory_check(bytes, what, error) &&
           transform_feasible(lmax, spin, false, reference, grid, &engine, error);
}

static mpfr_prec_t coarser(mpfr_prec_t a, mpfr_prec_t b)
{
    return b != PRECISION_UNSET && precision_bits(b) < precision_bits(a) ? b : a;
}

/* A map may be held at a higher precision than its samples had in their file. */
static void settle_sample_precision(diagnosis *d)
{
    const diagnosis_request *r = &d->request;
    mpfr_prec_t held = r->sample_precision;
    if (r->map) {
        held = coarser(coarser(r->map->values.precision, r->map->sample_bits), held);
        d->map_bits = precision_bits(held);
    }
    d->sample_precision = coarser(r->precision, held);
}

static bool allocate(diagnosis *d, failure *error)
{
    const diagnosis_request *r = &d->request;
    const bool real = r->flm ? r->flm->real : !r->map->values.is_complex;
    d->lmax = r->flm ? r->flm->lmax : r->map->lmax;
    d->spin = r->flm ? r->flm->spin : r->map->spin;
    d->reference = reference_for(r, d->lmax, d->spin);
    settle_sample_precision(d);
    d->studied = d->focus = (order_range){real ? 0 : -d->lmax, d->lmax};
    if (!diagnosis_feasible(r, d->lmax, d->spin, r->map ? &r->map->grid : NULL, error))
        return false;
    if (r->one_order) {
        d->focus = (order_range){r->m, r->m};
        d->studied = (order_range){int_max(r->m - NEIGHBOURS, -d->lmax),
                                   int_min(r->m + NEIGHBOURS, d->lmax)};
    }
    for (int i = 0; i < RUN_COUNT; i++) {
        d->error[i] =
            memory_allocate(coefficient_count(d->lmax), sizeof(magnitude), "the errors", error);
        if (!d->error[i])
            return false;
    }
    return true;
}

/* A map's true coefficients are unknown, so quadrature at the reference precision gives them. */
static bool make_samples(samples *s, diagnosis *d, failure *error)
{
    const diagnosis_request *r = &d->request;
    const spinsht_options engine = diagnosis_exact_engine(d);
    transform t;
    const bool ok =
        transform_create(&t, d->lmax, d->spin, d->reference, r->map ? &r->map->grid : NULL, &engine,
                         error) &&
        (r->map ? transform_forward(&d->truth, &t, r->map, error)
                : coefficients_convert(&d->truth, r->flm, d->lmax, d->reference, error)) &&
        transform_inverse(&s->exact, &t, &d->truth, error);
    transform_destroy(&t);
    if (!ok)
        return false;
    const numbers *values = r->map ? &r->map->values : &s->exact.values;
    s->given = s->exact;
    s->given.values = (numbers){0};
    d->size = magnitude_largest(&d->truth.values);
    return (d->size.fraction != 0 || FAIL(error, "the field is zero, so it has no error")) &&
           numbers_convert(&s->given.values, values, values->is_complex,
                           coarser(r->precision, r->sample_precision), error);
}

/* It looks at a map before any rounding to the precision under test, which could hide its flaws. */
static bool assess_map(diagnosis *d, const sphere_map *exact, failure *error)
{
    const sampling_input in = {d->request.map, d->map_bits, &d->truth, exact};
    const spinsht_options engine = diagnosis_exact_engine(d);
    return !in.map || sampling_assess(&d->limits, &in, &engine, error);
}

/* Independent errors of rms e in N samples leave e/√N in each Fourier coefficient. Rounding and the
 * FFT together are taken as one unit in the last place of each sample. */
static bool estimate_noise(diagnosis *d, const samples *s, failure *error)
{
    measures off, whole;
    const numbers nothing = {.precision = PRECISION_DOUBLE};
    if (!measures_of_numbers(&off, &s->given.values, &s->exact.values, 0, error) ||
        !measures_of_numbers(&whole, &s->given.values, &nothing, 0, error))
        return false;
    const magnitude root = magnitude_of(sqrt((double)s->given.values.count), 0);
    const magnitude unit = magnitude_of(1, 1 - precision_bits(d->request.precision));
    const magnitude left = magnitude_divide(off.value[MEASURE_RMS], root);
    d->rounding = magnitude_divide(magnitude_multiply(whole.value[MEASURE_RMS], unit), root);
    d->noise = magnitude_max(d->rounding, left);
    return true;
}

/* The library's own forward transform, as a user would run it. */
static bool run_forward(coefficients *found, diagnosis *d, diagnosis_run which,
                        mpfr_prec_t precision, const sphere_map *map, failure *error)
{
    spinsht_options engine =
        which == RUN_ENOUGH_BITS ? d->request.engine : diagnosis_tested_engine(d);
    engine.method = which == RUN_QUADRATURE ? SPINSHT_METHOD_QUADRATURE : SPINSHT_METHOD_TRIANGULAR;
    if (which == RUN_ENOUGH_BITS && engine.kernel != SPINSHT_KERNEL_REFERENCE)
        engine.kernel = SPINSHT_KERNEL_AUTO;
    transform t;
    coefficients_destroy(found);
    const bool ok = transform_create(&t, d->lmax, d->spin, precision, &map->grid, &engine, error) &&
                    transform_forward_unchecked(found, &t, map, error);
    transform_destroy(&t);
    for (size_t i = 0; ok && i < found->values.count; i++)
        d->error[which][i] = magnitude_between(&found->values, i, &d->truth.values, i);
    return ok;
}

/* The model's loss is for the test signal, whose |f(l,m)|² is 2/3 on average. The noise of another
 * field is in proportion to its 2-norm, and its digits count from its largest coefficient. */
static double expected_loss(const diagnosis *d)
{
    magnitude power = {0};
    for (size_t i = 0; i < d->truth.values.count; i++) {
        const magnitude size = magnitude_divide(magnitude_at(&d->truth.values, i), d->size);
        power = magnitude_add(power, magnitude_multiply(size, size));
    }
    const double count = (double)coefficient_count(d->lmax) - (double)d->spin * d->spin;
    const loss_case c = {SPINSHT_METHOD_TRIANGULAR, d->lmax, d->spin, d->request.one_order,
                         .m = d->request.m};
    return fmax(1, loss_bits(&c) + (magnitude_log2(power) - log2(count * 2 / 3)) / 2);
}

/* Starts from the model without its margin, and adds bits until a transform has the digits. */
static bool find_bits_needed(diagnosis *d, const sphere_map *exact, failure *error)
{
    double lacking = expected_loss(d) + digits_in_bits(&d->request);
    for (d->needed = 0; lacking > 0;) {
        d->needed += (mpfr_prec_t)ceil(lacking);
        if (d->needed > d->reference)
            return FAIL(error, "%d digits are not reached at %ld bits", d->request.digits,
                        (long)d->reference);
        if (!run_forward(&d->enough, d, RUN_ENOUGH_BITS, d->needed, exact, error))
            return false;
        const magnitude left = diagnosis_largest(d, RUN_ENOUGH_BITS, d->focus);
        lacking = magnitude_log2(magnitude_divide(left, d->size)) + digits_in_bits(&d->request);
    }
    return true;
}

static bool find_worst(diagnosis *d, failure *error)
{
    const magnitude largest = diagnosis_largest(d, RUN_TRIANGULAR, d->focus);
    for (int m = d->focus.first; m <= d->focus.last; m++)
        for (int l = d->lmax; l >= lowest_degree(m, d->spin); l--)
            if (!magnitude_less(d->error[RUN_TRIANGULAR][coefficient_index(l, m)], largest)) {
                d->worst_l = l;
                d->worst_m = m;
            }
    const conditioning_method method = {.digits = CONDITION_DIGITS, .precision = PRECISION_UNSET};
    return conditioning_compute(&d->condition, (system_order){d->lmax, d->spin, d->worst_m},
                                &method, NULL, error);
}

static bool announce(const diagnosis *d, const char *step)
{
    if (d->request.announce)
        d->request.announce(step);
    return true;
}

bool diagnosis_create(diagnosis *d, const diagnosis_request *request, failure *error)
{
    *d = (diagnosis){.request = *request};
    samples s = {0};
    const mpfr_prec_t precision = request->precision;
    const bool ok =
        allocate(d, error) && announce(d, "1 of 4: exact samples") && make_samples(&s, d, error) &&
        assess_map(d, &s.exact, error) && estimate_noise(d, &s, error) &&
        run_forward(&d->found, d, RUN_QUADRATURE, precision, &s.given, error) &&
        run_forward(&d->found, d, RUN_TRIANGULAR, precision, &s.given, error) &&
        announce(d, "2 of 4: one stage at a time") &&
        stages_measure(d, &s.exact, &s.given, error) && announce(d, "3 of 4: the bits needed") &&
        find_bits_needed(d, &s.exact, error) && announce(d, "4 of 4: the condition number") &&
        find_worst(d, error);
    announce(d, "");
    map_destroy(&s.exact);
    map_destroy(&s.given);
    return ok;
}

void diagnosis_destroy(diagnosis *d)
{
    coefficients_destroy(&d->truth);
    coefficients_destroy(&d->found);
    coefficients_destroy(&d->enough);
    numbers_destroy(&d->condition);
    for (int i = 0; i < RUN_COUNT; i++)
        free(d->error[i]);
    *d = (diagnosis){0};
}
