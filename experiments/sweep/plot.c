/* One list runs along the x axis, and each combination of the others is a line. */
#include "experiments/sweep/sweep.h"

#include "plot/picture.h"

#include <string.h>

extern picture_script sweep_plot_gp;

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
    return picture_possible(image, DATA_STEM_PLOT_CSV, error) &&
           (!image || sweep_combinations(&lines) <= MAX_LINES ||
            FAIL_USAGE(error, "the plot would have %.0f lines, and the limit is %d",
                       sweep_combinations(&lines), MAX_LINES));
}

typedef enum {
    AS_COLUMN_NAME, /* precision */
    AS_CELL,        /* 128 */
    AS_PHRASE       /* 128 bits */
} value_form;

typedef struct {
    char text[160];
} description;

static description describe_value(const round_trip_case *c, sweep_axis axis, value_form form)
{
    static const char *const prefixes[SWEEP_AXES] = {"L = ", "spin ", "", "samples in ", ""};
    const char *prefix = form == AS_PHRASE ? prefixes[axis] : "";
    const mpfr_prec_t precision = axis == SWEEP_PRECISION ? c->precision : c->sample_precision;
    description d;
    if (form == AS_COLUMN_NAME)
        (void)snprintf(d.text, sizeof d.text, "%s", COLUMNS[axis]);
    else if (axis == SWEEP_LMAX || axis == SWEEP_SPIN)
        (void)snprintf(d.text, sizeof d.text, "%s%d", prefix,
                       axis == SWEEP_LMAX ? c->lmax : c->spin);
    else if (axis == SWEEP_METHOD)
        (void)snprintf(d.text, sizeof d.text, "%s", method_name(c->method));
    else
        (void)snprintf(d.text, sizeof d.text, "%s%s", prefix,
                       (form == AS_PHRASE ? precision_phrase : precision_value)(precision).text);
    return d;
}

/* A line's values that vary from line to line, or else those that all lines share. */
static description describe_line(const sweep *s, size_t line, bool varying, value_form form)
{
    const sweep lines = lines_of(s);
    const round_trip_case c = sweep_combination(&lines, line);
    const char *separator = form == AS_PHRASE ? ", " : " ";
    description d = {""};
    for (sweep_axis axis = 0; axis < SWEEP_AXES; axis++) {
        const bool unset = axis != SWEEP_SPIN && s->axes[axis].values[0] == PRECISION_UNSET;
        const size_t used = strlen(d.text);
        if (axis != x_axis(s) && !unset && (s->axes[axis].count > 1) == varying)
            (void)snprintf(d.text + used, sizeof d.text - used, "%s%.30s", used ? separator : "",
                           describe_value(&c, axis, form).text);
    }
    return d;
}

static void set_lines(picture *p, const char *name, const sweep *s, value_form form)
{
    const sweep lines = lines_of(s);
    FILE *block = picture_block_begin(p, name);
    for (size_t i = 0; i < (size_t)sweep_combinations(&lines); i++)
        (void)fprintf(block, "%s\n", describe_line(s, i, true, form).text);
    picture_block_end(p);
}

bool sweep_plot(const void *context, const char *image, const char *table, failure *error)
{
    const sweep *s = context;
    picture p;
    if (!picture_begin(&p, image, DATA_STEM_PLOT_CSV, error))
        return false;
    (void)fputs(table, p.data.stream);
    picture_text(&p, "x_column", COLUMNS[x_axis(s)]);
    picture_text(&p, "x_label", LABELS[x_axis(s)]);
    picture_text(&p, "target", sweep_has_target(s) ? magnitude_format(s->target, 2).text : "");
    picture_text(&p, "settings", describe_line(s, 0, false, AS_PHRASE).text);
    picture_text(&p, "line_columns", describe_line(s, 0, true, AS_COLUMN_NAME).text);
    set_lines(&p, "cells", s, AS_CELL);
    set_lines(&p, "titles", s, AS_PHRASE);
    return picture_end(&p, sweep_plot_gp, true, error);
}
