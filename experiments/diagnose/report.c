/* The diagnosis as one screen of text. */
#include "experiments/diagnose/diagnose.h"

#include "backend/index.h"

#include <math.h>

enum {
    SHOWN_ORDERS = 7
};

static magnitude largest(const diagnosis *d, diagnosis_run which)
{
    return diagnosis_largest(d, which, d->focus);
}

static bool has_residual(const diagnosis *d)
{
    return d->residual.fraction != 0;
}

/* The correct digits, counted from the largest coefficient and limited by the precision. */
static int digits_kept(const diagnosis *d, diagnosis_run which)
{
    const mpfr_prec_t bits =
        which == RUN_ENOUGH_BITS ? d->needed : precision_bits(d->request.precision);
    const double digits = -magnitude_log10(magnitude_divide(largest(d, which), d->size));
    return (int)fmax(0, fmin(digits, ceil((double)bits * log10(2))));
}

static void print_run(FILE *stream, const diagnosis *d, diagnosis_run which, mpfr_prec_t samples,
                      mpfr_prec_t arithmetic)
{
    (void)fprintf(stream, "  %-12s%-12s%-12s%13s%8d%s\n",
                  which == RUN_QUADRATURE ? "quadrature" : "triangular",
                  precision_phrase(samples).text, precision_phrase(arithmetic).text,
                  magnitude_format(largest(d, which), 2).text, digits_kept(d, which),
                  which == RUN_ENOUGH_BITS && has_residual(d) ? "  band-limited part only" : "");
}

static void print_methods(FILE *stream, const diagnosis *d)
{
    const mpfr_prec_t precision = d->request.precision;
    const mpfr_prec_t held = d->request.map ? d->request.map->values.precision : precision;
    const mpfr_prec_t samples = precision_bits(held) < precision_bits(precision) ? held : precision;
    (void)fprintf(stream, "\n  %-12s%-12s%-12s%13s%8s\n", "method", "samples", "arithmetic",
                  "largest error", "digits");
    print_run(stream, d, RUN_TRIANGULAR, samples, precision);
    print_run(stream, d, RUN_SAMPLES, samples, d->reference);
    print_run(stream, d, RUN_ENOUGH_BITS, d->needed, d->needed);
    print_run(stream, d, RUN_QUADRATURE, samples, precision);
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

static void print_stages(FILE *stream, const diagnosis *d)
{
    static const char *const names[STAGE_COUNT] = {"samples", "FFT", "Delta", "solve"};
    magnitude sum = {0};
    (void)fprintf(stream, "\nWith one stage in %s and the rest in %s:\n  %-9s",
                  precision_phrase(d->request.precision).text, precision_phrase(d->reference).text,
                  "stage");
    for (diagnosis_run i = 0; i < STAGE_COUNT; i++) {
        (void)fprintf(stream, " %9s", names[i]);
        sum = magnitude_add(sum, largest(d, i));
    }
    (void)fprintf(stream, "\n  %-9s", "error");
    for (diagnosis_run i = 0; i < STAGE_COUNT; i++)
        (void)fprintf(stream, " %9s", magnitude_format(largest(d, i), 2).text);
    (void)fprintf(stream, "\n  %-9s", "share");
    for (diagnosis_run i = 0; i < STAGE_COUNT; i++) {
        const double share = exp2(magnitude_log2(magnitude_divide(largest(d, i), sum)));
        (void)fprintf(stream, " %8.0f%%", 100 * fmin(share, 1));
    }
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

static void print_advice(FILE *stream, const diagnosis *d)
{
    const int wanted = d->request.digits, kept = digits_kept(d, RUN_TRIANGULAR);
    const int stable = digits_kept(d, RUN_QUADRATURE);
    (void)fputc('\n', stream);
    if (has_residual(d))
        (void)fprintf(stream,
                      "In relative rms, %s of the map is noise or lies above L. The triangular\n"
                      "method amplifies that part at any precision; quadrature leaves it out.\n",
                      magnitude_format(d->residual, 2).text);
    if (kept >= wanted)
        (void)fprintf(stream, "The triangular method keeps the digits asked for (%d).\n", wanted);
    else if (stable > kept)
        (void)fprintf(stream,
                      "Use --method quadrature, which here keeps %d of the digits, not %d.\n",
                      stable, kept);
}

static void print_bits_needed(FILE *stream, const diagnosis *d)
{
    const int kept = digits_kept(d, RUN_SAMPLES);
    (void)fprintf(stream, "Bits needed for %d digits by the triangular method: %ld",
                  d->request.digits, (long)d->needed);
    if (has_residual(d))
        (void)fprintf(stream,
                      ", for the map's\nband-limited part only. From these samples, more bits keep "
                      "%d of the digits",
                      kept);
    else if (kept < d->request.digits)
        (void)fprintf(stream,
                      ", in the samples\ntoo. From these samples, more bits in the "
                      "arithmetic alone keep %d of them",
                      kept);
    (void)fputs(".\n", stream);
}

void diagnosis_report(FILE *stream, const diagnosis *d, const char *subject)
{
    (void)fprintf(stream, "Forward transform at L = %d, spin %d, ", d->lmax, d->spin);
    if (d->request.one_order)
        (void)fprintf(stream, "m = %d, ", d->request.m);
    (void)fprintf(stream, "of %s\n", subject);
    if (d->request.map)
        (void)fprintf(stream, "Errors are measured against quadrature in %s.\n",
                      precision_phrase(d->reference).text);
    print_methods(stream, d);
    print_worst(stream, d);
    print_stages(stream, d);
    print_orders(stream, d);
    print_advice(stream, d);
    print_bits_needed(stream, d);
}
