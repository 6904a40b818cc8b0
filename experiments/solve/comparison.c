#include "experiments/solve/comparison.h"

#include "base/buffer.h"
#include "io/stream/output.h"

#include <math.h>
#include <stdlib.h>

enum {
    DIGITS = 4,
    FEWEST_BITS = 20 /* the least data_bits, so that heavy noise does not hide failures */
};

typedef struct {
    const comparison *c;
    FILE *stream;
    buffer comments;
    real_form whole, triangle; /* the triangle is empty unless spinsht exported all rows */
    matrix_shape shape;        /* of the triangle, or else of the whole */
    mpfr_prec_t data_precision;
    long data_bits;
    size_t runs, failures;
    const real_form *estimated; /* whose condition was last estimated, and at what precision */
    mpfr_prec_t estimated_at;
    double condition_bits; /* log₂ of the largest condition number that exceeds a tolerated loss */
} comparison_state;

static bool is_chosen_by_default(const comparison_state *t, const solver *which)
{
    const bool repeats_backsub =
        which->algorithm == SOLVE_ELIMINATION && which->scaling == 0 && which->shape != t->shape;
    return t->shape <= which->shape && !repeats_backsub;
}

static bool check_solvers(const comparison_state *t, failure *error)
{
    for (size_t i = 0; i < t->c->solver_count; i++) {
        const solver *which = SOLVERS + t->c->solvers[i];
        if (t->shape > which->shape)
            return FAIL(error, "%s needs %s matrix; try --solver %s", which->name,
                        which->shape == SHAPE_SQUARE ? "a square" : "a real upper triangular",
                        t->shape == SHAPE_SQUARE ? "lu" : "lsq");
    }
    return true;
}

static void print_row(const comparison_state *t, const solver *which, const real_form *f,
                      mpfr_prec_t precision, const solve_report *report, const solution_errors *e)
{
    static const char *const statuses[] = {"ok", "unconverged", "overflow", "singular"};
    (void)fprintf(t->stream, "%s,%zu,%s,%s,", which->name, f->blocks ? f->rows / 2 : f->rows,
                  precision_value(precision).text, precision_value(t->data_precision).text);
    (void)fprintf(t->stream, "%s,%s,%s,%d,",
                  f->x.count ? magnitude_format(e->forward, DIGITS).text : "",
                  magnitude_format(e->residual, DIGITS).text,
                  magnitude_format(e->backward, DIGITS).text, report->iterations);
    if (which->algorithm == SOLVE_SVD || which->algorithm == SOLVE_TRUNCATED_SVD)
        (void)fprintf(t->stream, "%zu", f->blocks ? report->rank / 2 : report->rank);
    (void)fprintf(t->stream, ",%s\n", statuses[report->status]);
    (void)fflush(t->stream);
}

static bool save(const comparison_state *t, const solver *which, const real_form *f,
                 const numbers *x, failure *error)
{
    mtx_matrix solution;
    output file;
    const bool opened = real_form_restore(&solution, f, x, error) &&
                        output_openf(&file, error, "%s/%s.mtx", t->c->solutions, which->name);
    if (opened)
        mtx_write(file.stream, &solution, "a computed solution", t->comments.text);
    mtx_destroy(&solution);
    return opened && output_close(&file, true, error);
}

/* The bits of the data: those of its precision, or fewer if the true solution leaves a residual. */
static bool measure_data(comparison_state *t, failure *error)
{
    solution_errors errors = {0};
    if (t->whole.x.count && !real_form_errors(&errors, &t->whole, &t->whole.x, error))
        return false;
    const double clean = fmax(-magnitude_log2(errors.residual), FEWEST_BITS);
    t->data_bits = (long)fmin((double)precision_bits(t->data_precision), clean);
    return true;
}

/* A run has failed if it lost half of the bits that it, or its data, had. */
static long tolerated_loss(const comparison_state *t, mpfr_prec_t precision)
{
    const long own = precision_bits(precision);
    return (own < t->data_bits ? own : t->data_bits) / 2;
}

static void count_run(comparison_state *t, const solve_report *report, magnitude forward,
                      mpfr_prec_t precision)
{
    t->runs++;
    t->failures += report->status != SOLVE_OK ||
                   magnitude_less(magnitude_of(1, -tolerated_loss(t, precision)), forward);
}

