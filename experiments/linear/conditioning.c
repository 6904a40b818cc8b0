#include "experiments/linear/conditioning.h"

#include "core/condition/plain.h"
#include "core/index.h"
#include "mp/condition.h"

#include <string.h>

/* Bits kept beyond the digits to print. The figures are more accurate still, so a condition number
 * of exactly 1 comes out as 1, and its logarithm as 0. */
enum {
    SPARE_BITS = 30
};

int linear_order_size(linear_order order)
{
    return order.lmax - lowest_degree(order.m, order.spin) + 1;
}

double conditioning_memory(linear_order order, const conditioning_method *method)
{
    if (method->precision == PRECISION_UNSET)
        return spinsht_mp_condition_digits_memory(order.lmax, order.spin, order.m, method->digits);
    const long bits = precision_bits(method->precision);
    const figures_order o = {order.lmax, order.spin, order.m};
    const double share = numbers_bytes(1, false, method->precision) / numbers_bytes(1, false, bits);
    return share * plain_memory(o, bits, method->wigner);
}

static int follow(void *fraction, double done)
{
    *(_Atomic double *)fraction = done;
    return 0;
}

bool conditioning_compute(numbers *figures, linear_order order, const conditioning_method *method,
                          _Atomic double *fraction, io_error *error)
{
    const bool textbook = method->precision != PRECISION_UNSET;
    const mpfr_prec_t precision =
        textbook ? method->precision : (mpfr_prec_t)(3.322 * method->digits) + SPARE_BITS;
    if (!numbers_create(figures, SPINSHT_CONDITION_FIGURES, false, precision, error))
        return false;
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.wigner = method->wigner;
    options.progress = fraction ? follow : NULL;
    options.progress_data = (void *)fraction;
    spinsht_status status = SPINSHT_OK;
    if (!textbook)
        status = spinsht_mp_condition_digits(figures->data, order.lmax, order.spin, order.m,
                                             method->digits, &options);
    else if (precision == PRECISION_DOUBLE)
        status = spinsht_condition(figures->data, order.lmax, order.spin, order.m, &options);
    else
        status = spinsht_mp_condition(figures->data, order.lmax, order.spin, order.m, &options);
    if (status == SPINSHT_OK || (textbook && status == SPINSHT_ERR_NOT_FINITE))
        return true;
    numbers_destroy(figures);
    return FAIL(error, "L = %d, spin %d, m = %d: %s", order.lmax, order.spin, order.m,
                spinsht_strerror(status));
}

/* Prints what precedes the field of the first of `columns`, and returns the rest. */
static const char *begin_field(FILE *stream, const char *columns, bool first, bool json)
{
    const int length = (int)strcspn(columns, ",");
    if (json)
        (void)fprintf(stream, "%s\"%.*s\": ", first ? "{" : ", ", length, columns);
    else if (!first)
        (void)fputc(',', stream);
    return columns + length + (columns[length] == ',');
}

static void print_figure(FILE *stream, mpfr_srcptr x, const char *format, int digits, bool json)
{
    if (mpfr_number_p(x))
        (void)mpfr_fprintf(stream, format, digits, x);
    else
        (void)fputs(json ? "null" : mpfr_inf_p(x) ? "inf" : "nan", stream);
}

void conditioning_print(FILE *stream, linear_order order, const numbers *figures, int digits,
                        bool json)
{
    const int integers[] = {order.lmax, order.spin, order.m, linear_order_size(order)};
    const char *columns = CONDITIONING_COLUMNS;
    for (size_t i = 0; i < sizeof integers / sizeof *integers; i++) {
        columns = begin_field(stream, columns, i == 0, json);
        (void)fprintf(stream, "%d", integers[i]);
    }
    mpfr_t x;
    mpfr_init2(x, precision_bits(figures->precision) + SPARE_BITS);
    for (size_t i = 0; i < figures->count; i++) {
        columns = begin_field(stream, columns, false, json);
        numbers_get(x, figures, i, PART_RE);
        print_figure(stream, x, "%.*Re", digits - 1, json);
    }
    (void)begin_field(stream, columns, false, json);
    numbers_get(x, figures, SPINSHT_COND2, PART_RE);
    mpfr_log10(x, x, MPFR_RNDN);
    print_figure(stream, x, "%.*Rg", digits, json);
    mpfr_clear(x);
    if (json)
        (void)fputc('}', stream);
}
