#include "experiments/cond/table.h"

#include "base/buffer.h"

#include <stdlib.h>

static bool compute(const case_task *task, failure *error)
{
    const survey *s = task->context;
    const linear_order order = s->orders[task->index];
    numbers figures;
    if (!conditioning_compute(&figures, order, &s->method, task->fraction, error))
        return false;
    conditioning_print(task->row, order, &figures, s->method.digits, s->json);
    numbers_destroy(&figures);
    return true;
}

static bool owns(const void *context, size_t index, const char *row)
{
    const survey *s = context;
    return conditioning_row_matches(row, s->orders[index], s->json);
}

/* The operations on A's entries, and the n³ that are far cheaper when they are done in double. */
static double cost(const void *context, size_t index)
{
    const survey *s = context;
    const linear_order o = s->orders[index];
    const double blocks = o.m == 0 || o.spin == 0 ? 2 : 1, n = linear_order_size(o);
    const double cubic = s->method.precision == PRECISION_UNSET ? 0.002 : 1;
    return n * (o.lmax + 1) / blocks + cubic * n * n * n / (blocks * blocks);
}

bool survey_cases(case_list *cases, char **header, const survey *s, failure *error)
{
    buffer text = {0};
    *header = NULL;
    if (!buffer_open(&text, error))
        return false;
    survey_print_header(text.stream, s);
    const bool ok = buffer_close(&text, error);
    *header = text.text;
    *cases = (case_list){.count = s->count,
                         .context = s,
                         .compute = compute,
                         .owns = owns,
                         .cost = cost,
                         .header = *header,
                         .separator = s->json ? "," : NULL,
                         .footer = s->json ? "]\n}\n" : NULL,
                         .lanes = s->threads};
    return ok;
}

bool survey_run(char **table, const survey *s, const case_output *to, failure *error)
{
    case_list cases;
    char *header = NULL;
    const bool ok = survey_cases(&cases, &header, s, error) && cases_run(table, &cases, to, error);
    free(header);
    return ok;
}
