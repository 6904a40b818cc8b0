/* The diagnosis as a table of results, with all that the screen has. */
#include "experiments/diagnose/diagnose.h"

#include "experiments/diagnose/verdict.h"
#include "field/measures.h"
#include "field/transform.h"

#include <string.h>

static magnitude_text text_of(magnitude a)
{
    return magnitude_format(a, MEASURE_DIGITS);
}

static void write_settings(results *table, const diagnosis *d, const char *subject)
{
    results_field(table, d->lmax, d->spin, d->truth.real, d->request.precision);
    if (d->request.one_order)
        results_value(table, "m", "%d", d->request.m);
    results_text(table, "subject", subject);
    results_value(table, "reference_precision", "%ld", (long)d->reference);
    results_value(table, "largest_coefficient", "%s", text_of(d->size).text);
    results_value(table, "digits_wanted", "%d", d->request.digits);
    results_value(table, "bits_needed", "%ld", (long)d->needed);
    results_value(table, "true_coefficients_known", "%s", d->request.map ? "false" : "true");
    if (!d->request.map)
        return;
    results_value(table, "residual", "%s", text_of(d->limits.residual).text);
    results_value(table, "rounding_estimate", "%s", text_of(d->limits.rounding).text);
    results_value(table, "aliasing_estimate", "%s", text_of(d->limits.aliasing).text);
}

static void write_value(results *table, const char *name, const coefficients *flm, size_t at)
{
    (void)fputs(name, table->row);
    numbers_end_row(table->row, &flm->values, at, ',');
    results_row_end(table);
}

static void write_worst(results *table, const diagnosis *d)
{
    const size_t at = coefficient_index(d->worst_l, d->worst_m);
    results_value(table, "worst_l", "%d", d->worst_l);
    results_value(table, "worst_m", "%d", d->worst_m);
    results_value(table, "cond2", "%s", text_of(magnitude_at(&d->condition, SPINSHT_COND2)).text);
    results_value(table, "cond2_full", "%s",
                  text_of(magnitude_at(&d->condition, SPINSHT_COND2_FULL)).text);
    results_list(table, "worst_values", "value,re,im");
    write_value(table, d->request.map ? "reference" : "truth", &d->truth, at);
    write_value(table, "found", &d->found, at);
    write_value(table, "with_bits_needed", &d->enough, at);
}

static void write_stages(results *table, const verdict *v)
{
    static const char *const names[STAGE_COUNT] = {"samples", "fft", "delta", "solve"};
    results_list(table, "stages", "stage,error,share");
    for (int i = 0; i < STAGE_COUNT; i++) {
        (void)fprintf(table->row, "%s,%s,%.4f\n", names[i], text_of(v->stage_error[i]).text,
                      v->stage_share[i]);
        results_row_end(table);
    }
}

static void write_orders(results *table, const diagnosis *d)
{
    results_value(table, "noise", "%s", text_of(d->noise).text);
    results_list(table, "orders", "m,predicted,observed");
    for (int m = d->studied.first; m <= d->studied.last; m++) {
        (void)fprintf(table->row, "%d,%s,%s\n", m, text_of(diagnosis_predicted(d, m)).text,
                      text_of(diagnosis_largest(d, RUN_TRIANGULAR, (order_range){m, m})).text);
        results_row_end(table);
    }
}

static void write_advice(results *table, const verdict *v)
{
    char advice[sizeof v->remarks] = "";
    for (int i = 0; i < v->remark_count; i++) {
        const size_t used = strlen(advice);
        (void)snprintf(advice + used, sizeof advice - used, "%s%s", i ? " " : "", v->remarks[i]);
    }
    results_text(table, "advice", advice);
}

void diagnosis_write(results *table, const diagnosis *d, const char *subject)
{
    verdict v;
    verdict_of(&v, d);
    write_settings(table, d, subject);
    write_worst(table, d);
    write_stages(table, &v);
    write_orders(table, d);
    write_advice(table, &v);
    results_columns(table, "method,sample_precision,precision,err_max,digits");
    for (const verdict_row *row = v.rows; row < v.rows + VERDICT_ROWS; row++) {
        (void)fprintf(table->row, "%s,%s,%s,%s,%d\n", method_name(row->method),
                      precision_value(row->sample_precision).text,
                      precision_value(row->precision).text, text_of(row->error).text, row->digits);
        results_row_end(table);
    }
}
