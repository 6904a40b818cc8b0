#include "field/operators.h"

#include "base/allocate.h"

#include <float.h>
#include <stdlib.h>

static bool in_double(const coefficients *flm)
{
    return flm->values.precision == PRECISION_DOUBLE;
}

/* An operator's tables are about as large as the coefficients. */
static bool check_memory(const coefficients *flm, const char *what, failure *error)
{
    return memory_check(2 * numbers_bytes(flm->values.count, true, flm->values.precision), what,
                        error);
}

static bool check_result(const numbers *result, spinsht_status status, failure *error)
{
    if (result->precision == PRECISION_DOUBLE &&
        (status == SPINSHT_ERR_NOT_FINITE || (status == SPINSHT_OK && !numbers_finite(result))))
        return FAIL(error, "the result overflowed double; give --precision BITS");
    return succeeded(status, error) &&
           (numbers_finite(result) || FAIL(error, "the result overflowed"));
}

bool operator_eval(numbers *values, const coefficients *flm, const numbers *theta,
                   const numbers *phi, const spinsht_options *options, failure *error)
{
    const void *f = flm->values.data;
    const bool ok =
        numbers_create(values, theta->count, true, flm->values.precision, error) &&
        check_result(values,
                     in_double(flm)
                         ? spinsht_eval(values->data, f, flm->lmax, flm->spin, theta->data,
                                        phi->data, theta->count, options)
                         : spinsht_mp_eval(values->data, f, flm->lmax, flm->spin, theta->data,
                                           phi->data, theta->count, options),
                     error) &&
        numbers_recast(values, !flm->real, values->precision, error);
    if (!ok)
        numbers_destroy(values);
    return ok;
}

static spinsht_status call_rotate(void *rotated, const coefficients *flm, const numbers *euler,
                                  const spinsht_options *options)
{
    if (in_double(flm)) {
        const double *angle = euler->data;
        return spinsht_rotate(rotated, flm->values.data, flm->lmax, angle[0], angle[1], angle[2],
                              options);
    }
    mpfr_srcptr angle = euler->data;
    return spinsht_mp_rotate(rotated, flm->values.data, flm->lmax, angle, angle + 1, angle + 2,
                             options);
}

bool operator_rotate(coefficients *rotated, const coefficients *flm, const numbers *euler,
                     const spinsht_options *options, failure *error)
{
    *rotated = (coefficients){0};
    const bool ok =
        check_memory(flm, "the rotation", error) &&
        coefficients_create(rotated, flm->lmax, flm->spin, false, flm->values.precision, error) &&
        check_result(&rotated->values, call_rotate(rotated->values.data, flm, euler, options),
                     error);
    if (!ok)
        coefficients_destroy(rotated);
    else if (flm->real)
        coefficients_mirror(rotated);
    return ok;
}

static spinsht_status call_eth(void *result, const coefficients *flm, int step)
{
    const void *f = flm->values.data;
    return in_double(flm)
               ? (step > 0 ? spinsht_eth : spinsht_eth_bar)(result, f, flm->lmax, flm->spin)
               : (step > 0 ? spinsht_mp_eth : spinsht_mp_eth_bar)(result, f, flm->lmax, flm->spin);
}

/* If the new spin exceeds lmax, the result is zero, and gets one more degree to hold that spin. */
bool operator_eth(coefficients *result, const coefficients *flm, int step, failure *error)
{
    const int spin = flm->spin + step;
    const bool vanishes = abs(spin) > flm->lmax;
    const bool ok = coefficients_create(result, flm->lmax + vanishes, spin, false,
                                        flm->values.precision, error) &&
                    (vanishes || check_result(&result->values,
                                              call_eth(result->values.data, flm, step), error));
    if (!ok)
        coefficients_destroy(result);
    return ok;
}

static void warn_of_underflow(const double *cl, const coefficients *flm, failure *error)
{
    const spinsht_complex *f = flm->values.data;
    for (int l = 0; l <= flm->lmax; l++)
        for (int m = -l; m <= l && cl[l] < DBL_MIN; m++)
            if (f[coefficient_index(l, m)] != 0) {
                error_warn(error,
                           "the power at l = %d is too small for double; give --precision BITS", l);
                return;
            }
}

bool operator_spectrum(numbers *cl, const coefficients *flm, failure *error)
{
    const void *f = flm->values.data;
    const bool ok =
        numbers_create(cl, (size_t)flm->lmax + 1, false, flm->values.precision, error) &&
        check_result(cl,
                     in_double(flm) ? spinsht_spectrum(cl->data, f, flm->lmax)
                                    : spinsht_mp_spectrum(cl->data, f, flm->lmax),
                     error);
    if (!ok)
        numbers_destroy(cl);
    else if (in_double(flm))
        warn_of_underflow(cl->data, flm, error);
    return ok;
}

bool operator_cross_spectrum(numbers *cl, const coefficients *a, const coefficients *b,
                             failure *error)
{
    const void *f = a->values.data, *g = b->values.data;
    const bool ok = numbers_create(cl, (size_t)a->lmax + 1, true, a->values.precision, error) &&
                    check_result(cl,
                                 in_double(a) ? spinsht_cross_spectrum(cl->data, f, g, a->lmax)
                                              : spinsht_mp_cross_spectrum(cl->data, f, g, a->lmax),
                                 error);
    if (!ok)
        numbers_destroy(cl);
    return ok;
}

bool operator_split_eb(coefficients *e, coefficients *b, const coefficients *flm, failure *error)
{
    const int lmax = flm->lmax;
    const void *f = flm->values.data;
    *b = (coefficients){0};
    const bool ok =
        coefficients_create(e, lmax, 0, true, flm->values.precision, error) &&
        coefficients_create(b, lmax, 0, true, flm->values.precision, error) &&
        succeeded(in_double(flm)
                      ? spinsht_split_eb(e->values.data, b->values.data, f, lmax, flm->spin)
                      : spinsht_mp_split_eb(e->values.data, b->values.data, f, lmax, flm->spin),
                  error);
    if (!ok) {
        coefficients_destroy(e);
        coefficients_destroy(b);
    }
    return ok;
}
