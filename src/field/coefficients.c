#include "field/coefficients.h"

#include "base/allocate.h"

#include <math.h>
#include <stdlib.h>

void coefficient_place(int *l, int *m, size_t index)
{
    *l = (int)sqrt((double)index);
    *m = (int)((long)index - (long)coefficient_index(*l, 0));
}

bool coefficients_create(coefficients *flm, int lmax, int spin, bool real, mpfr_prec_t precision,
                         failure *error)
{
    *flm = (coefficients){.lmax = lmax, .spin = spin, .real = real};
    if (lmax < 0 || lmax > SPINSHT_MAX_LMAX)
        return FAIL(error, "L = %d is outside the limits 0..%d", lmax, SPINSHT_MAX_LMAX);
    if (abs(spin) > lmax)
        return FAIL(error, "spin %d needs L of at least %d, not %d", spin, abs(spin), lmax);
    if (real && spin != 0)
        return FAIL(error, "a real field has spin 0, not %d", spin);
    char what[80];
    (void)snprintf(what, sizeof what, "a set of coefficients to L = %d (%s)", lmax,
                   precision_phrase(precision).text);
    return memory_check(numbers_bytes(coefficient_count(lmax), true, precision), what, error) &&
           numbers_create(&flm->values, coefficient_count(lmax), true, precision, error);
}

void coefficients_destroy(coefficients *flm)
{
    numbers_destroy(&flm->values);
}

bool coefficients_convert(coefficients *copy, const coefficients *flm, int lmax,
                          mpfr_prec_t precision, failure *error)
{
    if (!coefficients_create(copy, lmax, flm->spin, flm->real, precision, error))
        return false;
    for (size_t i = 0; i < copy->values.count && i < flm->values.count; i++)
        numbers_assign(&copy->values, i, &flm->values, i);
    if (numbers_finite(&copy->values))
        return true;
    coefficients_destroy(copy);
    return FAIL(error, "a coefficient is too large for %s", precision_phrase(precision).text);
}

void coefficients_mirror(coefficients *flm)
{
    numbers *values = &flm->values;
    for (int l = 0; l <= flm->lmax; l++) {
        numbers_set_double(values, coefficient_index(l, 0), PART_IM, 0);
        for (int m = 1; m <= l; m++) {
            numbers_assign(values, coefficient_index(l, -m), values, coefficient_index(l, m));
            numbers_negate(values, coefficient_index(l, -m), m % 2 ? PART_RE : PART_IM);
        }
    }
    flm->real = true;
}

/* Whether values[i] = sign values[j] in one part. */
static bool parts_match(const numbers *values, size_t i, size_t j, number_part part, int sign)
{
    if (values->precision == PRECISION_DOUBLE)
        return numbers_get_double(values, i, part) == sign * numbers_get_double(values, j, part);
    mpfr_srcptr a = numbers_mpfr(values, i, part), b = numbers_mpfr(values, j, part);
    return mpfr_cmpabs(a, b) == 0 && mpfr_sgn(a) == sign * mpfr_sgn(b);
}

bool coefficients_symmetric(const coefficients *flm)
{
    for (int l = 0; l <= flm->lmax; l++)
        for (int m = 0; m <= l; m++) {
            const size_t i = coefficient_index(l, -m), j = coefficient_index(l, m);
            const int sign = m % 2 ? -1 : 1;
            if (!parts_match(&flm->values, i, j, PART_RE, sign) ||
                !parts_match(&flm->values, i, j, PART_IM, -sign))
                return false;
        }
    return flm->spin == 0;
}
