#include "experiments/sweep/target.h"

#include <math.h>

enum {
    LEAST_BITS = 2,
    AMPLE_BITS = 64 /* beyond those of the samples, so that only their rounding shows */
};

static mpfr_prec_t clamp(double bits, mpfr_prec_t low, mpfr_prec_t high)
{
    return (mpfr_prec_t)fmin(fmax(bits, (double)low), (double)high);
}

static mpfr_prec_t expected_bits(const round_trip_case *which, const round_trip_setup *setup,
                                 magnitude target)
{
    const magnitude size =
        setup->field ? magnitude_largest(&setup->field->values) : magnitude_of(1, 0);
    const double bits = spinsht_expected_bits_lost(which->method, which->lmax, which->spin) +
                        magnitude_log2(magnitude_divide(size, target));
    return clamp(ceil(bits), LEAST_BITS, SPINSHT_MAX_PRECISION);
}

mpfr_prec_t target_guess(const round_trip_case *which, const round_trip_setup *setup,
                         magnitude target)
{
    if (which->sample_precision == PRECISION_UNSET)
        return expected_bits(which, setup, target);
    return clamp((double)precision_bits(which->sample_precision) + AMPLE_BITS, LEAST_BITS,
                 SPINSHT_MAX_PRECISION);
}

/* Each bit halves the error, which gives the next precision. If the error is zero, bisect. */
static double next_try(mpfr_prec_t failing, mpfr_prec_t tried, magnitude found, magnitude target)
{
    if (found.fraction == 0)
        return (double)(failing + tried) / 2;
    return (double)tried + ceil(magnitude_log2(magnitude_divide(found, target)));
}

bool target_search(round_trip_result *result, round_trip_case *which, const round_trip_setup *setup,
                   magnitude target, case_meter *meter, failure *error)
{
    mpfr_prec_t failing = LEAST_BITS - 1, passing = SPINSHT_MAX_PRECISION + 1;
    double next = (double)expected_bits(which, setup, target);
    if (which->sample_precision != PRECISION_UNSET) {
        passing = which->precision = target_guess(which, setup, target);
        if (!round_trip_run(result, which, setup, meter, error))
            return false;
        if (magnitude_less(target, result->worst)) {
            which->precision = PRECISION_UNSET;
            return true;
        }
        next = fmin(next, (double)precision_bits(which->sample_precision));
    }
    while (failing + 1 < passing) {
        round_trip_result trial;
        which->precision = clamp(next, failing + 1, passing - 1);
        if (!round_trip_run(&trial, which, setup, meter, error))
            return false;
        if (magnitude_less(target, trial.worst)) {
            failing = which->precision;
        } else {
            passing = which->precision;
            *result = trial;
        }
        next = next_try(failing, which->precision, trial.worst, target);
    }
    which->precision = passing;
    return passing <= SPINSHT_MAX_PRECISION ||
           FAIL(error, "at L = %d the target error needs more than the limit of %d bits",
                which->lmax, SPINSHT_MAX_PRECISION);
}
