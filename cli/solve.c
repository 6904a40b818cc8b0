#include "cli/commands.h"
#include "cli/list.h"
#include "cli/shared.h"

#include "experiments/solve/comparison.h"
#include "experiments/solve/load.h"
#include "experiments/solve/perturb.h"
#include "io/stream/output.h"

enum {
    MAX_ITERATIONS = 100000000,
    OPTION_BITS = 64 /* at which --noise and --cutoff are read */
};

static const option SOLVER = {"solver", 0, "LIST", "the solvers (default: all that suit)"};
static const option PRECISIONS = {"precision", 'p', "LIST",
                                  "the solvers' precisions (default: the files', or double)"};
static const option DATA = {"data-precision", 0, "BITS",
                            "first round the matrix and right-hand side to this"};
static const option RESIDUAL = {"residual-precision", 0, "BITS",
                                "of refine-high's residuals (default: twice the solver's)"};
static const option NOISE = {"noise", 0, "X", "add errors of up to X to the right-hand side"};
static const option SEED = {"seed", 0, "N", "the noise's seed (default 1)"};
static const option CUTOFF = {"cutoff", 0, "X",
                              "drop singular values up to X times the largest (default: n ulps)"};
static const option ITERATIONS = {"max-iterations", 0, "N",
                                  "the limit on steps (default 100, or 10 n for GMRES)"};
static const option SOLUTIONS = {"solutions", 0, "DIR", "write each solution as DIR/SOLVER.mtx"};

typedef struct {
    list solvers, precisions;
    mpfr_prec_t data_precision;
    numbers noise, cutoff; /* empty if not given */
    uint64_t seed;
    solver_settings settings;
} request;

static bool read_size(numbers *x, const arguments *args, const option *which, failure *error)
{
    const char *text = argument(args, which);
    return !text || (numbers_create(x, 1, false, OPTION_BITS, error) &&
                     ((!numbers_parse(x, 0, PART_RE, text) && *text != '-') ||
                      FAIL_USAGE(error, "--%s takes a number of at least 0, not '%.80s'",
                                 which->name, text)));
}

static void drop_repeats(list *items)
{
    bool seen[SOLVER_COUNT] = {false};
    size_t count = 0;
    for (size_t i = 0; i < items->count; i++)
        if (!seen[items->values[i]]) {
            seen[items->values[i]] = true;
            items->values[count++] = items->values[i];
        }
    items->count = count;
}

static bool read_request(request *r, const arguments *args, failure *error)
{
    if (!argument_choice_list(&r->solvers, args, &SOLVER, NULL, SOLVER_NAMES, error) ||
        !argument_precision_list(&r->precisions, args, &PRECISIONS, NULL, error) ||
        !argument_precision(&r->data_precision, args, &DATA, error) ||
        !argument_precision(&r->settings.residual_precision, args, &RESIDUAL, error) ||
        !argument_int(&r->settings.max_iterations, args, &ITERATIONS, 1, MAX_ITERATIONS, error) ||
        !read_size(&r->noise, args, &NOISE, error) ||
        !read_size(&r->cutoff, args, &CUTOFF, error) || !shared_seed(&r->seed, args, error))
        return false;
    drop_repeats(&r->solvers);
    r->settings.cutoff = r->cutoff.count ? &r->cutoff : NULL;
    return r->precisions.count < 2 || !argument(args, &SOLUTIONS) ||
           FAIL_USAGE(error, "--solutions takes one precision, not a list");
}

/* Files that state no precision are read at the widest that is asked for. */
static bool load(linear_system *s, const request *r, const arguments *args, failure *error)
{
    mpfr_prec_t widest = r->data_precision;
    for (size_t i = 0; i < r->precisions.count; i++)
        widest = precision_wider(widest, r->precisions.values[i]);
    return system_load(s, args->operands, args->operand_count,
                       r->precisions.count ? widest : precision_wider(widest, PRECISION_DOUBLE),
                       error);
}

static bool perturb(linear_system *s, const request *r, failure *error)
{
    if (r->noise.count)
        system_add_noise(s, r->noise.data, r->seed);
    return (numbers_finite(&s->rhs.values) || FAIL(error, "--noise is too large for the data")) &&
           (r->data_precision == PRECISION_UNSET || system_round(s, r->data_precision, error));
}

static bool solve(linear_system *s, const request *r, const arguments *args, failure *error)
{
    const long own = s->matrix.has_precision ? s->matrix.values.precision : PRECISION_DOUBLE;
    const comparison c = {
        .solvers = r->solvers.values,
        .solver_count = r->solvers.count,
        .precisions = r->precisions.count ? r->precisions.values : &own,
        .precision_count = r->precisions.count ? r->precisions.count : 1,
        .settings = r->settings,
        .solutions = argument(args, &SOLUTIONS),
        .origin = {.command = args->line, .seed = r->noise.count ? &r->seed : NULL}};
    output file;
    return perturb(s, r, error) && (!c.solutions || output_folder(c.solutions, error)) &&
           output_open(&file, argument(args, &OPTION_OUTPUT), error) &&
           output_close(&file, comparison_run(file.stream, s, &c, error), error);
}

static bool run(const arguments *args, failure *error)
{
    request r = {.data_precision = PRECISION_UNSET,
                 .seed = DEFAULT_SEED,
                 .settings = {.residual_precision = PRECISION_UNSET}};
    linear_system s = {0};
    const bool ok =
        read_request(&r, args, error) && load(&s, &r, args, error) && solve(&s, &r, args, error);
    system_destroy(&s);
    list_destroy(&r.solvers);
    list_destroy(&r.precisions);
    numbers_destroy(&r.noise);
    numbers_destroy(&r.cutoff);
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
        "solver's forward error, residual, backward error and iterations as CSV. The forward "
        "error needs the true solution.\n"
        "The solvers are backsub (back-substitution), lu, svd, tsvd (truncated), gmres, precond "
        "(GMRES with Jacobi's preconditioner), refine, refine-high (with more precise residuals), "
        "scale-rows, scale-columns, scale-both, scale-svd and lsq (least squares). Of a system "
        "exported with --full, lsq gets every row and the others get the triangle.",
    .options = {&SOLVER, &PRECISIONS, &DATA, &NOISE, &SEED, &RESIDUAL, &CUTOFF, &ITERATIONS,
                &OPTION_OUTPUT, &SOLUTIONS},
    .examples = {"spinsht solve data:system-L50-m38",
                 "spinsht solve data:system-L50-m38-full --noise 1e-16 -p double,256",
                 "spinsht solve data:system-L50-m38 --data-precision double --solver backsub,svd"},
    .run = run,
};
