/* The figures whose tables are a sweep's: error against L and against precision. */
#include "experiments/reproduce/figure.h"

#include "base/minmax.h"
#include "experiments/sweep/table.h"

extern picture_script reproduce_errors_gp, reproduce_methods_gp, reproduce_precision_gp;

#define TRIANGULAR SPINSHT_METHOD_TRIANGULAR
#define QUADRATURE SPINSHT_METHOD_QUADRATURE

static bool add_row(const figure_job *job, round_trip_case which, failure *error)
{
    round_trip_result result;
    if (!round_trip_run(&result, &which, &job->setup, NULL, error))
        return false;
    sweep_print_row(job->table, &which, &job->setup, &result);
    (void)fputc('\n', job->table);
    return true;
}

static bool compute_errors(figure_job *job, failure *error)
{
    picture_integer(&job->picture, "last", last_power(job));
    job->setup = as_in_paper(job->setup);
    (void)fputs(SWEEP_COLUMNS "\n", job->table);
    for (int lmax = 8; lmax <= job->lmax; lmax *= 2)
        if (!add_row(job, (round_trip_case){lmax, 0, PRECISION_DOUBLE, PRECISION_UNSET, TRIANGULAR},
                     error))
            return false;
    return true;
}

const figure ERRORS_FIGURE = {
    .name = "errors",
    .title = "The five errors of a round trip",
    .caption = "The triangular method in double, with the paper's table of &Delta;, averaged over "
               "five signals. The median lags, since at "
               "first only a few coefficients are ruined.",
    .compute = compute_errors,
    .script = reproduce_errors_gp,
};

static bool compute_methods(figure_job *job, failure *error)
{
    static const round_trip_case lines[] = {{0, 0, PRECISION_DOUBLE, PRECISION_UNSET, TRIANGULAR},
                                            {0, 0, 256, PRECISION_DOUBLE, TRIANGULAR},
                                            {0, 0, 128, PRECISION_UNSET, TRIANGULAR},
                                            {0, 0, 256, PRECISION_UNSET, TRIANGULAR},
                                            {0, 0, PRECISION_DOUBLE, PRECISION_UNSET, QUADRATURE}};
    const int last = int_min(job->lmax, 128);
    job->setup.trials = 2;
    picture_integer(&job->picture, "last", last);
    (void)fputs(SWEEP_COLUMNS "\n", job->table);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        round_trip_case which = lines[i];
        for (which.lmax = 8; which.lmax <= last; which.lmax += 8)
            if (!add_row(job, which, error))
                return false;
    }
    return true;
}

const figure METHODS_FIGURE = {
    .name = "methods",
    .title = "The stable method beside the paper's",
    .caption = "The triangular method loses bits at the same rate at every precision, so more bits "
               "only put off its failure, and not even that if the samples pass through double. "
               "Quadrature, on the same samples, stays at rounding error.",
    .compute = compute_methods,
    .script = reproduce_methods_gp,
};

static bool compute_precision(figure_job *job, failure *error)
{
    const int last = int_min(job->lmax, 64);
    const round_trip_case lines[] = {{last, 0, 0, PRECISION_DOUBLE, TRIANGULAR},
                                     {last, 0, 0, PRECISION_UNSET, TRIANGULAR},
                                     {last / 2, 0, 0, PRECISION_UNSET, TRIANGULAR},
                                     {last / 4, 0, 0, PRECISION_UNSET, TRIANGULAR},
                                     {last, 0, 0, PRECISION_UNSET, QUADRATURE}};
    job->setup.trials = 2;
    picture_integer(&job->picture, "last", last);
    (void)fputs(SWEEP_COLUMNS "\n", job->table);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        round_trip_case which = lines[i];
        for (which.precision = 32; which.precision <= 256; which.precision += 16)
            if (!add_row(job, which, error))
                return false;
    }
    return true;
}

const figure PRECISION_FIGURE = {
    .name = "precision",
    .title = "Error against precision",
    .caption = "Each bit halves the error, from a start that L sets. Once the samples have been "
               "rounded to double, further bits in the arithmetic gain nothing.",
    .compute = compute_precision,
    .script = reproduce_precision_gp,
};
