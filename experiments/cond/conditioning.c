#include "experiments/cond/conditioning.h"

#include "backend/arrays.h"
#include "core/condition/textbook.h"
#include "field/certify.h"
#include "mp/condition/digits.h"

/* Bits kept beyond the digits to print. The figures are more accurate still, so a condition number
 * of exactly 1 comes out as 1, and its logarithm as 0. */
enum {
    SPARE_BITS = 30,
    BALLS_SHARE = 8 /* of memory: balls have twice the bits, and full matrices beside */
};

double conditioning_memory(system_order order, const conditioning_method *method)
{
    const condition_order o = {order.lmax, order.spin, order.m};
    if (method->precision == PRECISION_UNSET)
        return (method->certify ? BALLS_SHARE : 1) *
               confirmed_memory(o, method->extra_rows, method->digits);
    const long bits = precision_bits(method->precision);
    const double share =
        method->precision == PRECISION_DOUBLE ? sizeof(double) / reals_memory(1, bits) : 1;
    return share * textbook_memory(o, method->extra_rows, bits, method->wigner);
}

static mpfr_prec_t figure_bits(int digits)
{
    return (mpfr_prec_t)(3.322 * digits) + SPARE_BITS;
}

static spinsht_options options_with(case_meter *meter)
{
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.progress = meter ? case_meter_update : NULL;
    options.progress_data = meter;
    return options;
}

bool conditioning_certify(numbers *figures, numbers *radii, system_order order,
                          const conditioning_method *method, case_meter *meter, failure *error)
{
    const spinsht_options options = options_with(meter);
    const certified_order o = {order.lmax, order.spin, order.m, method->extra_rows};
    failure cause = {0};
    return certify_condition(figures, radii, o, figure_bits(method->digits), &options, &cause) ||
           FAIL(error, "L = %d, spin %d, m = %d: %s", order.lmax, order.spin, order.m,
                cause.message);
}

bool conditioning_compute(numbers *figures, system_order order, const conditioning_method *method,
                          case_meter *meter, failure *error)
{
    const bool textbook = method->precision != PRECISION_UNSET;
    const mpfr_prec_t precision = textbook ? method->precision : figure_bits(method->digits);
    if (!numbers_create(figures, SPINSHT_CONDITION_FIGURES, false, precision, error))
        return false;
    spinsht_options options = options_with(meter);
    options.wigner = method->wigner;
    const condition_order o = {order.lmax, order.spin, order.m};
    const int k = method->extra_rows;
    spinsht_status status = SPINSHT_OK;
    if (!textbook)
        status = confirmed_condition(figures->data, o, k, method->digits, &options);
    else if (precision == PRECISION_DOUBLE)
        status = spinsht_textbook_condition(figures->data, o, k, &options);
    else
        status = spinsht_mp_textbook_condition(figures->data, o, k, &options);
    if (status == SPINSHT_OK || (textbook && status == SPINSHT_ERR_NOT_FINITE))
        return true;
    numbers_destroy(figures);
    return FAIL(error, "L = %d, spin %d, m = %d: %s", order.lmax, order.spin, order.m,
                spinsht_strerror(status));
}
