/* Where in (l,m) a round trip goes wrong. */
#include "experiments/reproduce/figure.h"

#include "field/signal.h"

#include <string.h>

/* Pixels: each band limit has a pair of panels, and the colour bar stands beside them all. */
enum {
    PAIR_WIDTH = 588,
    PAIR_HEIGHT = 330,
    BAR_WIDTH = 144,
    TOP_MARGIN = 10
};

/* The whole square, which gnuplot needs for an image; there is nothing at m > l. */
static void print_square(FILE *table, const coefficients *flm, const coefficients *back)
{
    for (int l = 0; l <= flm->lmax; l++) {
        for (int m = 0; m <= l; m++) {
            const size_t at = coefficient_index(l, m);
            const magnitude residual = magnitude_between(&flm->values, at, &back->values, at);
            (void)fprintf(table, "%d,%d,%d,%s,%s\n", flm->lmax, l, m,
                          magnitude_format(magnitude_at(&flm->values, at), 3).text,
                          magnitude_format(residual, 3).text);
        }
        for (int m = l + 1; m <= flm->lmax; m++)
            (void)fprintf(table, "%d,%d,%d,NaN,NaN\n", flm->lmax, l, m);
    }
}

static bool add_square(magnitude *largest, const figure_job *job, int lmax, failure *error)
{
    spinsht_options engine = as_in_paper(job->setup).engine;
    engine.method = SPINSHT_METHOD_TRIANGULAR;
    transform t = {0};
    coefficients flm = {0}, back = {0};
    sphere_map map = {0};
    measures found;
    const bool ok = signal_create(&flm, lmax, 0, true, job->setup.seed, PRECISION_DOUBLE, error) &&
                    transform_create(&t, lmax, 0, PRECISION_DOUBLE, NULL, &engine, error) &&
                    transform_inverse(&map, &t, &flm, error) &&
                    transform_forward_unchecked(&back, &t, &map, error) &&
                    measures_of_coefficients(&found, &flm, &back, error);
    if (ok) {
        print_square(job->table, &flm, &back);
        *largest = found.value[MEASURE_MAX];
    }
    map_destroy(&map);
    coefficients_destroy(&back);
    coefficients_destroy(&flm);
    transform_destroy(&t);
    return ok;
}

static bool compute(figure_job *job, failure *error)
{
    char residuals[128] = "";
    int pairs = 0;
    (void)fputs("L,l,m,original,residual\n", job->table);
    for (int lmax = 16; lmax <= job->lmax; lmax *= 2, pairs++) {
        magnitude largest;
        if (!add_square(&largest, job, lmax, error))
            return false;
        const size_t used = strlen(residuals);
        (void)snprintf(residuals + used, sizeof residuals - used, " %.12s",
                       magnitude_format(largest, 2).text);
    }
    const int columns = pairs == 1 || pairs == 3 ? 1 : 2, rows = (pairs + columns - 1) / columns;
    job->width = columns * PAIR_WIDTH + BAR_WIDTH;
    job->height = rows * PAIR_HEIGHT + TOP_MARGIN;
    (void)snprintf(job->variables, sizeof job->variables,
                   "largest = '%s'\nrows = %d\npair_width = %d\npair_height = %d\n", residuals,
                   rows, PAIR_WIDTH, PAIR_HEIGHT);
    return true;
}

const figure COEFFICIENTS_FIGURE = {
    .name = "coefficients",
    .title = "Original coefficients and residuals",
    .caption = "Magnitudes for one signal and its round trip by the triangular method in double, "
               "on one scale that saturates at &radic;2. The damage starts at the lowest degrees "
               "of the orders near L/&radic;2 and spreads from there.",
    .compute = compute,
    .script =
        "set datafile missing\n"
        "unset key\n"
        "unset grid\n"
        "set cbrange [0:sqrt(2)]\n"
        "set cbtics ('0' 0, '0.5' 0.5, '1' 1, '≥ √2' sqrt(2))\n"
        "set cblabel 'magnitude' offset (rows == 1 ? 0 : -1.5)\n"
        "set xlabel 'order m' offset 0, 0.5\n"
        "capped(v) = v > 2 ? 2 : v\n"
        "# SVG viewers would blur the small images, so those are drawn square by square.\n"
        "draw = \"plot data every ::row::row + (L + 1)**2 - 1 using 'm':'l':"
        "(capped(column(k ? 'residual' : 'original'))) with image\"\n"
        "set multiplot\n"
        "row = 0\n"
        "do for [i = 0:words(largest) - 1] {\n"
        "    L = 16*2**i\n"
        "    set xrange [-0.5:L + 0.5]\n"
        "    set yrange [-0.5:L + 0.5]\n"
        "    set xtics 0, L/2\n"
        "    set ytics 0, L/2\n"
        "    do for [k = 0:1] {\n"
        "        x = 79 + pair_width*(i/rows) + 271*k\n"
        "        y = 65 + pair_height*(rows - 1 - i % rows)\n"
        "        set margins screen x/width, screen (x + 231)/width, screen y/height, screen (y + "
        "231)/height\n"
        "        set title sprintf('%s, L = %d', k ? 'Residual' : 'Original', L) offset 0, -0.6\n"
        "        set ylabel (k || i >= rows ? '' : 'degree ℓ')\n"
        "        set format y (k ? '' : '%g')\n"
        "        unset colorbox\n"
        "        if (i + k == 0) { set colorbox user origin 1 - 106/width, 65/height size "
        "21/width, 1 - 109/height }\n"
        "        set label 1 (k ? \"largest\\n\".gprintf('%.1t × 10^{%T}', real(word(largest, i + "
        "1))) : '') at graph 0.97, 0.2 right\n"
        "        eval draw.(GPVAL_TERM eq 'svg' && L <= 64 ? ' pixels' : '')\n"
        "    }\n"
        "    row = row + (L + 1)**2\n"
        "}\n"
        "unset multiplot\n",
};
