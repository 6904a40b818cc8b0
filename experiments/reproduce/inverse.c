/* The inverse transform alone, in double against high precision. */
#include "experiments/reproduce/figure.h"

#include "field/signal.h"

extern picture_script reproduce_inverse_gp;

enum {
    REFERENCE_BITS = 100
};

static bool add_row(FILE *table, const coefficients *flm, const sphere_map *reference,
                    spinsht_options engine, failure *error)
{
    sphere_map map = {0};
    measures found;
    const bool ok = transform_inverse_once(&map, flm, PRECISION_DOUBLE, &engine, error) &&
                    measures_of_numbers(&found, &reference->values, &map.values, 0, error);
    map_destroy(&map);
    if (!ok)
        return false;
    (void)fprintf(table, "%d,%d,%s", flm->lmax, flm->spin, wigner_name(engine.wigner));
    measures_print(table, found.value);
    (void)fputc('\n', table);
    return true;
}

static bool add_rows(const figure_job *job, int lmax, int spin, failure *error)
{
    coefficients flm = {0};
    sphere_map reference = {0};
    const bool ok =
        signal_create(&flm, lmax, spin, spin == 0, job->setup.seed, PRECISION_DOUBLE, error) &&
        transform_inverse_once(&reference, &flm, REFERENCE_BITS, &job->setup.engine, error) &&
        add_row(job->table, &flm, &reference, job->setup.engine, error) &&
        (spin != 0 || add_row(job->table, &flm, &reference, as_in_paper(job->setup).engine, error));
    map_destroy(&reference);
    coefficients_destroy(&flm);
    return ok;
}

static bool compute(figure_job *job, failure *error)
{
    picture_integer(&job->picture, "last", last_power(job));
    (void)fputs("L,spin,wigner," MEASURE_COLUMNS "\n", job->table);
    for (int lmax = 8; lmax <= job->lmax; lmax *= 2)
        if (!add_rows(job, lmax, 0, error) || !add_rows(job, lmax, 2, error))
            return false;
    return true;
}

const figure INVERSE_FIGURE = {
    .name = "inverse",
    .title = "The inverse transform alone",
    .caption = "Maps made in double against the same made with 100 bits. The paper expected the "
               "inverse transform to be stable but had nothing to check it with.",
    .compute = compute,
    .script = reproduce_inverse_gp,
};
