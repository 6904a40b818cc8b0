/* The error of each coefficient, as a table and as a picture. */
#include "experiments/diagnose/diagnose.h"

#include "backend/index.h"
#include "plot/picture.h"

extern picture_script diagnose_one_order_gp, diagnose_all_orders_gp;

static void print_row(FILE *stream, const diagnosis *d, int l, int m)
{
    static const diagnosis_run columns[] = {RUN_TRIANGULAR, RUN_SAMPLES, RUN_FFT,
                                            RUN_DELTA,      RUN_SOLVE,   RUN_QUADRATURE};
    const size_t at = coefficient_index(l, m);
    (void)fprintf(stream, "%d,%d,%s", l, m,
                  magnitude_format(magnitude_at(&d->truth.values, at), 6).text);
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++)
        (void)fprintf(stream, ",%s", magnitude_format(d->error[columns[i]][at], 6).text);
    (void)fprintf(stream, ",%s\n", magnitude_format(diagnosis_predicted(d, m), 6).text);
}

void diagnosis_write_errors(results *table, const diagnosis *d, const char *command)
{
    results_field(table, d->lmax, d->spin, d->truth.real, d->request.precision);
    results_provenance(table, &(provenance){.command = command});
    results_columns(table, "l,m,abs,error,samples,fft,delta,solve,quadrature,order_predicted");
    for (int m = d->focus.first; m <= d->focus.last; m++) {
        for (int l = lowest_degree(m, d->spin); l <= d->lmax; l++) {
            print_row(table->row, d, l, m);
            results_row_end(table);
        }
    }
}

static bool write_points(FILE *stream, const diagnosis *d, failure *error)
{
    results table;
    if (!results_begin(&table, stream, RESULTS_CSV, "diagnosis", error))
        return false;
    diagnosis_write_errors(&table, d, NULL);
    return results_end(&table, true, error);
}

static void set_orders(picture *p, const diagnosis *d)
{
    FILE *block = picture_block_begin(p, "orders");
    (void)fputs("m,predicted,error,quadrature\n", block);
    for (int m = d->focus.first; m <= d->focus.last; m++) {
        const order_range one = {m, m};
        (void)fprintf(block, "%d,%s,%s,%s\n", m,
                      magnitude_format(diagnosis_predicted(d, m), 4).text,
                      magnitude_format(diagnosis_largest(d, RUN_TRIANGULAR, one), 4).text,
                      magnitude_format(diagnosis_largest(d, RUN_QUADRATURE, one), 4).text);
    }
    picture_block_end(p);
    picture_integer(p, "first_order", d->focus.first);
}

bool diagnosis_plot(const char *image, const diagnosis *d, failure *error)
{
    const bool one = d->request.one_order;
    picture p;
    if (!picture_begin(&p, image, DATA_STEM_PLOT_CSV, error))
        return false;
    const bool ok = write_points(p.data.stream, d, error);
    picture_integer(&p, "L", d->lmax);
    picture_integer(&p, "spin", d->spin);
    picture_text(&p, "precision", precision_phrase(d->request.precision).text);
    if (one)
        picture_integer(&p, "m", d->request.m);
    else
        set_orders(&p, d);
    return picture_end(&p, one ? diagnose_one_order_gp : diagnose_all_orders_gp, ok, error);
}
