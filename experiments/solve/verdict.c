#include "experiments/solve/verdict.h"

#include <math.h>

enum {
    FEWEST_BITS = 20, /* that data is held to, so that heavy noise does not hide failures */
    HARMLESS_BITS = 3 /* a loss that is never worth a warning */
};

static mpfr_prec_t lower(mpfr_prec_t a, mpfr_prec_t b)
{
    return b == PRECISION_UNSET || (a != PRECISION_UNSET && precision_bits(a) < precision_bits(b))
               ? a
               : b;
}

static mpfr_prec_t stored_precision(const linear_system *s)
{
    return lower(s->matrix.values.precision, s->rhs.values.precision);
}

mpfr_prec_t system_data_precision(const linear_system *s)
{
    return lower(lower(mtx_source_precision(&s->matrix), mtx_source_precision(&s->rhs)),
                 stored_precision(s));
}

/* The true solution's residual measures the data's errors. Without it they follow from the data's
 * source and from the noise. */
bool verdict_begin(verdict *v, const linear_system *s, const real_form *whole, mpfr_srcptr noise,
                   failure *error)
{
    solution_errors errors = {0};
    if (whole->x.count && !real_form_errors(&errors, whole, &whole->x, error))
        return false;
    if (!whole->x.count && noise)
        errors.residual = magnitude_divide(magnitude_of_mpfr(noise), magnitude_largest(&whole->b));
    const double bits =
        (double)precision_bits(whole->x.count ? stored_precision(s) : system_data_precision(s));
    v->data_bits = fmin(bits, fmax(-magnitude_log2(errors.residual), 0));
    v->fewest_bits = fmin(bits, FEWEST_BITS);
    v->sampled = s->rhs.sampled;
    v->estimated = NULL;
    return true;
}

/* A solution is good if it keeps half of the bits that its solver, or its data, had. */
static long bits_to_keep(const verdict *v, mpfr_prec_t precision)
{
    return (long)fmin((double)precision_bits(precision), fmax(v->data_bits, v->fewest_bits)) / 2;
}

/* Without the true solution, only the matrix can tell that digits are lost. Rounded samples leave
 * errors as large in a small right-hand side as in any other, so for them ‖A⁺‖ counts too. */
static bool estimate(verdict *v, const real_form *f, mpfr_prec_t precision, failure *error)
{
    if (f->x.count || (f == v->estimated && precision == v->estimated_at))
        return true;
    v->estimated = f;
    v->estimated_at = precision;
    sensitivity bits;
    if (!solver_sensitivity(&bits, f, precision, error))
        return false;
    const double kept = (double)bits_to_keep(v, precision);
    const double held = fmin((double)precision_bits(precision), v->data_bits);
    if (bits.condition > fmax(floor(held - kept), HARMLESS_BITS))
        v->worst.condition = fmax(v->worst.condition, bits.condition);
    if (v->sampled && bits.inverse > fmax(v->data_bits - kept, HARMLESS_BITS))
        v->worst.inverse = fmax(v->worst.inverse, bits.inverse);
    return true;
}

bool verdict_add(verdict *v, const solve_case *one, solve_status status, magnitude forward_error,
                 failure *error)
{
    const mpfr_prec_t precision = one->settings.precision;
    v->runs++;
    v->failures += status != SOLVE_OK ||
                   magnitude_less(magnitude_of(1, -bits_to_keep(v, precision)), forward_error);
    return estimate(v, one->form, precision, error);
}

void verdict_warn(const verdict *v, const linear_system *s, const failure *error)
{
    const bool lacks_rows = s->matrix.ours && s->matrix.rows == s->matrix.columns;
    if (v->failures > 0)
        error_warn(error, "%zu of %zu solutions %s%s", v->failures, v->runs,
                   s->solution.rows ? "lost more than half of their digits" : "failed",
                   lacks_rows ? "; 'spinsht system --full' exports the rows that lsq needs" : "");
    const bool by_samples = v->worst.inverse > v->worst.condition;
    const double bits = fmax(v->worst.inverse, v->worst.condition);
    if (bits > 0)
        error_warn(error,
                   "%s about 1e%.0f or more, so a small residual does not mean a small error",
                   by_samples ? "the samples' rounding errors are multiplied by"
                              : "the condition number is",
                   round(bits * log10(2)));
}
