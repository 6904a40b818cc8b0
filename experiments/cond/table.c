#include "experiments/cond/table.h"

#include "base/buffer.h"
#include "experiments/runner/scheduler.h"

#include <stdlib.h>

static bool compute(const case_task *task, failure *error)
{
    const cond_table *t = task->context;
    const system_order order = t->orders[task->index];
    numbers figures;
    if (!conditioning_compute(&figures, order, &t->method, task->fraction, error))
        return false;
    conditioning_print(task->row, order, &figures, t->method.digits, t->json);
    numbers_destroy(&figures);
    return true;
}

static bool is_row_of(const void *context, size_t index, const char *row)
{
    const cond_table *t = context;
    return conditioning_row_matches(row, t->orders[index], t->json);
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

bool cond_table_cases(case_list *cases, char **header, const cond_table *t, failure *error)
{
    buffer text = {0};
    *header = NULL;
    if (!buffer_open(&text, error))
        return false;
    cond_table_print_header(text.stream, t);
    const bool ok = buffer_close(&text, error);
    *header = text.text;
    *cases = (case_list){.count = t->count,
                         .context = t,
                         .compute = compute,
                         .is_row_of = is_row_of,
                         .cost = cost,
                         .header = *header,
                         .separator = t->json ? "," : NULL,
                         .footer = t->json ? "]\n}\n" : NULL,
                         .plot = cond_table_plot,
                         .workers = t->threads};
    return ok;
}

bool cond_table_run(char **text, const cond_table *t, const case_output *to, failure *error)
{
    case_list cases;
    char *header = NULL;
    const bool ok =
        cond_table_cases(&cases, &header, t, error) && cases_run(text, &cases, to, error);
    free(header);
    return ok;
}
