#include "experiments/predict/table.h"

#include "core/options.h"
#include "experiments/runner/scheduler.h"

#include <stdlib.h>

static bool compute(const case_task *task, failure *error)
{
    const predict_table *t = task->context;
    const system_order o = t->orders[task->index];
    double figures[SPINSHT_PREDICTION_FIGURES];
    if (!succeeded(spinsht_predict(figures, o.lmax, o.spin, o.m), error))
        return false;
    (void)fprintf(task->row, "%d,%d,%d,%.13g,%.2f,%.2f", o.lmax, o.spin, o.m, figures[SPINSHT_RATE],
                  figures[SPINSHT_LOG2_INV_NORM2], figures[SPINSHT_BITS_LOST]);
    return true;
}

static double cost(const void *context, size_t index)
{
    const predict_table *t = context;
    return system_order_size(t->orders[index]);
}

static void describe(results *table, const void *context)
{
    const predict_table *t = context;
    results_provenance(table, &(provenance){.command = t->command});
}

bool predict_table_run(const predict_table *t, const spinsht_options *options,
                       const case_output *to, failure *error)
{
    spinsht_options resolved;
    if (!succeeded(options_resolve(&resolved, options), error))
        return false;
    const case_list cases = {.count = t->count,
                             .context = t,
                             .compute = compute,
                             .cost = cost,
                             .kind = "predict",
                             .columns = "L,spin,m,rate,log2_inv_norm2,bits_lost",
                             .describe = describe,
                             .plot = predict_table_plot,
                             .workers = resolved.threads};
    char *text = NULL;
    const bool ok = cases_run(&text, &cases, to, error);
    free(text);
    return ok;
}
