#include "plot/pictures.h"

#include "base/allocate.h"
#include "field/magnitude.h"

#include <math.h>
#include <stdlib.h>

enum {
    MAX_CELLS = 512 /* degrees across a picture; beyond that a cell shows the largest of several */
};

bool picture_draw(picture *p, const picture_recipe *recipe, void *subject, failure *error)
{
    char *data_path = string_format(error, "%s.csv", p->image);
    output data;
    gnuplot plot;
    bool ok =
        data_path && gnuplot_check_name(p->image, error) && output_open(&data, data_path, error);
    if (ok)
        recipe->data(data.stream, subject);
    ok = ok && output_close(&data, true, error) &&
         gnuplot_begin(&plot, p->image, recipe->width, recipe->height, error);
    if (ok) {
        gnuplot_label(plot.stream, "title", p->title);
        (void)fputs("unset key\nset tics out nomirror\n", plot.stream);
        recipe->script(plot.stream, data_path, subject);
        ok = gnuplot_finish(&plot, error);
        p->drawn = plot.drawn;
    }
    free(data_path);
    return ok;
}

void picture_cell(FILE *stream, picture_range *range, double value, bool ends_row)
{
    if (isfinite(value)) {
        *range = (picture_range){fmin(range->low, value), fmax(range->high, value)};
        (void)fprintf(stream, "%.7g", value);
    } else {
        (void)fputs("1e38", stream);
    }
    (void)fputc(ends_row ? '\n' : ',', stream);
}

void picture_set_range(FILE *script, const char *axis, picture_range range)
{
    if (range.low > range.high)
        range = (picture_range){0, 0};
    const double size = fmax(fabs(range.low), fabs(range.high));
    const double margin = range.high - range.low > 1e-5 * size ? 0 : size > 0 ? size / 10 : 1;
    (void)fprintf(script, "set %srange [%.7e:%.7e]\n", axis, range.low - margin,
                  range.high + margin);
}

typedef struct {
    const coefficients *flm;
    int cell;   /* degrees and orders along a cell's side */
    int lowest; /* order */
    picture_range range;
} triangle;

static double largest_in_cell(const triangle *t, int l0, int m0)
{
    magnitude largest = {0};
    for (int l = l0; l < l0 + t->cell && l <= t->flm->lmax; l++)
        for (int m = m0; m < m0 + t->cell; m++) {
            const magnitude size =
                abs(m) <= l ? magnitude_at(&t->flm->values, coefficient_index(l, m)) : largest;
            largest = magnitude_less(largest, size) ? size : largest;
        }
    return magnitude_log10(largest);
}

/* gnuplot's images have at least two rows and columns, so an empty one is added to each. */
static void triangle_data(FILE *stream, void *subject)
{
    triangle *t = subject;
    const int lmax = t->flm->lmax;
    (void)fprintf(
        stream,
        "# log10|f(l,m)|, or 1e38 for none: rows from l = 0, columns from m = %d, in steps of %d\n",
        t->lowest, t->cell);
    for (int l = 0; l <= lmax + t->cell; l += t->cell)
        for (int m = t->lowest; m <= lmax + t->cell; m += t->cell)
            picture_cell(stream, &t->range, largest_in_cell(t, l, m), m > lmax);
}

static void triangle_script(FILE *stream, const char *data_path, const void *subject)
{
    const triangle *t = subject;
    const double end = t->flm->lmax + 0.5, middle = (t->cell - 1) / 2.0;
    picture_set_range(stream, "x", (picture_range){t->lowest - 0.5, end});
    picture_set_range(stream, "y", (picture_range){-0.5, end});
    picture_set_range(stream, "cb", t->range);
    if (t->flm->lmax < 8)
        (void)fputs("set xtics 1\nset ytics 1\n", stream);
    (void)fputs(
        "set xlabel 'order m'\nset ylabel 'degree l'\nset cblabel 'log_{10} |f(l,m)|'\nplot ",
        stream);
    gnuplot_file(stream, data_path);
    (void)fprintf(stream,
                  " matrix using (%g + %d * $1):(%g + %d * $2):" PICTURE_CELL("3") " with image\n",
                  t->lowest + middle, t->cell, middle, t->cell);
}

bool picture_coefficients(picture *p, const coefficients *flm, failure *error)
{
    const picture_recipe recipe = {flm->real ? 800 : 1100, 680, triangle_data, triangle_script};
    triangle t = {
        flm, flm->lmax / MAX_CELLS + 1, flm->real ? 0 : -flm->lmax, {INFINITY, -INFINITY}};
    return picture_draw(p, &recipe, &t, error);
}

typedef struct {
    const numbers *cl;
    picture_range range;
} curve;

static void curve_data(FILE *stream, void *subject)
{
    curve *c = subject;
    (void)fputs("# l, log10 cl; 1e38 where cl is 0\n", stream);
    for (size_t l = 0; l < c->cl->count; l++) {
        (void)fprintf(stream, "%zu,", l);
        picture_cell(stream, &c->range, magnitude_log10(magnitude_at(c->cl, l)), true);
    }
}

static void curve_script(FILE *stream, const char *data_path, const void *subject)
{
    const curve *c = subject;
    picture_set_range(stream, "x", (picture_range){0, (double)c->cl->count - 1});
    picture_set_range(stream, "y", (picture_range){c->range.low - 0.3, c->range.high + 0.3});
    (void)fputs("set grid\nset xlabel 'degree l'\nset ylabel 'log_{10} C_l'\nplot ", stream);
    gnuplot_file(stream, data_path);
    (void)fputs(
        "  using 1:" PICTURE_CELL("2") " with linespoints pt 7 ps 0.5 lw 1.5 lc '#3b528b'\n",
        stream);
}

bool picture_spectrum(picture *p, const numbers *cl, failure *error)
{
    static const picture_recipe recipe = {900, 600, curve_data, curve_script};
    curve c = {cl, {INFINITY, -INFINITY}};
    return picture_draw(p, &recipe, &c, error);
}
