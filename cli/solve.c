#include "cli/commands.h"
#include "cli/list.h"
#include "cli/number_list.h"
#include "cli/results.h"
#include "cli/shared.h"

#include "experiments/solve/comparison.h"
#include "experiments/solve/load.h"
#include "io/stream/output.h"

enum {
    MAX_ITERATIONS = 100000000
};

static const option SOLVER = {"solver", 0, "LIST", "the solvers (default: all that suit)"};
static const option PRECISIONS = {"precision", 'p', "LIST",
                                  "the solvers' precisions (default: the files', or double)"};
static const option EXTRA_ROWS = {"extra-rows", 0, "LIST",
                                  "give every solver the triangle and this many rows above it"};
static const option DATA = {"data-precision", 0, "LIST",
                            "first round the matrix and right-hand side to this"};
static const option RESIDUAL = {"residual-precision", 0, "BITS",
                                "of refine-high's residuals (default: twice the solver's)"};
static const option NOISE = {"noise", 0, "LIST", "add errors of up to this to the right-hand side"};
static const option SEED = {"seed", 0, "N", "the noise's seed (default 1)"};
static const option CUTOFF = {
    "cutoff", 0, "LIST", "drop singular values up to this times the largest (default: n ulps)"};
static const option LAMBDA = {"lambda", 0, "LIST",
                              "tikhonov's parameter (default: n ulps of the matrix's norm)"};
static const option ITERATIONS = {"max-iterations", 0, "N",
                                  "the limit on steps (default 100, or 10 n for GMRES)"};
static const option SOLUTIONS = {"solutions", 0, "DIR",
                                 "write each row's solution as DIR/SOLVER[_COLUMN=VALUE...].mtx"};

typedef struct {
    list solvers, precisions, data_precisions, extra_rows;
    comparison c;
} request;

static integer_list without_repeats(list *items)
{
    size_t count = 0;
    for (size_t i = 0; i < items->count; i++) {
        size_t k = 0;
        while (k < count && items->values[k] != items->values[i])
            k++;
        if (k == count)
            items->values[count++] = items->values[i];
    }
    items->count = count;
    return (integer_list){items->values, count};
}

static void warn_if_unused(const arguments *args, const option *which, solve_algorithm algorithm,
                           integer_list solvers, const failure *error)
{
    bool used = solvers.count == 0;
    for (size_t i = 0; i < solvers.count; i++)
        used = used || SOLVERS[solvers.values[i]].algorithm == algorithm;
    if (!used && argument(args, which))
        error_warn(error, "none of these solvers uses --%s", which->name);
}

static bool read_request(request *r, const arguments *args, failure *error)
{
    comparison *c = &r->c;
    if (!argument_choice_list(&r->solvers, args, &SOLVER, NULL, SOLVER_NAMES, error) ||
        !argument_precision_list(&r->precisions, args, &PRECISIONS, NULL, error) ||
        !argument_precision_list(&r->data_precisions, args, &DATA, NULL, error) ||
        !argument_list(&r->extra_rows, args, &EXTRA_ROWS, NULL, 0, SPINSHT_MAX_LMAX, error) ||
        !argument_precision(&c->settings.residual_precision, args, &RESIDUAL, error) ||
        !argument_int(&c->settings.max_iterations, args, &ITERATIONS, 1, MAX_ITERATIONS, error) ||
        !argument_number_list(&c->noises, args, &NOISE, error) ||
        !argument_number_list(&c->cutoffs, args, &CUTOFF, error) ||
        !argument_number_list(&c->lambdas, args, &LAMBDA, error) ||
        !shared_seed(&c->seed, args, error))
        return false;
    c->solutions = argument(args, &SOLUTIONS);
    c->origin = (provenance){.command = args->line, .seed = c->noises.count ? &c->seed : NULL};
    c->solvers = without_repeats(&r->solvers);
    c->data_precisions = without_repeats(&r->data_precisions);
    c->extra_rows = without_repeats(&r->extra_rows);
    c->precisions = c->solutions ? without_repeats(&r->precisions)
                                 : (integer_list){r->precisions.values, r->precisions.count};
    warn_if_unused(args, &CUTOFF, SOLVE_TRUNCATED_SVD, c->solvers, error);
    warn_if_unused(args, &LAMBDA, SOLVE_TIKHONOV, c->solvers, error);
    return true;
}

