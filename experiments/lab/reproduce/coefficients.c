/* Where in (l,m) a round trip goes wrong. */
#include "experiments/lab/reproduce/exhibit.h"

#include "experiments/signal.h"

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

static bool add_square(const sheet *s, int lmax, io_error *error)
{
    spinsht_options engine = as_in_paper(s->setup).engine;
    engine.method = SPINSHT_METHOD_TRIANGULAR;
    transform t = {0};
    coefficients flm = {0}, back = {0};
    sphere_map map = {0};
    const bool ok = signal_create(&flm, lmax, 0, true, s->setup.seed, PRECISION_DOUBLE, error) &&
                    transform_create(&t, lmax, 0, PRECISION_DOUBLE, NULL, &engine, error) &&
                    transform_inverse(&map, &t, &flm, error) &&
                    transform_forward_unchecked(&back, &t, &map, error);
    if (ok)
        print_square(s->table, &flm, &back);
    map_destroy(&map);
    coefficients_destroy(&back);
    coefficients_destroy(&flm);
    transform_destroy(&t);
    return ok;
}

static bool compute(sheet *s, io_error *error)
{
    (void)fputs("L,l,m,original,residual\n", s->table);
    for (int lmax = 16; lmax <= s->lmax; lmax *= 2)
        if (!add_square(s, lmax, error))
            return false;
    return true;
}

const exhibit COEFFICIENTS_EXHIBIT = {
    .name = "coefficients",
    .title = "Original coefficients and residuals",
    .caption = "Magnitudes for one signal and its round trip by the triangular method in double, "
               "on one scale that saturates at &radic;2. The damage starts at the lowest degrees "
               "of the orders near L/&radic;2 and spreads from there.",
    .compute = compute,
    .width = 1320,
    .height = 1000,
    .script =
        "set datafile missing\n"
        "unset key\n"
        "unset grid\n"
        "set cbrange [0:sqrt(2)]\n"
        "set cbtics ('0' 0, '0.5' 0.5, '1' 1, '≥ √2' sqrt(2))\n"
        "set cblabel 'magnitude' offset -1.5\n"
        "set xlabel 'order m' offset 0, 0.5\n"
        "set multiplot\n"
        "row = 0\n"
        "do for [i = 0:5] {\n"
        "    L = 16*2**i\n"
        "    if (L > lmax) { break }\n"
        "    set xrange [-0.5:L + 0.5]\n"
        "    set yrange [-0.5:L + 0.5]\n"
        "    set xtics 0, L/2\n"
        "    set ytics 0, L/2\n"
        "    do for [k = 0:1] {\n"
        "        x = 0.06 + 0.445*(i/3) + 0.205*k\n"
        "        y = 0.725 - 0.33*(i % 3)\n"
        "        set margins screen x, screen x + 0.175, screen y, screen y + 0.231\n"
        "        set title sprintf('%s, L = %d', k ? 'Residual' : 'Original', L) offset 0, -0.6\n"
        "        set ylabel (k || i > 2 ? '' : 'degree ℓ')\n"
        "        set format y (k ? '' : '%g')\n"
        "        unset colorbox\n"
        "        if (i + k == 0) { set colorbox user origin 0.92, 0.065 size 0.016, 0.891 }\n"
        "        plot data every ::row::row + (L + 1)**2 - 1 using 'm':'l':"
        "(v = column(k ? 'residual' : 'original'), v > 2 ? 2 : v) with image\n"
        "    }\n"
        "    row = row + (L + 1)**2\n"
        "}\n"
        "unset multiplot\n",
};
