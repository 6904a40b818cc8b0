/* One list runs along the x axis, and each combination of the others is a line. */
#include "experiments/sweep/sweep.h"

#include "plot/figure.h"

enum {
    MAX_LINES = 32
};

static const char *const COLUMNS[SWEEP_AXES] = {"L", "spin", "precision", "sample_precision",
                                                "method"};
static const char *const LABELS[SWEEP_METHOD] = {"band limit L", "spin", "working precision (bits)",
                                                 "precision of the samples (bits)"};

/* The longest list of numbers. */
static sweep_axis x_axis(const sweep *s)
{
    sweep_axis longest = SWEEP_LMAX;
    for (sweep_axis axis = SWEEP_SPIN; axis < SWEEP_METHOD; axis++)
        if (s->axes[axis].count > s->axes[longest].count)
            longest = axis;
    return longest;
}

/* The sweep whose combinations are the lines. */
static sweep lines_of(const sweep *s)
{
    sweep lines = *s;
    lines.axes[x_axis(s)].count = 1;
    return lines;
}

bool sweep_plot_possible(const char *image, const sweep *s, failure *error)
{
    const sweep lines = lines_of(s);
    return figure_possible(image, error) &&
           (!image || sweep_combinations(&lines) <= MAX_LINES ||
            FAIL_USAGE(error, "the plot would have %.0f lines, and the limit is %d",
                       sweep_combinations(&lines), MAX_LINES));
}

/* A value as its column has it, and as a reader would. */
typedef struct {
    char cell[32], phrase[48];
} wording;

static wording wording_of(const round_trip_case *c, sweep_axis axis)
{
    static const char *const prefixes[SWEEP_AXES] = {"L = ", "spin ", "", "samples in ", ""};
    const mpfr_prec_t precision = axis == SWEEP_PRECISION ? c->precision : c->sample_precision;
    const bool is_precision = axis == SWEEP_PRECISION || axis == SWEEP_SAMPLE_PRECISION;
    wording w;
    if (axis == SWEEP_LMAX || axis == SWEEP_SPIN)
        (void)snprintf(w.cell, sizeof w.cell, "%d", axis == SWEEP_LMAX ? c->lmax : c->spin);
    else
        (void)snprintf(w.cell, sizeof w.cell, "%s",
                       is_precision ? precision_value(precision).text : method_name(c->method));
    (void)snprintf(w.phrase, sizeof w.phrase, "%s%s", prefixes[axis],
                   is_precision ? precision_phrase(precision).text : w.cell);
    return w;
}

/* The values that vary from line to line, or else those that all lines share. */
static void print_phrases(FILE *script, const sweep *s, const round_trip_case *line, bool varying)
{
    const char *separator = "";
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++) {
        const bool unset = axis != SWEEP_SPIN && s->axes[axis].values[0] == PRECISION_UNSET;
        if (axis == x_axis(s) || unset || (s->axes[axis].count > 1) != varying)
            continue;
        (void)fprintf(script, "%s%s", separator, wording_of(line, axis).phrase);
        separator = ", ";
    }
}

static const char *y_value(const sweep *s)
{
    return sweep_has_target(s) ? "number('precision')" : "lg('err_max')";
}

static void print_line(FILE *script, const sweep *s, const round_trip_case *line)
{
    (void)fputs("    data using (when(1", script);
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++)
        if (axis != x_axis(s) && s->axes[axis].count > 1)
            (void)fprintf(script, " && strcol('%s') eq '%s'", COLUMNS[axis],
                          wording_of(line, axis).cell);
    (void)fprintf(script, ", number('%s'))):(%s) smooth unique with linespoints title '",
                  COLUMNS[x_axis(s)], y_value(s));
    print_phrases(script, s, line, true);
    (void)fputc('\'', script);
}

static void print_axes(FILE *script, const sweep *s)
{
    const round_trip_case first = sweep_combination(s, 0);
    (void)fputs("number(name) = strcol(name) eq 'double' ? 53 : column(name)\n"
                "set key outside right top\n"
                "set title 'Round trip: ",
                script);
    print_phrases(script, s, &first, false);
    (void)fprintf(script, "'\nset xlabel '%s'\n", LABELS[x_axis(s)]);
    (void)fprintf(script,
                  "stats data using (note(%s), number('%s')) nooutput\n"
                  "pad = 0.5 + 0.02*(STATS_max - STATS_min)\n"
                  "set xrange [STATS_min - pad:STATS_max + pad]\n"
                  "set yrange [bottom(0.03):ceiling(0.03)]\n",
                  y_value(s), COLUMNS[x_axis(s)]);
    if (sweep_has_target(s))
        (void)fprintf(script, "set ylabel 'bits for a largest error of %s'\n",
                      magnitude_format(s->target, 2).text);
    else
        (void)fputs("set ylabel 'largest error'\nset format y powers\n", script);
}

bool sweep_plot(const char *image, const sweep *s, const char *table, failure *error)
{
    gnuplot plot;
    if (!figure_begin_with(&plot, image, 1000, 600, table, error))
        return false;
    print_axes(plot.stream, s);
    const sweep lines = lines_of(s);
    for (size_t i = 0; i < (size_t)sweep_combinations(&lines); i++) {
        const round_trip_case line = sweep_combination(&lines, i);
        (void)fputs(i == 0 ? "plot \\\n" : ", \\\n", plot.stream);
        print_line(plot.stream, s, &line);
    }
    (void)fputc('\n', plot.stream);
    return gnuplot_finish(&plot, error);
}
