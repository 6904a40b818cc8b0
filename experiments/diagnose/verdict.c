#include "experiments/diagnose/verdict.h"

#include "field/transform.h"

#include <math.h>
#include <stdarg.h>

enum {
    ROW_AS_GIVEN,
    ROW_MORE_BITS,
    ROW_ENOUGH_BITS,
    ROW_QUADRATURE
};

static int whole_digits(mpfr_prec_t bits)
{
    return (int)((double)bits * log10(2));
}

static int digits_left_by(const diagnosis *d, magnitude error, mpfr_prec_t bits)
{
    const double digits = -magnitude_log10(magnitude_divide(error, d->size));
    return (int)fmax(0, fmin(digits, whole_digits(bits)));
}

/* No run comes nearer to a map's true coefficients than its samples do, not even the one that
 * samples its band-limited part anew. */
static verdict_row row_of(const diagnosis *d, diagnosis_run run, mpfr_prec_t samples,
                          mpfr_prec_t arithmetic)
{
    const magnitude measured = diagnosis_largest(d, run, d->focus);
    const magnitude least = magnitude_max(d->limits.rounding, d->limits.aliasing);
    const magnitude error = magnitude_max(measured, least);
    const mpfr_prec_t bits = precision_bits(samples);
    const bool capped = d->request.map && d->map_bits < bits;
    return (verdict_row){.run = run,
                         .method = run == RUN_QUADRATURE ? SPINSHT_METHOD_QUADRATURE
                                                         : SPINSHT_METHOD_TRIANGULAR,
                         .sample_precision = samples,
                         .precision = arithmetic,
                         .error = error,
                         .estimated = magnitude_less(measured, least),
                         .digits = digits_left_by(d, error, capped ? d->map_bits : bits)};
}

static void share_out(verdict *v, const diagnosis *d)
{
    magnitude sum = {0};
    for (diagnosis_run i = 0; i < STAGE_COUNT; i++) {
        v->stage_error[i] = diagnosis_largest(d, i, d->focus);
        sum = magnitude_add(sum, v->stage_error[i]);
    }
    for (diagnosis_run i = 0; i < STAGE_COUNT; i++)
        v->stage_share[i] = fmin(exp2(magnitude_log2(magnitude_divide(v->stage_error[i], sum))), 1);
}

PRINTF_LIKE(2, 3) static void remark(verdict *v, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(v->remarks[v->remark_count++], REMARK_LENGTH, format, arguments);
    va_end(arguments);
}

static void remark_on_aliasing(verdict *v, const diagnosis *d)
{
    const sampling_limits *limits = &d->limits;
    const magnitude_text aliasing = magnitude_format(limits->aliasing, 1);
    if (limits->sign == ALIASING_SEEN)
        remark(v,
               "Noise, or aliasing from beyond the grid's degree %d, puts an error of roughly %s "
               "into the coefficients by any method, quadrature too. Its true size cannot be known "
               "from these samples; a finer grid would tell.",
               limits->resolved, aliasing.text);
    else if (limits->sign == ALIASING_LIKELY)
        remark(v,
               "The spectrum has not died out by degree %d. If it goes on, aliasing puts an error "
               "of roughly %s into the coefficients by any method. Whether it does cannot be known "
               "from these samples; a finer grid would tell.",
               limits->resolved, aliasing.text);
    else if (limits->sign == ALIASING_HIDDEN)
        remark(v,
               "Only the lowest orders reach degree %d, and on this grid they fit any samples. "
               "Whether they are aliased cannot be known; the figures above hold only if the field "
               "is band-limited.",
               limits->resolved);
    else
        remark(v,
               "The samples show no sign of aliasing from beyond the grid's degree %d, but cannot "
               "rule it out.",
               limits->resolved);
}

static void remark_on_map(verdict *v, const diagnosis *d)
{
    remark(
        v,
        "The samples hold %ld bits, or %d digits, and their rounding leaves an error of about %s "
        "by any method at any precision.",
        (long)d->map_bits, whole_digits(d->map_bits), magnitude_format(d->limits.rounding, 1).text);
    if (diagnosis_has_residual(d))
        remark(v,
               "In relative rms, %s of the map is noise or lies above L. The triangular method "
               "amplifies that part at any precision, and quadrature does not.",
               magnitude_format(d->limits.residual, 2).text);
    remark_on_aliasing(v, d);
}

static void remark_on_methods(verdict *v, const diagnosis *d)
{
    const int wanted = d->request.digits, kept = v->rows[ROW_AS_GIVEN].digits;
    const int stable = v->rows[ROW_QUADRATURE].digits;
    if (kept >= wanted)
        remark(v, "The triangular method keeps the digits asked for (%d).", wanted);
    else if (stable > kept)
        remark(v, "Use --method quadrature, which here keeps %s%d of the digits, not %d.",
               d->request.map ? "about " : "", stable, kept);
    const spinsht_kernel kernel = d->request.engine.kernel;
    if (d->request.precision != PRECISION_DOUBLE && kernel != SPINSHT_KERNEL_AUTO &&
        kernel != SPINSHT_KERNEL_REFERENCE)
        remark(v, "The %s kernel carries guard bits, so its rows may err less than the stages do.",
               kernel_name(kernel));
}

static void remark_on_bits(verdict *v, const diagnosis *d)
{
    const int wanted = d->request.digits, kept = v->rows[ROW_MORE_BITS].digits;
    char limit[96] = "";
    if (kept < wanted)
        (void)snprintf(limit, sizeof limit,
                       " From these samples, more bits in the arithmetic alone keep %d of them.",
                       kept);
    remark(v, "Bits needed for %d digits by the triangular method: %ld, %s.%s", wanted,
           (long)d->needed,
           diagnosis_has_residual(d) ? "for the map's band-limited part only"
                                     : "in the samples too",
           limit);
}

void verdict_of(verdict *v, const diagnosis *d)
{
    const mpfr_prec_t precision = d->request.precision, samples = d->sample_precision;
    *v = (verdict){.rows = {[ROW_AS_GIVEN] = row_of(d, RUN_TRIANGULAR, samples, precision),
                            [ROW_MORE_BITS] = row_of(d, RUN_SAMPLES, samples, d->reference),
                            [ROW_ENOUGH_BITS] = row_of(d, RUN_ENOUGH_BITS, d->needed, d->needed),
                            [ROW_QUADRATURE] = row_of(d, RUN_QUADRATURE, samples, precision)}};
    share_out(v, d);
    if (d->request.map)
        remark_on_map(v, d);
    remark_on_methods(v, d);
    remark_on_bits(v, d);
}
