#include "experiments/sweep/warnings.h"

#include "field/loss.h"

#include <math.h>

static loss_case loss_case_of(const sweep *s, const round_trip_case *c)
{
    const bool rounded = c->sample_precision != PRECISION_UNSET;
    return (loss_case){.method = c->method,
                       .lmax = c->lmax,
                       .spin = c->spin,
                       .precision = c->precision,
                       .sample_bits = rounded ? precision_bits(c->sample_precision) : 0,
                       .digits = s->digits};
}

/* The bits by which a case's samples are coarser than the precision chosen for the digits. */
static long shortfall(const round_trip_case *c)
{
    const bool rounded = c->sample_precision != PRECISION_UNSET;
    return rounded ? c->precision - precision_bits(c->sample_precision) : 0;
}

void sweep_warn_of_samples(const sweep *s, failure *error)
{
    if (!s->digits)
        return;
    const round_trip_case *worst = s->cases;
    size_t coarse = 0;
    for (const round_trip_case *c = s->cases; c < s->cases + s->count; c++) {
        worst = shortfall(c) > shortfall(worst) ? c : worst;
        coarse += shortfall(c) > LOSS_MARGIN_BITS;
    }
    const loss_case loss = loss_case_of(s, worst);
    loss_warn(&loss, error);
    if (coarse > 1)
        error_warn(error,
                   "that is the worst of %zu cases whose samples are too coarse for %d digits",
                   coarse, s->digits);
}

void sweep_warn_of_result(const sweep *s, const round_trip_case *which,
                          const round_trip_result *result, failure *error)
{
    char name[80];
    (void)snprintf(name, sizeof name, "L = %d, spin %d, %s", which->lmax, which->spin,
                   method_name(which->method));
    const double digits = -magnitude_log10(magnitude_divide(result->worst, result->size));
    if (which->precision == PRECISION_UNSET)
        error_warn(error,
                   "%s: no precision can meet the target error, since rounding the samples to %s "
                   "alone gives an error of %s; the row's precision is left empty",
                   name, precision_phrase(which->sample_precision).text,
                   magnitude_format(result->worst, 3).text);
    else if (isinf(result->worst.fraction))
        error_warn(error,
                   "at L = %d the result overflowed double, so its error is inf; -p 53 has the "
                   "same significand and no such limit",
                   which->lmax);
    else if (s->digits && digits < s->digits && shortfall(which) <= LOSS_MARGIN_BITS)
        error_warn(error, "%s: a trial kept only %.1f of the %d digits", name,
                   floor(10 * fmax(digits, 0)) / 10, s->digits);
}
