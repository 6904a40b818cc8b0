#include "field/loss.h"

#include "field/transform.h"

#include <float.h>
#include <math.h>

enum {
    USUAL_DIGITS = 15
};

static bool is_triangular(const loss_case *c)
{
    return c->method == SPINSHT_METHOD_TRIANGULAR;
}

double loss_bits(const loss_case *c)
{
    double figures[SPINSHT_PREDICTION_FIGURES];
    if (c->one_order && is_triangular(c) &&
        spinsht_predict(figures, c->lmax, c->spin, c->m) == SPINSHT_OK)
        return figures[SPINSHT_BITS_LOST];
    return spinsht_expected_bits_lost(c->method, c->lmax, c->spin);
}

static bool samples_are_coarser(const loss_case *c)
{
    return c->sample_bits > 0 && c->sample_bits < precision_bits(c->precision);
}

/* The samples' rounding is amplified as the arithmetic's is, so the lesser precision counts. */
static mpfr_prec_t bits_held(const loss_case *c)
{
    return samples_are_coarser(c) ? c->sample_bits : precision_bits(c->precision);
}

magnitude loss_expected_error(const loss_case *c)
{
    const double lost = loss_bits(c);
    return magnitude_of(exp2(lost - floor(lost)), (long)lost - bits_held(c));
}

mpfr_prec_t loss_bits_needed(const loss_case *c, int digits)
{
    return (mpfr_prec_t)ceil(digits * log2(10) + loss_bits(c)) + LOSS_MARGIN_BITS;
}

mpfr_prec_t bits_for_digits(int digits, spinsht_method method, int lmax, int spin)
{
    return loss_bits_needed(&(loss_case){.method = method, .lmax = lmax, .spin = spin}, digits);
}

mpfr_prec_t precision_for_digits(int digits, spinsht_method method, int lmax, int spin)
{
    const mpfr_prec_t bits = bits_for_digits(digits, method, lmax, spin);
    return bits <= DBL_MANT_DIG ? PRECISION_DOUBLE : bits;
}

/* Quadrature does not amplify the samples' rounding, so that it needs no margin for them. */
static bool loses_too_much(const loss_case *c)
{
    const mpfr_prec_t bits = bits_held(c);
    if (!c->digits)
        return is_triangular(c) && loss_bits(c) > (double)bits / 2;
    const int spared = !is_triangular(c) && samples_are_coarser(c) ? LOSS_MARGIN_BITS : 0;
    return bits + spared < loss_bits_needed(c, c->digits);
}

/* With fewer than about L/5 bits, the rounded triangle has a larger inverse than the true one. */
static bool may_lose_more(const loss_case *c)
{
    return is_triangular(c) && 5 * precision_bits(c->precision) < c->lmax;
}

static const char *cure_of(const loss_case *c)
{
    return c->cure ? c->cure : c->keywords ? "method='quadrature'" : "--method quadrature";
}

static void warn_of_rounding(const loss_case *c, failure *error)
{
    const int digits = c->digits ? c->digits : USUAL_DIGITS;
    char order[24] = "", advice[80] = "Give";
    if (c->one_order)
        (void)snprintf(order, sizeof order, ", m = %d", c->m);
    if (is_triangular(c))
        (void)snprintf(advice, sizeof advice, "Use %s, or give", cure_of(c));
    error_warn(error,
               "the %s method loses about %.0f bits at L = %d%s, and the %s %ld: expect an error "
               "of about %s times the coefficients' size%s. %s both the samples and the arithmetic "
               "%s%ld for %d digits of a band-limited field",
               method_name(c->method), loss_bits(c), c->lmax, order,
               samples_are_coarser(c) ? "samples have only" : "arithmetic has", (long)bits_held(c),
               magnitude_format(loss_expected_error(c), 1).text,
               may_lose_more(c) ? ", or far more" : "", advice,
               c->keywords ? "precision=" : "--precision ", (long)loss_bits_needed(c, digits),
               digits);
}

/* A finer grid can hold degrees above L, and the triangle amplifies them as it does rounding. */
static void warn_of_excess(const loss_case *c, failure *error)
{
    error_warn(error,
               "the grid resolves degree %d, and whatever the map holds above L = %d is amplified "
               "up to about 1e%.0f times, at any precision. Unless the map is band-limited to L, "
               "use %s",
               c->resolved, c->lmax, loss_bits(c) * log10(2), cure_of(c));
}

void loss_warn(const loss_case *c, failure *error)
{
    if (loses_too_much(c))
        warn_of_rounding(c, error);
    if (is_triangular(c) && c->resolved > c->lmax)
        warn_of_excess(c, error);
}
