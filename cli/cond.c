#include "cli/commands.h"
#include "cli/list.h"
#include "cli/progress.h"
#include "cli/results.h"
#include "cli/shared.h"
#include "cli/table_view.h"

#include "experiments/cond/table.h"
#include "field/certify.h"

#include <stdlib.h>

enum {
    DEFAULT_DIGITS = 12
};

static const option ORDERS = {"order", 'm', "LIST", "the orders (default: all from 0 to L)"};
static const option EXTRA_ROWS = {"extra-rows", 0, "LIST",
                                  "also keep this many rows above the triangle"};
static const option DIGITS = {"digits", 0, "N", "significant digits (default 12)"};
static const option PRECISION = {"precision", 'p', "BITS",
                                 "show what double, or that many bits, would report alone"};
static const option CERTIFY = {"certify", 0, NULL,
                               "add NAME_rad, a proved bound on the error of each figure"};

static bool read_settings(cond_table *t, const arguments *args, failure *error)
{
    spinsht_options engine;
    if (!shared_engine(&engine, args, error) || !shared_digits(&t->method.digits, args, error) ||
        !argument_precision(&t->method.precision, args, &PRECISION, error))
        return false;
    t->method.certify = argument(args, &CERTIFY);
    if (!argument_excludes(args, &CERTIFY, &PRECISION, error) ||
        (t->method.certify && !certify_available(error)))
        return false;
    t->threads = engine.threads;
    t->method.wigner = engine.wigner;
    if (argument(args, &OPTION_WIGNER) && t->method.precision == PRECISION_UNSET)
        return FAIL_USAGE(error, "--wigner needs --precision: without it the figures are exact");
    return engine.wigner != SPINSHT_WIGNER_EXACT || t->method.precision != PRECISION_DOUBLE ||
           FAIL_USAGE(error, "--wigner exact needs MPFR here; -p 53 has double's bits");
}

/* The table borrows `extra`. */
static bool read_cases(cond_table *t, list *extra, const arguments *args, failure *error)
{
    const long top = SPINSHT_MAX_LMAX;
    if (!argument_list(extra, args, &EXTRA_ROWS, NULL, 0, top, error))
        return false;
    t->extra = (integer_list){extra->values, extra->count};
    list lmax = {0}, spins = {0}, orders = {0};
    const bool ok = argument_required(args, &OPTION_LMAX_LIST, error) &&
                    argument_list(&lmax, args, &OPTION_LMAX_LIST, NULL, 0, top, error) &&
                    argument_list(&spins, args, &OPTION_SPIN_LIST, "0", -top, top, error) &&
                    argument_list(&orders, args, &ORDERS, NULL, -top, top, error) &&
                    cond_table_prepare(t, (integer_list){lmax.values, lmax.count},
                                       (integer_list){spins.values, spins.count},
                                       (integer_list){orders.values, orders.count}, error);
    list_destroy(&lmax);
    list_destroy(&spins);
    list_destroy(&orders);
    return ok;
}

static bool run(const arguments *args, failure *error)
{
    results_target target;
    if (!results_target_of(&target, args, error))
        return false;
    cond_table t = {.method = {.digits = DEFAULT_DIGITS, .precision = PRECISION_UNSET},
                    .command = args->line};
    const case_output to = {.path = target.path,
                            .format = target.format,
                            .image = argument(args, &OPTION_PLOT),
                            .resume = argument(args, &OPTION_RESUME),
                            .whole = true,
                            .report = progress_for(args)};
    char *text = NULL;
    list extra = {0};
    const bool ok = read_settings(&t, args, error) && table_view_of(&t.view, args, error) &&
                    cond_table_plot_possible(to.image, &t, error) &&
                    read_cases(&t, &extra, args, error) && cond_table_run(&text, &t, &to, error);
    if (text && t.method.precision != PRECISION_UNSET)
        error_warn(error, "these figures are unconfirmed (%s); without -p every digit is right",
                   precision_phrase(t.method.precision).text);
    free(text);
    free(t.orders);
    list_destroy(&extra);
    return ok;
}

const command COND_COMMAND = {
    .name = "cond",
    .usage = "-L LIST [-m LIST]",
    .summary = "condition numbers of the triangular systems",
    .description =
        "For each L, spin and order, gives the condition numbers of the triangle T in the 2-, 1- "
        "and infinity-norms and Skeel's, the 2-norm of its inverse, and the condition number of "
        "the full matrix. Every digit is right, and confirmed at a second precision. Orders m and "
        "-m have the same figures. A LIST is 8,16,50 or 8:64:8 or 8:512:x2.\n"
        "With --extra-rows k, T is the rows r >= max(l0 - k, 0), where l0 = max(|m|, |s|), and its "
        "pseudo-inverse stands for the inverse.\n"
        "--resume continues a run that was stopped. Under mpirun the ranks share out the cases.",
    .options = {&OPTION_LMAX_LIST, &OPTION_SPIN_LIST, &ORDERS, &EXTRA_ROWS, &DIGITS, &CERTIFY,
                &PRECISION, &OPTION_WIGNER, &OPTION_THREADS, &OPTION_OUTPUT, &OPTION_RESULTS_FORMAT,
                &OPTION_RESUME, OPTIONS_TABLE_PLOT},
    .examples = {"spinsht cond -L 50 -m 38,39", "spinsht cond -L 16:64:16 --plot cond.png",
                 "spinsht cond -L 32 -s 0,2 --digits 30 -o cond.json",
                 "spinsht cond -L 50 -m 38 -p double --wigner risbo",
                 "spinsht cond -L 50 -m 38 --extra-rows 0:40:8"},
    .run = run,
};
