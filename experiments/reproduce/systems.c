/* The figures of the linear systems: the paper's example, and condition against order. */
#include "experiments/reproduce/figure.h"

#include "backend/arrays.h"
#include "core/matrix.h"
#include "experiments/cond/conditioning.h"

enum {
    MATRIX_BITS = 128,
    DIGITS = 8
};

static const conditioning_method CORRECT = {.digits = DIGITS, .precision = PRECISION_UNSET};

static void print_matrix(FILE *table, const matrix_family *family, real *row)
{
    (void)fputs("r,l,abs\n", table);
    for (int r = 0; r <= EXAMPLE_LMAX; r++) {
        const matrix_span span = matrix_row(family, row, EXAMPLE_ORDER, r);
        for (int l = span.first; l <= EXAMPLE_LMAX; l += span.step)
            (void)fprintf(table, "%d,%d,%s\n", r, l,
                          magnitude_format(magnitude_of_mpfr(row + l), DIGITS).text);
    }
}

static bool name_conditions(figure_job *job, failure *error)
{
    numbers figures;
    if (!conditioning_compute(&figures, (system_order){EXAMPLE_LMAX, 0, EXAMPLE_ORDER}, &CORRECT,
                              NULL, error))
        return false;
    (void)snprintf(job->variables, sizeof job->variables, "triangle = %.7e\nfull = %.7e\n",
                   numbers_get_double(&figures, SPINSHT_COND2, PART_RE),
                   numbers_get_double(&figures, SPINSHT_COND2_FULL, PART_RE));
    numbers_destroy(&figures);
    return true;
}

static bool compute_matrix(figure_job *job, failure *error)
{
    spinsht_mp_delta *delta = NULL;
    if (!succeeded(spinsht_mp_delta_create(&delta, EXAMPLE_LMAX, MATRIX_BITS, SPINSHT_WIGNER_EXACT),
                   error))
        return false;
    matrix_family *family = matrix_create(delta, EXAMPLE_LMAX, 0);
    real *row = reals_create(EXAMPLE_LMAX + 1, MATRIX_BITS);
    const bool ok = (family && row) || succeeded(SPINSHT_ERR_MEMORY, error);
    if (ok)
        print_matrix(job->table, family, row);
    free(row);
    matrix_destroy(family);
    spinsht_mp_delta_destroy(delta);
    return ok && name_conditions(job, error);
}

const figure MATRIX_FIGURE = {
    .name = "matrix",
    .title = "The matrix of L = 50, m = 38",
    .caption =
        "Left, the triangle that the paper solves, whose diagonal is tiny beside the entries "
        "to its right. Right, all rows of the same matrix: the triangle leaves out those "
        "that hold nearly all of each column. Blank entries are zero.",
    .compute = compute_matrix,
    .width = 1100,
    .height = 580,
    .script = "unset key\n"
              "unset grid\n"
              "set border 15\n"
              "set style fill solid noborder\n"
              "set xrange [37.5:50.5]\n"
              "set xtics 38, 2\n"
              "set xlabel 'column: degree ℓ'\n"
              "set ylabel 'row: frequency r'\n"
              "set cbrange [-12:0]\n"
              "set cbtics 2\n"
              "set format cb powers\n"
              "set cblabel 'magnitude of the entry'\n"
              "set multiplot\n"
              "set margins screen 0.07, screen 0.425, screen 0.12, screen 0.90\n"
              "set yrange [50.5:37.5]\n"
              "set title gprintf('The triangle: κ₂ = %.4t × 10^{%T}', triangle)\n"
              "unset colorbox\n"
              "plot data using 'l':(when(column('r') >= 38, column('r'))):(0.5):(0.5):(lg('abs')) "
              "with boxxyerror fillcolor palette\n"
              "set margins screen 0.515, screen 0.865, screen 0.12, screen 0.90\n"
              "set yrange [50.5:-0.5]\n"
              "set title sprintf('All rows: κ₂ = %.2f', full)\n"
              "set colorbox user origin 0.885, 0.12 size 0.02, 0.78\n"
              "set object rectangle from 37.5, 37.5 to 50.5, 50.5 front fillstyle empty "
              "border lc rgb '#d55e00' lw 3\n"
              "set label 'the triangle' at 38, 48 front textcolor rgb '#d55e00'\n"
              "plot data using 'l':'r':(0.5):(0.5):(lg('abs')) with boxxyerror fillcolor palette\n"
              "unset multiplot\n",
};

