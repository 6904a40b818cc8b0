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

/* The printed decimal lies between its two roundings, and the figure within its radius of x. */
static void print_radius(FILE *stream, mpfr_srcptr x, mpfr_srcptr radius, int digits)
{
    char *text = NULL;
    if (mpfr_asprintf(&text, "%.*Re", digits - 1, x) < 0) {
        (void)fputs(",inf", stream);
        return;
    }
    mpfr_t above, below;
    mpfr_inits2(mpfr_get_prec(x), above, below, NULL);
    mpfr_strtofr(above, text, NULL, 10, MPFR_RNDU);
    mpfr_strtofr(below, text, NULL, 10, MPFR_RNDD);
    mpfr_sub(above, above, x, MPFR_RNDU);
    mpfr_sub(below, x, below, MPFR_RNDU);
    mpfr_max(above, above, below, MPFR_RNDU);
    mpfr_add(above, above, radius, MPFR_RNDU);
    (void)mpfr_fprintf(stream, ",%.2RUe", above);
    mpfr_clears(above, below, NULL);
    mpfr_free_str(text);
}

void conditioning_print_radii(FILE *stream, const numbers *figures, const numbers *radii,
                              int digits)
{
    for (size_t i = 0; i < figures->count; i++)
        print_radius(stream, numbers_mpfr(figures, i, PART_RE), numbers_mpfr(radii, i, PART_RE),
                     digits);
}

bool conditioning_row_matches(const char *row, system_order order, const char *ending,
                              bool certified)
{
    const row_key key = key_of(order);
    const size_t plain = SPINSHT_CONDITION_FIGURES + 1;
    const size_t more = (*ending != '\0') + (certified ? SPINSHT_CONDITION_FIGURES : 0);
    if (strncmp(row, key.text, strlen(key.text)) != 0 ||
        !results_are_numbers(row + strlen(key.text), plain + more))
        return false;
    const char *cell = row + strlen(key.text);
    for (size_t i = 0; i < plain; i++)
        cell += 1 + strcspn(cell + 1, ",");
    return !*ending ||
           (!strncmp(cell, ending, strlen(ending)) && strchr(",", cell[strlen(ending)]));
}
