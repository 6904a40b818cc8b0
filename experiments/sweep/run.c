#include "experiments/sweep/sweep.h"

#include "experiments/runner/scheduler.h"
#include "experiments/sweep/table.h"
#include "experiments/sweep/target.h"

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
    if (isinf(result.error[MEASURE_MAX].fraction))
        error_warn(error,
                   "at L = %d the result overflowed double, so its error is inf; -p 53 has the "
                   "same digits and no such limit",
                   which.lmax);
    sweep_print_row(task->row, &which, &s->setup, &result);
    return true;
}

static bool is_row_of(const void *context, size_t index, const char *row)
{
    const sweep *s = context;
    return sweep_row_matches(row, s->cases + index, &s->setup, sweep_has_target(s));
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
    return (case_list){.count = s->count,
                       .context = s,
                       .compute = compute,
                       .is_row_of = is_row_of,
                       .cost = cost,
                       .kind = "sweep",
                       .columns = SWEEP_COLUMNS,
                       .describe = sweep_describe,
                       .plot = sweep_plot};
}

bool sweep_run(char **table, const sweep *s, const case_output *to, failure *error)
{
    const case_list cases = sweep_cases(s);
    return cases_run(table, &cases, to, error);
}
