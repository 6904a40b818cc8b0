#include "experiments/solve/solver.h"

#include "field/signal.h"

#include <float.h>

enum {
    DEFAULT_ITERATIONS = 100,
    DEFAULT_CYCLES = 10,
    PROBES = 4 /* random right-hand sides; one alone may miss the worst direction */
};

const solver SOLVERS[SOLVER_COUNT] = {
    {"backsub", SOLVE_ELIMINATION, 0, SHAPE_TRIANGLE, false},
    {"lu", SOLVE_ELIMINATION, 0, SHAPE_SQUARE, false},
    {"svd", SOLVE_SVD, 0, SHAPE_TALL, false},
    {"tsvd", SOLVE_TRUNCATED_SVD, 0, SHAPE_TALL, false},
    {"gmres", SOLVE_GMRES, 0, SHAPE_SQUARE, false},
    {"precond", SOLVE_GMRES, SCALE_DIAGONAL, SHAPE_SQUARE, false},
    {"refine", SOLVE_REFINEMENT, 0, SHAPE_SQUARE, false},
    {"refine-high", SOLVE_REFINEMENT, 0, SHAPE_SQUARE, true},
    {"scale-rows", SOLVE_ELIMINATION, SCALE_ROWS, SHAPE_SQUARE, false},
    {"scale-columns", SOLVE_ELIMINATION, SCALE_COLUMNS, SHAPE_SQUARE, false},
    {"scale-both", SOLVE_ELIMINATION, SCALE_ROWS | SCALE_COLUMNS, SHAPE_SQUARE, false},
    {"scale-svd", SOLVE_TRUNCATED_SVD, SCALE_ROWS | SCALE_COLUMNS, SHAPE_SQUARE, false},
    {"lsq", SOLVE_QR, 0, SHAPE_TALL, false},
    {"tikhonov", SOLVE_TIKHONOV, 0, SHAPE_TALL, false},
};

typedef struct {
    const real_form *form;
    mpfr_prec_t bits;
} precise;

static void precise_residual(numbers *r, const numbers *x, size_t column, const void *data)
{
    const precise *p = data;
    real_form_residual(r, p->form, x, 0, column, p->bits);
}

static int iteration_limit(const solver *which, size_t n, int given)
{
    const int cycles = which->algorithm == SOLVE_GMRES ? DEFAULT_CYCLES * (int)n : 0;
    return given ? given : cycles > DEFAULT_ITERATIONS ? cycles : DEFAULT_ITERATIONS;
}

static bool round_parameter(numbers *rounded, const solver_settings *settings, failure *error)
{
    const numbers given = {(void *)settings->parameter, 1, false,
                           mpfr_get_prec(settings->parameter)};
    if (settings->precision == PRECISION_DOUBLE && mpfr_cmp_d(settings->parameter, DBL_MAX) > 0)
        return FAIL(error, "--cutoff or --lambda is too large for double; -p 53 would hold it");
    return numbers_convert(rounded, &given, false, settings->precision, error);
}

bool solver_run(numbers *x, solve_report *report, const solver *which, const real_form *f,
                const solver_settings *settings, failure *error)
{
    const mpfr_prec_t precision = settings->precision;
    const precise high = {f, settings->residual_precision == PRECISION_UNSET
                                 ? 2 * precision_bits(precision)
                                 : precision_bits(settings->residual_precision)};
    numbers a = {0}, b = {0}, parameter = {0};
    const solve_task task = {.rows = f->rows,
                             .columns = f->columns,
                             .matrix = &a,
                             .rhs = &b,
                             .algorithm = which->algorithm,
                             .scaling = which->scaling,
                             .max_iterations =
                                 iteration_limit(which, f->columns, settings->max_iterations),
                             .parameter = settings->parameter ? &parameter : NULL,
                             .residual = which->precise_residual ? precise_residual : NULL,
                             .residual_data = &high};
    const bool ok =
        numbers_create(x, f->columns * f->sides, false, precision, error) &&
        numbers_convert(&a, &f->a, false, precision, error) &&
        numbers_convert(&b, &f->b, false, precision, error) &&
        (!task.parameter || round_parameter(&parameter, settings, error)) &&
        (precision == PRECISION_DOUBLE ? spinsht_solve : spinsht_mp_solve)(x, report, &task, error);
    numbers_destroy(&a);
    numbers_destroy(&b);
    numbers_destroy(&parameter);
    if (!ok)
        numbers_destroy(x);
    return ok;
}

/* ‖A‖‖x‖/‖b‖ and ‖x‖/‖b‖ over a few random b. */
bool solver_sensitivity(sensitivity *bits, const real_form *f, mpfr_prec_t precision,
                        failure *error)
{
    const solver direct = {.algorithm = f->rows == f->columns ? SOLVE_ELIMINATION : SOLVE_QR};
    const solver_settings settings = {precision, .residual_precision = PRECISION_UNSET};
    real_form random = {f->rows, f->columns, PROBES, .a = f->a};
    if (!numbers_create(&random.b, PROBES * f->rows, false, PRECISION_DOUBLE, error))
        return false;
    for (size_t i = 0; i < random.b.count; i++)
        numbers_set_double(&random.b, i, PART_RE, signal_value(0, (int)i, 0, PART_RE));
    numbers x;
    solve_report report;
    const bool ok = solver_run(&x, &report, &direct, &random, &settings, error);
    const double all = (double)precision_bits(precision);
    *bits = (sensitivity){all, all};
    if (ok && report.status == SOLVE_OK)
        *bits = (sensitivity){
            magnitude_log2(real_form_growth(&random, &x)),
            magnitude_log2(magnitude_divide(magnitude_largest(&x), magnitude_largest(&random.b)))};
    numbers_destroy(&x);
    numbers_destroy(&random.b);
    return ok;
}
