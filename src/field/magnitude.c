#include "field/magnitude.h"

#include <float.h>
#include <math.h>

magnitude magnitude_of(double value, long exponent)
{
    if (value == 0 || !isfinite(value))
        return (magnitude){value == 0 ? 0 : INFINITY, 0};
    int shift = 0;
    const double fraction = frexp(fabs(value), &shift);
    return (magnitude){fraction, exponent + shift};
}

magnitude magnitude_of_mpfr(mpfr_srcptr value)
{
    long exponent = 0;
    const double fraction = mpfr_get_d_2exp(&exponent, value, MPFR_RNDN);
    return magnitude_of(fraction, exponent);
}

static bool is_ordinary(magnitude a)
{
    return a.fraction != 0 && isfinite(a.fraction);
}

bool magnitude_less(magnitude a, magnitude b)
{
    if (a.exponent == b.exponent || !is_ordinary(a) || !is_ordinary(b))
        return a.fraction < b.fraction;
    return a.exponent < b.exponent;
}

magnitude magnitude_add(magnitude a, magnitude b)
{
    if (magnitude_less(a, b))
        return magnitude_add(b, a);
    const long gap = a.exponent - b.exponent;
    if (!is_ordinary(a) || !is_ordinary(b) || gap > DBL_MANT_DIG)
        return a;
    return magnitude_of(a.fraction + ldexp(b.fraction, (int)-gap), a.exponent);
}

magnitude magnitude_multiply(magnitude a, magnitude b)
{
    return magnitude_of(a.fraction * b.fraction, a.exponent + b.exponent);
}

magnitude magnitude_divide(magnitude a, magnitude b)
{
    return a.fraction == 0 ? a : magnitude_of(a.fraction / b.fraction, a.exponent - b.exponent);
}

magnitude magnitude_sqrt(magnitude a)
{
    const long odd = a.exponent % 2 != 0;
    return magnitude_of(sqrt(odd ? 2 * a.fraction : a.fraction), (a.exponent - odd) / 2);
}

magnitude magnitude_max(magnitude a, magnitude b)
{
    return magnitude_less(a, b) ? b : a;
}

magnitude magnitude_largest(const numbers *a)
{
    magnitude largest = {0};
    for (size_t i = 0; i < a->count; i++)
        largest = magnitude_max(largest, magnitude_at(a, i));
    return largest;
}

double magnitude_log2(magnitude a)
{
    return log2(a.fraction) + (double)a.exponent;
}

double magnitude_log10(magnitude a)
{
    return magnitude_log2(a) * log10(2);
}

static magnitude modulus(magnitude re, magnitude im)
{
    if (im.fraction == 0)
        return re;
    return magnitude_sqrt(magnitude_add(magnitude_multiply(re, re), magnitude_multiply(im, im)));
}

/* A part as MPFR takes it, exactly; `spare` holds it unless the array does. */
static mpfr_srcptr operand(mpfr_ptr spare, const numbers *a, size_t i, number_part part)
{
    if (a->precision != PRECISION_DOUBLE && (part == PART_RE || a->is_complex))
        return numbers_mpfr(a, i, part);
    numbers_get(spare, a, i, part);
    return spare;
}

static magnitude part_between(const numbers *a, size_t i, const numbers *b, size_t j,
                              number_part part)
{
    if (a->precision == PRECISION_DOUBLE && b->precision == PRECISION_DOUBLE) {
        const double difference = numbers_get_double(a, i, part) - numbers_get_double(b, j, part);
        if (isfinite(difference))
            return magnitude_of(difference, 0);
    }
    MPFR_DECL_INIT(x, DBL_MANT_DIG);
    MPFR_DECL_INIT(y, DBL_MANT_DIG);
    mpfr_sub(x, operand(x, a, i, part), operand(y, b, j, part), MPFR_RNDN);
    return magnitude_of_mpfr(x);
}

magnitude magnitude_between(const numbers *a, size_t i, const numbers *b, size_t j)
{
    return modulus(part_between(a, i, b, j, PART_RE), part_between(a, i, b, j, PART_IM));
}

magnitude magnitude_at(const numbers *a, size_t i)
{
    double zero = 0;
    return magnitude_between(a, i, &(numbers){&zero, 1, false, PRECISION_DOUBLE}, 0);
}

magnitude_text magnitude_format(magnitude a, int digits)
{
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    mpfr_set_d(value, a.fraction, MPFR_RNDN);
    mpfr_mul_2si(value, value, a.exponent, MPFR_RNDN);
    magnitude_text result = {"0"};
    if (a.fraction != 0)
        (void)mpfr_snprintf(result.text, sizeof result.text, "%.*Re", digits - 1, value);
    return result;
}
