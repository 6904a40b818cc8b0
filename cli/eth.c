#include "cli/commands.h"
#include "cli/each_field.h"

#include "field/operators.h"

static const option BAR = {"bar", 0, NULL, "lower the spin by one, instead of raising it"};

static bool shift_spin(any_field *result, const any_field *given, const job *work, void *context,
                       failure *error)
{
    (void)context;
    return operator_eth(&result->flm, &given->flm, argument(work->args, &BAR) ? -1 : 1, error);
}

static bool run(const arguments *args, failure *error)
{
    static const field_work what = {HOLDS_COEFFICIENTS, HOLDS_COEFFICIENTS, shift_spin, NULL};
    job work;
    return job_begin(&work, args, error) && job_expects(&work, HOLDS_COEFFICIENTS, error) &&
           each_field(&what, NULL, &work, error);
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
