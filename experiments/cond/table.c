#include "experiments/cond/table.h"

#include "experiments/runner/scheduler.h"

static bool compute(const case_task *task, failure *error)
{
    const cond_table *t = task->context;
    const system_order order = t->orders[task->index];
    numbers figures;
    if (!conditioning_compute(&figures, order, &t->method, task->meter, error))
        return false;
    conditioning_print(task->row, order, &figures, t->method.digits);
    numbers_destroy(&figures);
    return true;
}

static bool is_row_of(const void *context, size_t index, const char *row)
{
    const cond_table *t = context;
    return conditioning_row_matches(row, t->orders[index]);
}

/* Counts the work on A's entries, and an n³ term that is small by default, being done in double. */
static double cost(const void *context, size_t index)
{
    const cond_table *t = context;
    const system_order o = t->orders[index];
    const double blocks = o.m == 0 || o.spin == 0 ? 2 : 1, n = system_order_size(o);
    const double cubic = t->method.precision == PRECISION_UNSET ? 0.002 : 1;
    return n * (o.lmax + 1) / blocks + cubic * n * n * n / (blocks * blocks);
}

case_list cond_table_cases(const cond_table *t)
{
    return (case_list){.count = t->count,
                       .context = t,
                       .compute = compute,
                       .is_row_of = is_row_of,
                       .cost = cost,
                       .kind = "cond",
                       .columns = CONDITIONING_COLUMNS,
                       .describe = cond_table_describe,
                       .plot = cond_table_plot,
                       .workers = t->threads};
}

bool cond_table_run(char **text, const cond_table *t, const case_output *to, failure *error)
{
    const case_list cases = cond_table_cases(t);
    return cases_run(text, &cases, to, error);
}
