/* One order's figures as a line of CSV or JSON. */
#include "experiments/cond/conditioning.h"

#include "base/decimal.h"

#include <string.h>

enum {
    KEYS = 4, /* the columns that say which order it is */
    COLUMNS = KEYS + SPINSHT_CONDITION_FIGURES + 1,
    LOGARITHM_BITS = 30 /* beyond those of the figures */
};

typedef struct {
    char text[32];
} column_prefix;

/* What precedes the value in a column. */
static column_prefix prefix_of(size_t column, bool json)
{
    const char *name = CONDITIONING_COLUMNS;
    for (size_t i = 0; i < column; i++)
        name += strcspn(name, ",") + 1;
    column_prefix result = {{column ? ',' : '\0'}};
    if (json)
        (void)snprintf(result.text, sizeof result.text, "%s\"%.*s\": ", column ? ", " : "{",
                       (int)strcspn(name, ","), name);
    return result;
}

static void print_figure(FILE *stream, mpfr_srcptr x, const char *format, int digits, bool json)
{
    if (mpfr_number_p(x))
        (void)mpfr_fprintf(stream, format, digits, x);
    else
        (void)fputs(json ? "null" : mpfr_inf_p(x) ? "inf" : "nan", stream);
}

void conditioning_print(FILE *stream, system_order order, const numbers *figures, int digits,
                        bool json)
{
    const int keys[KEYS] = {order.lmax, order.spin, order.m, system_order_size(order)};
    for (size_t i = 0; i < KEYS; i++) {
        (void)fputs(prefix_of(i, json).text, stream);
        (void)fprintf(stream, "%d", keys[i]);
    }
    mpfr_t x;
    mpfr_init2(x, precision_bits(figures->precision) + LOGARITHM_BITS);
    for (size_t i = 0; i < figures->count; i++) {
        (void)fputs(prefix_of(KEYS + i, json).text, stream);
        numbers_get(x, figures, i, PART_RE);
        print_figure(stream, x, "%.*Re", digits - 1, json);
    }
    (void)fputs(prefix_of(COLUMNS - 1, json).text, stream);
    numbers_get(x, figures, SPINSHT_COND2, PART_RE);
    mpfr_log10(x, x, MPFR_RNDN);
    print_figure(stream, x, "%.*Rg", digits, json);
    mpfr_clear(x);
    if (json)
        (void)fputc('}', stream);
}

static bool skip(const char **row, const char *text)
{
    const bool found = !strncmp(*row, text, strlen(text));
    *row += found ? strlen(text) : 0;
    return found;
}

static bool skip_figure(const char **row, bool json)
{
    const size_t length = decimal_length(*row);
    *row += length;
    return length > 0 || (json ? skip(row, "null") : skip(row, "inf") || skip(row, "nan"));
}

bool conditioning_row_matches(const char *row, system_order order, bool json)
{
    const int keys[KEYS] = {order.lmax, order.spin, order.m, system_order_size(order)};
    for (size_t i = 0; i < KEYS; i++) {
        char key[16];
        (void)snprintf(key, sizeof key, "%d", keys[i]);
        if (!skip(&row, prefix_of(i, json).text) || !skip(&row, key))
            return false;
    }
    for (size_t i = KEYS; i < COLUMNS; i++)
        if (!skip(&row, prefix_of(i, json).text) || !skip_figure(&row, json))
            return false;
    return !strcmp(row, json ? "}" : "");
}
