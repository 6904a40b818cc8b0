#include "experiments/cond/table.h"

#include "experiments/runner/scheduler.h"

#include <math.h>

typedef struct {
    char text[16];
} row_ending;

conditioning_method cond_table_method(const cond_table *t, size_t index)
{
    conditioning_method method = t->method;
    if (t->extra.count)
        method.extra_rows = (int)t->extra.values[index % t->extra.count];
    return method;
}

static row_ending ending_of(const cond_table *t, size_t index)
{
    row_ending ending = {""};
    if (t->extra.count)
        (void)snprintf(ending.text, sizeof ending.text, ",%d",
                       cond_table_method(t, index).extra_rows);
    return ending;
}

static bool compute(const case_task *task, failure *error)
{
    const cond_table *t = task->context;
    const system_order order = t->orders[task->index];
    const conditioning_method method = cond_table_method(t, task->index);
    numbers figures = {0}, radii = {0};
    const bool ok = method.certify
                        ? conditioning_certify(&figures, &radii, order, &method, task->meter, error)
                        : conditioning_compute(&figures, order, &method, task->meter, error);
    if (ok) {
        conditioning_print(task->row, order, &figures, method.digits);
        (void)fputs(ending_of(t, task->index).text, task->row);
    }
    if (ok && method.certify)
        conditioning_print_radii(task->row, &figures, &radii, method.digits);
    numbers_destroy(&figures);
    numbers_destroy(&radii);
    return ok;
}

static bool is_row_of(const void *context, size_t index, const char *row)
{
    const cond_table *t = context;
    return conditioning_row_matches(row, t->orders[index], ending_of(t, index).text,
                                    t->method.certify);
}

/* Counts the work on A's entries and on the extra rows, and an n³ term that is small by default,
 * being done in double. */
static double cost(const void *context, size_t index)
{
    const cond_table *t = context;
    const system_order o = t->orders[index];
    const double blocks = o.m == 0 || o.spin == 0 ? 2 : 1, n = system_order_size(o);
    const double cubic = t->method.precision == PRECISION_UNSET && !t->method.certify ? 0.002 : 1;
    const double extra = fmin(cond_table_method(t, index).extra_rows, o.lmax + 1 - n);
    return n * (o.lmax + 1) / blocks +
           (cubic * n * n + 0.2 * extra * (n + extra)) * n / (blocks * blocks);
}

case_list cond_table_cases(const cond_table *t)
{
    static const char *const columns[2][2] = {
        {CONDITIONING_COLUMNS, CONDITIONING_COLUMNS CONDITIONING_RADII},
        {CONDITIONING_COLUMNS ",extra_rows",
         CONDITIONING_COLUMNS ",extra_rows" CONDITIONING_RADII}};
    return (case_list){.count = t->count,
                       .context = t,
                       .compute = compute,
                       .is_row_of = is_row_of,
                       .cost = cost,
                       .kind = "cond",
                       .columns = columns[t->extra.count > 0][t->method.certify],
                       .describe = cond_table_describe,
                       .plot = cond_table_plot,
                       .workers = t->threads};
}

bool cond_table_run(char **text, const cond_table *t, const case_output *to, failure *error)
{
    const case_list cases = cond_table_cases(t);
    return cases_run(text, &cases, to, error);
}
