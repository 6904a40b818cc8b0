#include "cli/commands.h"
#include "cli/job.h"
#include "cli/results.h"

#include "field/operators.h"
#include "io/formats/spectrum.h"
#include "plot/field.h"

static bool run(const arguments *args, failure *error)
{
    job work;
    results_target to;
    coefficients flm = {0};
    numbers cl = {0};
    field_plot plot = {argument(args, &OPTION_PLOT), args->operands[0], false};
    const bool ok = picture_possible(plot.image, DATA_IMAGE_CSV, error) &&
                    job_begin(&work, args, error) && results_target_of(&to, args, error) &&
                    coefficients_load(&flm, args->operands[0], &work.read, error) &&
                    operator_spectrum(&cl, &flm, error) &&
                    spectrum_write(&to, &cl, &flm, &work.write.origin, error) &&
                    (!plot.image || plot_spectrum(&plot, &cl, error));
    numbers_destroy(&cl);
    coefficients_destroy(&flm);
    return ok;
}

const command SPECTRUM_COMMAND = {
    .name = "spectrum",
    .usage = "COEFFS",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "a field's angular power spectrum",
    .description = "Writes l,cl, where cl is the mean of |f(l,m)|^2 over the 2l+1 orders.",
    .options = {OPTIONS_FIELD, &OPTION_THREADS, OPTIONS_TABLES, &OPTION_PLOT, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT},
    .examples = {"spinsht spectrum data:earth-topography.csv -L 8",
                 "spinsht spectrum data:earth-topography.csv -o cl.csv --plot cl.png"},
    .run = run,
};
