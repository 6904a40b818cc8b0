/* Where in (l,m) a round trip goes wrong. */
#include "experiments/reproduce/figure.h"

#include "field/signal.h"

extern picture_script reproduce_coefficients_gp;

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

/* Also writes a line with the largest residual. */
static bool add_square(FILE *largest, const figure_job *job, int lmax, failure *error)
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
        (void)fprintf(largest, "%s\n", magnitude_format(found.value[MEASURE_MAX], 2).text);
    }
    map_destroy(&map);
    coefficients_destroy(&back);
    coefficients_destroy(&flm);
    transform_destroy(&t);
    return ok;
}

static bool compute(figure_job *job, failure *error)
{
    (void)fputs("L,l,m,original,residual\n", job->table);
    FILE *largest = picture_block_begin(&job->picture, "largest");
    for (int lmax = 16; lmax <= job->lmax; lmax *= 2)
        if (!add_square(largest, job, lmax, error))
            return false;
    picture_block_end(&job->picture);
    return true;
}

const figure COEFFICIENTS_FIGURE = {
    .name = "coefficients",
    .title = "Original coefficients and residuals",
    .caption = "Magnitudes for one signal and its round trip by the triangular method in double, "
               "on one scale that saturates at &radic;2. The damage starts at the lowest degrees "
               "of the orders near L/&radic;2 and spreads from there.",
    .compute = compute,
    .script = reproduce_coefficients_gp,
};
