#include "cli/commands.h"
#include "cli/list.h"
#include "cli/progress.h"
#include "cli/results.h"
#include "cli/shared.h"
#include "cli/table_view.h"

#include "experiments/predict/table.h"

#include <stdlib.h>

static const option ORDERS = {"order", 'm', "LIST", "the orders (default: all from 0 to L)"};

static bool read_cases(predict_table *t, const arguments *args, failure *error)
{
    const long top = SPINSHT_MAX_LMAX;
    list lmax = {0}, spins = {0}, orders = {0};
    const bool ok =
        argument_required(args, &OPTION_LMAX_LIST, error) &&
        argument_list(&lmax, args, &OPTION_LMAX_LIST, NULL, 0, top, error) &&
        argument_list(&spins, args, &OPTION_SPIN_LIST, "0", -top, top, error) &&
        argument_list(&orders, args, &ORDERS, NULL, -top, top, error) &&
        order_list_create(&t->orders, &t->count, (integer_list){lmax.values, lmax.count},
                          (integer_list){spins.values, spins.count},
                          (integer_list){orders.values, orders.count}, 1, error);
    list_destroy(&lmax);
    list_destroy(&spins);
    list_destroy(&orders);
    return ok;
}

static bool run(const arguments *args, failure *error)
{
    results_target target;
    spinsht_options engine;
    if (!results_target_of(&target, args, error) || !shared_engine(&engine, args, error))
        return false;
    predict_table t = {.command = args->line};
    const case_output to = {.path = target.path,
                            .image = argument(args, &OPTION_PLOT),
                            .format = target.format,
                            .whole = true,
                            .report = progress_for(args)};
    const bool ok = table_view_of(&t.view, args, error) &&
                    predict_table_plot_possible(to.image, &t, error) &&
                    read_cases(&t, args, error) && predict_table_run(&t, &engine, &to, error);
    free(t.orders);
    return ok;
}

const command PREDICT_COMMAND = {
    .name = "predict",
    .usage = "-L LIST [-s LIST] [-m LIST]",
    .summary = "the bits that each order will lose, without a transform",
    .description =
        "For each L, spin and order, gives the rate in bits a degree at which the inverse of the "
        "triangle T grows; log2 of that inverse's 2-norm, within 1 bit; and the bits that the "
        "order typically loses in a round trip by the triangular method, within 4 bits from L = "
        "16 on, at a precision above that loss. Each row takes O(L) operations. A LIST is 8,16,50 "
        "or 8:64:8 or 8:512:x2.",
    .options = {&OPTION_LMAX_LIST, &OPTION_SPIN_LIST, &ORDERS, &OPTION_THREADS, &OPTION_OUTPUT,
                &OPTION_RESULTS_FORMAT, OPTIONS_TABLE_PLOT},
    .examples = {"spinsht predict -L 50 -m 38,39", "spinsht predict -L 100000 -s 0,2 -m 70711",
                 "spinsht predict -L 16:128:x2 -o loss.json",
                 "spinsht predict -L 64 -s 0:64 -o loss.csv --plot rate.pdf --plot-column rate"},
    .run = run,
};