static bool add_orders(FILE *table, int lmax, failure *error)
{
    for (system_order order = {lmax, 0, 0}; order.m <= lmax; order.m++) {
        numbers figures;
        if (!conditioning_compute(&figures, order, &CORRECT, NULL, error))
            return false;
        conditioning_print(table, order, &figures, DIGITS, false);
        (void)fputc('\n', table);
        numbers_destroy(&figures);
    }
    return true;
}

static bool compute_condition(figure_job *job, failure *error)
{
    (void)fputs(CONDITIONING_COLUMNS "\n", job->table);
    for (int lmax = 16; lmax <= job->lmax && lmax <= 128; lmax *= 2)
        if (!add_orders(job->table, lmax, error))
            return false;
    return add_orders(job->table, EXAMPLE_LMAX, error);
}

const figure CONDITION_FIGURE = {
    .name = "condition",
    .title = "Condition against order",
    .caption = "The triangle's condition number grows exponentially with L, while that of all rows "
               "stays small. The norm of the triangle's inverse, which sets the error, peaks near "
               "m = L/&radic;2. The paper's 6&times;10<sup>14</sup> for L = 50 is the value at "
               "m = 39, one beyond the order that it names.",
    .compute = compute_condition,
    .width = 1200,
    .height = 540,
    .script = "line(L, name) = when(column('L') == L, lg(name))\n"
              "count = lmax < 128 ? int(log(lmax/16.0)/log(2) + 1.001) : 4\n"
              "set format y powers\n"
              "set xlabel 'order m'\n"
              "set multiplot layout 1, 2\n"
              "set title 'The triangle at several band limits'\n"
              "set ylabel 'condition number κ₂'\n"
              "set xrange [0:8*2**count]\n"
              "set xtics 0, 2**count\n"
              "set ytics word('1 2 5 10', count) + 0\n"
              "plot for [i = count:1:-1] data using 'm':(line(8*2**i, 'cond2')) with lines "
              "lt word('6 3 5 4', i) + 0 lw 2.5 title 'L = '.(8*2**i)\n"
              "set title 'L = 50'\n"
              "unset ylabel\n"
              "set xrange [0:50.6]\n"
              "set yrange [-1:24]\n"
              "set xtics 0, 10\n"
              "set ytics 5\n"
              "marked(m) = when(m == 38 || m == 39, line(50, 'cond2'))\n"
              "tag_x(m) = 27 + 6*(m - 38)\n"
              "tag_y(m) = 10.8 - 3*(m - 38)\n"
              "tag(m, value) = sprintf('m = %d: ', m).gprintf('%.2t × 10^{%T}', value)\n"
              "plot data using 'm':(line(50, 'inv_norm2')) with lines lt 7 lw 1.5 "
              "title 'norm of the inverse', \\\n"
              "    '' using 'm':(line(50, 'cond2')) with linespoints lt 1 ps 0.6 "
              "title 'κ₂ of the triangle', \\\n"
              "    '' using 'm':(line(50, 'cond2_full')) with linespoints lt 2 ps 0.6 "
              "title 'κ₂ of all rows', \\\n"
              "    '' using (m = column('m')):(marked(m)):(tag_x(m) + 4 - m):(tag_y(m) + 0.8 - "
              "marked(m)) "
              "with vectors backhead lt 7 lw 1 notitle, \\\n"
              "    '' using (m = column('m'), tag_x(m)):(tag_y(m) + 0*marked(m)):"
              "(tag(m, column('cond2'))) with labels notitle\n"
              "unset multiplot\n",
};
