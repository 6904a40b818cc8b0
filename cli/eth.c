#include "cli/commands.h"
#include "cli/job.h"

#include "field/operators.h"

static const option BAR = {"bar", 0, NULL, "lower the spin by one, instead of raising it"};

static bool run(const arguments *args, failure *error)
{
    job work;
    coefficients flm = {0}, result = {0};
    const bool ok = job_begin(&work, args, error) &&
                    job_expects(&work, HOLDS_COEFFICIENTS, error) &&
                    coefficients_load(&flm, args->operands[0], &work.read, error) &&
                    operator_eth(&result, &flm, argument(args, &BAR) ? -1 : 1, error) &&
                    coefficients_save(work.output, &result, &work.write, error);
    coefficients_destroy(&result);
    coefficients_destroy(&flm);
    return ok;
}

const command ETH_COMMAND = {
    .name = "eth",
    .usage = "COEFFS",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "raise or lower a field's spin",
    .description = "Applies eth, which multiplies f(l,m) by sqrt((l-s)(l+s+1)) and gives spin s+1; "
                   "or eth-bar, which multiplies it by -sqrt((l+s)(l-s+1)) and gives spin s-1. At "
                   "spin 0 the modulus of either is that of a real field's gradient.",
    .options = {&BAR, OPTIONS_FIELD, &OPTION_THREADS, OPTIONS_TABLES, OPTIONS_WRITE},
    .examples = {"spinsht eth data:earth-topography.csv -o slope.csv",
                 "spinsht random -L 4 | spinsht eth - | spinsht eth - --bar"},
    .run = run,
};
