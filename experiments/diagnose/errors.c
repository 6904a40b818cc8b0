/* The error of each coefficient, as a table and as a picture. */
#include "experiments/diagnose/diagnosis.h"

#include "backend/index.h"
#include "base/buffer.h"
#include "io/text/header.h"
#include "plot/figure.h"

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

void diagnosis_print_errors(FILE *stream, const diagnosis *d, const char *command)
{
    header_format(stream, "diagnosis");
    header_field(stream, d->lmax, d->spin, d->truth.real, d->request.precision);
    header_provenance(stream, &(provenance){.command = command});
    (void)fputs("l,m,abs,error,samples,fft,delta,solve,quadrature,order_predicted\n", stream);
    for (int m = d->focus.first; m <= d->focus.last; m++)
        for (int l = lowest_degree(m, d->spin); l <= d->lmax; l++)
            print_row(stream, d, l, m);
}

static const char RANGE[] =
    "do for [name in 'error quadrature order_predicted'.(first == last ? ' delta solve' : '')] {\n"
    "    stats data using (note(lg(name)), column('l')) nooutput\n"
    "}\n"
    "set yrange [bottom(0.03):ceiling(0.03)]\n";

static const char ONE_ORDER[] =
    "set xlabel 'degree ℓ'\n"
    "set ylabel 'error'\n"
    "set format y powers\n"
    "set key outside right top\n"
    "set xrange [STATS_min - 0.5:L + 0.5]\n"
    "plot data using 'l':(lg('order_predicted')) with lines lt 8 dt 2 title 'predicted, at worst', "
    "\\\n"
    "    '' using 'l':(lg('error')) with linespoints lt 1 lw 3 title 'triangular', \\\n"
    "    '' using 'l':(lg('samples')) with points lt 3 title 'samples alone', \\\n"
    "    '' using 'l':(lg('fft')) with points lt 4 title 'FFT alone', \\\n"
    "    '' using 'l':(lg('delta')) with points lt 5 title 'Δ alone', \\\n"
    "    '' using 'l':(lg('solve')) with points lt 6 title 'solve alone', \\\n"
    "    '' using 'l':(lg('quadrature')) with linespoints lt 2 title 'quadrature'\n";

static const char ALL_ORDERS[] =
    "set multiplot\n"
    "set tmargin at screen 0.90\n"
    "set bmargin at screen 0.19\n"
    "set lmargin at screen 0.075\n"
    "set rmargin at screen 0.47\n"
    "set xlabel 'order m'\n"
    "set xrange [first - 0.5:L + 0.5]\n"
    "set ylabel 'largest error of the order'\n"
    "set format y powers\n"
    "set key at screen 0.27, 0.02 center bottom horizontal\n"
    "plot $orders using 'm':(lg('predicted')) with lines lt 7 title 'predicted', \\\n"
    "    '' using 'm':(lg('error')) with points lt 1 ps 0.7 title 'triangular', \\\n"
    "    '' using 'm':(lg('quadrature')) with points lt 2 ps 0.7 title 'quadrature'\n"
    "set lmargin at screen 0.55\n"
    "set rmargin at screen 0.89\n"
    "set title 'Error of each coefficient, triangular'\n"
    "set ylabel 'degree ℓ'\n"
    "set yrange [-0.5:L + 0.5]\n"
    "set format y '%g'\n"
    "set format cb powers\n"
    "set cbrange [bottom(0):ceiling(0)]\n"
    "unset grid\n"
    "plot data using 'm':'l':(0.5 + L/250.0):(0.5 + L/400.0):\\\n"
    "    (strcol('error') eq '0' ? least : lg('error')) with boxxyerror \\\n"
    "    fillcolor palette fillstyle solid noborder notitle\n"
    "unset multiplot\n";

static void print_orders(FILE *script, const diagnosis *d)
{
    (void)fputs("$orders << END\nm,predicted,error,quadrature\n", script);
    for (int m = d->focus.first; m <= d->focus.last; m++) {
        const order_range one = {m, m};
        (void)fprintf(script, "%d,%s,%s,%s\n", m,
                      magnitude_format(diagnosis_predicted(d, m), 4).text,
                      magnitude_format(diagnosis_largest(d, RUN_TRIANGULAR, one), 4).text,
                      magnitude_format(diagnosis_largest(d, RUN_QUADRATURE, one), 4).text);
    }
    (void)fputs("END\n", script);
}

bool diagnosis_plot(const char *image, const diagnosis *d, failure *error)
{
    buffer table = {0};
    if (!buffer_open(&table, error))
        return false;
    diagnosis_print_errors(table.stream, d, NULL);
    gnuplot plot;
    const bool one = d->request.one_order;
    const bool ok = buffer_close(&table, error) &&
                    figure_begin_with(&plot, image, one ? 900 : 1200, 560, table.text, error);
    free(table.text);
    if (!ok)
        return false;
    if (!one)
        print_orders(plot.stream, d);
    (void)fprintf(
        plot.stream, "least = %.1f\nL = %d\nfirst = %d\nlast = %d\nset title 'L = %d, spin %d, ",
        magnitude_log10(d->rounding), d->lmax, d->focus.first, d->focus.last, d->lmax, d->spin);
    if (one)
        (void)fprintf(plot.stream, "m = %d, ", d->request.m);
    (void)fprintf(plot.stream, "in %s'\n%s%s", precision_phrase(d->request.precision).text, RANGE,
                  one ? ONE_ORDER : ALL_ORDERS);
    return gnuplot_finish(&plot, error);
}
