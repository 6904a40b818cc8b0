/* One order's figures as a line of CSV. */
#include "experiments/cond/conditioning.h"

#include <string.h>

enum {
    LOGARITHM_BITS = 30 /* beyond those of the figures */
};

typedef struct {
    char text[64];
} row_key;

/* The columns that say which order it is. */
static row_key key_of(system_order order)
{
    row_key key;
    (void)snprintf(key.text, sizeof key.text, "%d,%d,%d,%d", order.lmax, order.spin, order.m,
                   system_order_size(order));
    return key;
}

static void print_figure(FILE *stream, mpfr_srcptr x, const char *format, int digits)
{
    if (mpfr_number_p(x))
        (void)mpfr_fprintf(stream, format, digits, x);
    else
        (void)fputs(mpfr_inf_p(x) ? ",inf" : ",nan", stream);
}

void conditioning_print(FILE *stream, system_order order, const numbers *figures, int digits)
{
    (void)fputs(key_of(order).text, stream);
    mpfr_t x;
    mpfr_init2(x, precision_bits(figures->precision) + LOGARITHM_BITS);
    for (size_t i = 0; i < figures->count; i++) {
        numbers_get(x, figures, i, PART_RE);
        print_figure(stream, x, ",%.*Re", digits - 1);
    }
    numbers_get(x, figures, SPINSHT_COND2, PART_RE);
    mpfr_log10(x, x, MPFR_RNDN);
    print_figure(stream, x, ",%.*Rg", digits);
    mpfr_clear(x);
}

bool conditioning_row_matches(const char *row, system_order order, const char *ending)
{
    const row_key key = key_of(order);
    return !strncmp(row, key.text, strlen(key.text)) &&
           results_are_numbers(row + strlen(key.text),
                               SPINSHT_CONDITION_FIGURES + (*ending ? 2 : 1)) &&
           (!*ending || !strcmp(strrchr(row, ','), ending));
}
