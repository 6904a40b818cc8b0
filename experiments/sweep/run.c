#include "experiments/sweep/sweep.h"

#include "experiments/runner/scheduler.h"
#include "experiments/sweep/table.h"
#include "experiments/sweep/target.h"
#include "experiments/sweep/warnings.h"

#include <math.h>

static bool compute(const case_task *task, failure *error)
{
    const sweep *s = task->context;
    round_trip_case which = s->cases[task->index];
    round_trip_result result;
    if (sweep_has_target(s)
            ? !target_search(&result, &which, &s->setup, s->target, task->meter, error)
            : !round_trip_run(&result, &which, &s->setup, task->meter, error))
        return false;
    sweep_warn_of_result(s, &which, &result, error);
    sweep_print_row(task->row, &which, &s->setup, &result);
    return true;
}

/* Roughly nanoseconds: L³ for the kernel and L² for the FFTs, each growing with the bits. */
static double cost(const void *context, size_t index)
{
    const round_trip_case *c = ((const sweep *)context)->cases + index;
    const double n = c->lmax + 1, limbs = (double)precision_bits(c->precision) / 64;
    if (c->precision == PRECISION_DOUBLE)
        return 1e5 + n * n * (150 + 0.1 * n);
    return 1e5 + n * n * (150 + n) * (10 + pow(limbs, 1.6));
}

case_list sweep_cases(const sweep *s)
{
    return (case_list){
        .count = s->count,
        .context = s,
        .compute = compute,
        .is_row_of = sweep_is_row_of,
        .cost = cost,
        .kind = "sweep",
        .columns = SWEEP_COLUMNS,
        .describe = sweep_describe,
        .new_key = SWEEP_RULE_KEY,
        .without_new_key =
            "its precisions were chosen by the mean over the trials, so single trials may miss the "
            "target error; run without --resume to choose them again",
        .plot = sweep_plot};
}

bool sweep_run(char **table, const sweep *s, const case_output *to, failure *error)
{
    const case_list cases = sweep_cases(s);
    return cases_run(table, &cases, to, error);
}