/* Without the true solution, only the condition number can tell that digits are lost. */
static bool estimate_condition(comparison_state *t, const real_form *f, mpfr_prec_t precision,
                               failure *error)
{
    if (f->x.count || (f == t->estimated && precision == t->estimated_at))
        return true;
    t->estimated = f;
    t->estimated_at = precision;
    double bits = 0;
    if (!solver_condition_bits(&bits, f, precision, error))
        return false;
    if (bits > (double)tolerated_loss(t, precision))
        t->condition_bits = fmax(t->condition_bits, bits);
    return true;
}

static bool run_one(comparison_state *t, const solver *which, mpfr_prec_t precision, failure *error)
{
    const real_form *f =
        t->triangle.rows && which->algorithm != SOLVE_QR ? &t->triangle : &t->whole;
    solver_settings settings = t->c->settings;
    settings.precision = precision;
    numbers x;
    solve_report report;
    if (!estimate_condition(t, f, precision, error) ||
        !solver_run(&x, &report, which, f, &settings, error))
        return false;
    const magnitude infinite = magnitude_of(HUGE_VAL, 0);
    solution_errors errors = {infinite, infinite, infinite};
    const bool ok = !numbers_finite(&x) || (real_form_errors(&errors, f, &x, error) &&
                                            (!t->c->solutions || save(t, which, f, &x, error)));
    if (ok) {
        print_row(t, which, f, precision, &report, &errors);
        count_run(t, &report, errors.forward, precision);
    }
    numbers_destroy(&x);
    return ok;
}

static bool run_all(comparison_state *t, failure *error)
{
    const comparison *c = t->c;
    if (!buffer_open(&t->comments, error))
        return false;
    header_provenance(t->comments.stream, &c->origin);
    if (!buffer_close(&t->comments, error))
        return false;
    header_format(t->stream, "solve");
    (void)fputs(t->comments.text, t->stream);
    (void)fputs("solver,rows,precision,data_precision,forward_error,residual,backward_error,"
                "iterations,rank,status\n",
                t->stream);
    for (size_t p = 0; p < c->precision_count; p++)
        for (size_t i = 0; i < (c->solver_count ? c->solver_count : SOLVER_COUNT); i++) {
            const solver *which = SOLVERS + (c->solver_count ? (size_t)c->solvers[i] : i);
            if ((c->solver_count || is_chosen_by_default(t, which)) &&
                !run_one(t, which, c->precisions[p], error))
                return false;
        }
    return true;
}

static void warn(const comparison_state *t, const linear_system *s, const failure *error)
{
    const bool lacks_rows = s->matrix.ours && !t->triangle.rows;
    if (t->failures > 0)
        error_warn(error, "%zu of %zu solutions %s%s", t->failures, t->runs,
                   s->solution.rows ? "lost more than half of their digits" : "failed",
                   lacks_rows ? "; 'spinsht system --full' exports the rows that lsq needs" : "");
    if (t->condition_bits > 0)
        error_warn(error,
                   "the condition number is about 1e%.0f or more, so a small residual "
                   "does not mean a small error",
                   round(t->condition_bits * log10(2)));
}

/* The precision of the matrix or of the right-hand side, whichever is lower. */
static mpfr_prec_t system_precision(const linear_system *s)
{
    const mpfr_prec_t a = s->matrix.values.precision, b = s->rhs.values.precision;
    return precision_bits(a) < precision_bits(b) ? a : b;
}

bool comparison_run(FILE *stream, const linear_system *s, const comparison *c, failure *error)
{
    const mtx_matrix *a = &s->matrix;
    comparison_state t = {.c = c, .stream = stream, .data_precision = system_precision(s)};
    bool ok =
        real_form_create(&t.whole, s, a->rows, error) &&
        (!a->ours || a->rows == a->columns || real_form_create(&t.triangle, s, a->columns, error));
    if (ok) {
        const real_form *f = t.triangle.rows ? &t.triangle : &t.whole;
        t.shape = real_form_is_triangle(f) ? SHAPE_TRIANGLE
                  : f->rows == f->columns  ? SHAPE_SQUARE
                                           : SHAPE_TALL;
    }
    ok = ok && check_solvers(&t, error) && measure_data(&t, error) && run_all(&t, error);
    if (ok)
        warn(&t, s, error);
    free(t.comments.text);
    real_form_destroy(&t.whole);
    real_form_destroy(&t.triangle);
    return ok;
}
