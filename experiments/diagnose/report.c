/* The diagnosis as one screen of text. */
#include "experiments/diagnose/diagnose.h"

#include "backend/index.h"
#include "experiments/diagnose/verdict.h"
#include "field/transform.h"

#include <string.h>

enum {
    SHOWN_ORDERS = 7,
    LINE_WIDTH = 78
};

static const char *label_of(const diagnosis *d, const verdict_row *row)
{
    if (row->run == RUN_ENOUGH_BITS && d->request.map)
        return diagnosis_has_residual(d) ? "  band-limited part only" : "  sampled anew";
    return row->estimated ? "  estimated" : "";
}

static void print_methods(FILE *stream, const diagnosis *d, const verdict *v)
{
    (void)fprintf(stream, "\n  %-12s%-12s%-12s%13s%8s\n", "method", "samples", "arithmetic",
                  "largest error", "digits");
    for (const verdict_row *row = v->rows; row < v->rows + VERDICT_ROWS; row++)
        (void)fprintf(stream, "  %-12s%-12s%-12s%13s%8d%s\n", method_name(row->method),
                      precision_phrase(row->sample_precision).text,
                      precision_phrase(row->precision).text, magnitude_format(row->error, 2).text,
                      row->digits, label_of(d, row));
}

static void print_value(FILE *stream, const char *label, const coefficients *flm, size_t at)
{
    MPFR_DECL_INIT(re, 64);
    MPFR_DECL_INIT(im, 64);
    numbers_get(re, &flm->values, at, PART_RE);
    numbers_get(im, &flm->values, at, PART_IM);
    (void)mpfr_fprintf(stream, "  %-12s% .15Re  %+.15Re i\n", label, re, im);
}

static void print_worst(FILE *stream, const diagnosis *d)
{
    const size_t at = coefficient_index(d->worst_l, d->worst_m);
    (void)fprintf(stream, "\nThe worst coefficient is (l, m) = (%d, %d):\n", d->worst_l,
                  d->worst_m);
    print_value(stream, d->request.map ? "reference" : "true", &d->truth, at);
    print_value(stream, precision_phrase(d->request.precision).text, &d->found, at);
    print_value(stream, precision_phrase(d->needed).text, &d->enough, at);
    (void)fprintf(stream, "Its order's triangle has condition number %s; with all rows, %.3g.\n",
                  magnitude_format(magnitude_at(&d->condition, SPINSHT_COND2), 5).text,
                  numbers_get_double(&d->condition, SPINSHT_COND2_FULL, PART_RE));
}

static void print_stages(FILE *stream, const diagnosis *d, const verdict *v)
{
    static const char *const names[STAGE_COUNT] = {"samples", "FFT", "Delta", "solve"};
    (void)fprintf(stream, "\nWith one stage in %s", precision_phrase(d->request.precision).text);
    if (d->sample_precision != d->request.precision)
        (void)fprintf(stream, " (the samples in %s)", precision_phrase(d->sample_precision).text);
    (void)fprintf(stream, " and the rest in %s:\n  %-9s", precision_phrase(d->reference).text,
                  "stage");
    for (int i = 0; i < STAGE_COUNT; i++)
        (void)fprintf(stream, " %9s", names[i]);
    (void)fprintf(stream, "\n  %-9s", "error");
    for (int i = 0; i < STAGE_COUNT; i++)
        (void)fprintf(stream, " %9s", magnitude_format(v->stage_error[i], 2).text);
    (void)fprintf(stream, "\n  %-9s", "share");
    for (int i = 0; i < STAGE_COUNT; i++)
        (void)fprintf(stream, " %8.0f%%", 100 * v->stage_share[i]);
    (void)fputc('\n', stream);
}

/* Chooses the orders to show: a single order's neighbours, or else evenly spaced orders with the
 * sign of the worst. The worst is always among them. */
static int choose_orders(int *orders, const diagnosis *d)
{
    const order_range side = d->request.one_order ? d->studied
                             : d->worst_m < 0     ? (order_range){-d->lmax, 0}
                                                  : (order_range){0, d->lmax};
    const int span = side.last - side.first, count = int_min(span + 1, SHOWN_ORDERS);
    int nearest = 0;
    for (int i = 0; i < count; i++) {
        orders[i] = side.first + i * span / int_max(count - 1, 1);
        nearest = abs(orders[i] - d->worst_m) < abs(orders[nearest] - d->worst_m) ? i : nearest;
    }
    orders[nearest] = d->worst_m;
    return count;
}

static void print_orders(FILE *stream, const diagnosis *d)
{
    int orders[SHOWN_ORDERS] = {0};
    const int count = choose_orders(orders, d);
    (void)fprintf(stream,
                  "\nBy order, predicted as the norm of the inverse times noise of %s:\n  %-9s",
                  magnitude_format(d->noise, 2).text, "m");
    for (int i = 0; i < count; i++)
        (void)fprintf(stream, " %8d", orders[i]);
    (void)fprintf(stream, "\n  %-9s", "predicted");
    for (int i = 0; i < count; i++)
        (void)fprintf(stream, " %8s", magnitude_format(diagnosis_predicted(d, orders[i]), 2).text);
    (void)fprintf(stream, "\n  %-9s", "observed");
    for (int i = 0; i < count; i++) {
        const order_range one = {orders[i], orders[i]};
        (void)fprintf(stream, " %8s",
                      magnitude_format(diagnosis_largest(d, RUN_TRIANGULAR, one), 2).text);
    }
    (void)fputc('\n', stream);
}

static void print_paragraph(FILE *stream, const char *text)
{
    while (*text) {
        size_t length = strlen(text);
        if (length > LINE_WIDTH)
            for (length = LINE_WIDTH; length > 1 && text[length] != ' ';)
                length--;
        (void)fprintf(stream, "%.*s\n", (int)length, text);
        text += length + (text[length] == ' ');
    }
}

void diagnosis_report(FILE *stream, const diagnosis *d, const char *subject)
{
    (void)fprintf(stream, "Forward transform at L = %d, spin %d, ", d->lmax, d->spin);
    if (d->request.one_order)
        (void)fprintf(stream, "m = %d, ", d->request.m);
    (void)fprintf(stream, "of %s\n", subject);
    if (d->request.map)
        (void)fprintf(stream,
                      "Its true coefficients are unknown. Errors are measured against quadrature\n"
                      "in %s, or estimated where the samples' own error is the larger.\n",
                      precision_phrase(d->reference).text);
    verdict v;
    verdict_of(&v, d);
    print_methods(stream, d, &v);
    print_worst(stream, d);
    print_stages(stream, d, &v);
    print_orders(stream, d);
    (void)fputc('\n', stream);
    for (int i = 0; i < v.remark_count; i++)
        print_paragraph(stream, v.remarks[i]);
}
