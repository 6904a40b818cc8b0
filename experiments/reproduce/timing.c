/* Time against L. */
#include "experiments/reproduce/figure.h"

extern picture_script reproduce_timing_gp;

static bool compute(figure_job *job, failure *error)
{
    job->setup.engine.threads = 1;
    const round_trip_setup paper = as_in_paper(job->setup);
    (void)fputs("L,paper_inverse_s,paper_forward_s,inverse_s,triangular_s,quadrature_s\n",
                job->table);
    for (int lmax = 8; lmax <= job->lmax; lmax *= 2) {
        const round_trip_case triangular = {lmax, 0, PRECISION_DOUBLE, PRECISION_UNSET,
                                            SPINSHT_METHOD_TRIANGULAR};
        round_trip_case quadrature = triangular;
        quadrature.method = SPINSHT_METHOD_QUADRATURE;
        round_trip_result plain, tuned, stable;
        if (!round_trip_run(&plain, &triangular, &paper, NULL, error) ||
            !round_trip_run(&tuned, &triangular, &job->setup, NULL, error) ||
            !round_trip_run(&stable, &quadrature, &job->setup, NULL, error))
            return false;
        (void)fprintf(job->table, "%d,%.3e,%.3e,%.3e,%.3e,%.3e\n", lmax, plain.inverse_seconds,
                      plain.forward_seconds, tuned.inverse_seconds, tuned.forward_seconds,
                      stable.forward_seconds);
    }
    return true;
}

const figure TIMING_FIGURE = {
    .name = "timing",
    .title = "Time against band limit",
    .caption = "Seconds for one transform in double on one thread, the fastest of five. "
               "Plain loops over a table of &Delta;, as in the paper, approach the slope of "
               "L<sup>3</sup>. With the vector kernel, the Fourier transforms are still much of "
               "the work at these sizes.",
    .compute = compute,
    .script = reproduce_timing_gp,
};