/* Files that state no precision are read at the widest that is asked for. */
static bool load(linear_system *s, const comparison *c, const arguments *args, failure *error)
{
    mpfr_prec_t widest = c->precisions.count ? PRECISION_UNSET : PRECISION_DOUBLE;
    for (size_t i = 0; i < c->data_precisions.count; i++)
        widest = precision_wider(widest, c->data_precisions.values[i]);
    for (size_t i = 0; i < c->precisions.count; i++)
        widest = precision_wider(widest, c->precisions.values[i]);
    return system_load(s, args->operands, args->operand_count, widest, error);
}

static bool solve(const results_target *to, const linear_system *s, comparison c, failure *error)
{
    const long own = s->matrix.has_precision ? s->matrix.values.precision : PRECISION_DOUBLE;
    if (!c.precisions.count)
        c.precisions = (integer_list){&own, 1};
    return (!c.solutions || output_folder(c.solutions, error)) && comparison_run(to, s, &c, error);
}

static bool run(const arguments *args, failure *error)
{
    request r = {.c = {.seed = DEFAULT_SEED, .settings = {.residual_precision = PRECISION_UNSET}}};
    linear_system s = {0};
    results_target to;
    const bool ok = read_request(&r, args, error) && results_target_of(&to, args, error) &&
                    load(&s, &r.c, args, error) && solve(&to, &s, r.c, error);
    system_destroy(&s);
    list_destroy(&r.solvers);
    list_destroy(&r.precisions);
    list_destroy(&r.data_precisions);
    list_destroy(&r.extra_rows);
    numbers_destroy(&r.c.noises);
    numbers_destroy(&r.c.cutoffs);
    numbers_destroy(&r.c.lambdas);
    return ok;
}

const command SOLVE_COMMAND = {
    .name = "solve",
    .usage = "DIR | MATRIX RHS [SOLUTION]",
    .min_operands = 1,
    .max_operands = 3,
    .summary = "compare solvers on an exported system, or on your own",
    .description =
        "Reads the folder that 'spinsht system' wrote, or any Matrix Market files, and gives each "
        "solver's forward error, residual, backward error and iterations. The forward "
        "error needs the true solution.\n"
        "The solvers are backsub (back-substitution), lu, svd, tsvd (truncated), gmres, precond "
        "(GMRES with Jacobi's preconditioner), refine, refine-high (with more precise residuals), "
        "scale-rows, scale-columns, scale-both, scale-svd, lsq (least squares) and tikhonov, which "
        "minimises |Ax - b|^2 + lambda^2 |x|^2 and runs only if it is named or --lambda is given.\n"
        "Of a system exported with --full, lsq gets every row and the others get the triangle, "
        "unless --extra-rows is given. A LIST of real numbers is 1e-8,0.5 or 1e-16:1e-4:x100.",
    .options = {&SOLVER, &PRECISIONS, &EXTRA_ROWS, &DATA, &NOISE, &SEED, &RESIDUAL, &CUTOFF,
                &LAMBDA, &ITERATIONS, &OPTION_OUTPUT, &OPTION_RESULTS_FORMAT, &SOLUTIONS},
    .examples = {"spinsht solve data:system-L50-m38",
                 "spinsht solve data:system-L50-m38-full --noise 1e-16 -p double,256",
                 "spinsht solve data:system-L50-m38 --data-precision double --solver backsub,svd",
                 "spinsht solve data:system-L50-m38-full --noise 1e-16 --extra-rows 0:40:8",
                 "spinsht solve data:system-L50-m38 --solver tikhonov --lambda 1e-30:1e-10:x1e5"},
    .run = run,
};
