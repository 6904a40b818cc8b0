#include "experiments/solve/equations.h"

/* The rows r = −L..L of one order, however the file was made. */
static bool is_full(const equations *e)
{
    const size_t rows = e->matrix->rows, n = e->matrix->columns;
    return rows > n && rows % 2 == 1 && rows / 2 + 1 >= n && e->foot == SHAPE_TRIANGLE;
}

size_t equations_rows(const equations *e, long extra_rows, bool least_squares)
{
    const mtx_matrix *a = e->matrix;
    if (!e->c->extra_rows.count)
        return a->ours && !least_squares ? a->columns : a->rows;
    const size_t wanted = a->columns + (size_t)extra_rows;
    const size_t most = is_full(e) ? a->rows / 2 + 1 : a->columns;
    return wanted < most ? wanted : most;
}

static matrix_shape shape_of(const equations *e, long extra_rows)
{
    return equations_rows(e, extra_rows, false) > e->matrix->columns ? SHAPE_TALL : e->foot;
}

bool equations_suit(const equations *e, long extra_rows, const solver *which)
{
    const matrix_shape shape = shape_of(e, extra_rows);
    const bool repeats_backsub =
        which->algorithm == SOLVE_ELIMINATION && which->scaling == 0 && which->shape != shape;
    const bool lacks_lambda = which->algorithm == SOLVE_TIKHONOV && !e->c->lambdas.count;
    return shape <= which->shape && (e->c->solvers.count || !(repeats_backsub || lacks_lambda));
}

static bool check_extra_rows(const equations *e, failure *error)
{
    const mtx_matrix *a = e->matrix;
    const integer_list extra = e->c->extra_rows;
    const bool reaches_row_0 = a->ours && (size_t)a->lmax + 1 == a->columns;
    for (size_t i = 0; i < extra.count && !is_full(e) && !reaches_row_0; i++) {
        if (a->rows > a->columns)
            return FAIL(error,
                        "--extra-rows needs the 2L+1 rows r = -L..L, of which the last are a "
                        "triangle, as 'spinsht system --full' writes them; this matrix of %zu by "
                        "%zu is not of that kind",
                        a->rows, a->columns);
        if (extra.values[i] > 0)
            return FAIL(error,
                        "--extra-rows %ld needs the rows above the triangle, and this matrix is "
                        "square; export the system with 'spinsht system --full'",
                        extra.values[i]);
    }
    return true;
}

static bool check_solver(const equations *e, const solver *which, failure *error)
{
    const integer_list extra = e->c->extra_rows;
    size_t suited = 0;
    for (size_t i = 0; i < (extra.count ? extra.count : 1); i++)
        suited += equations_suit(e, extra.count ? extra.values[i] : 0, which);
    const char *shape = which->shape == SHAPE_SQUARE ? "a square" : "a real upper triangular";
    if (suited > 0 && suited < extra.count)
        error_warn(error, "%s needs %s matrix, and is left out where there are extra rows",
                   which->name, shape);
    return suited > 0 ||
           FAIL(error, "%s needs %s matrix; try --solver %s", which->name, shape,
                shape_of(e, extra.count ? extra.values[0] : 0) == SHAPE_SQUARE ? "lu" : "lsq");
}

bool equations_survey(equations *e, const linear_system *s, const comparison *c, failure *error)
{
    real_form foot;
    bool ok = real_form_create(&foot, s, s->matrix.columns, error);
    *e = (equations){&s->matrix, c,
                     ok && real_form_is_triangle(&foot) ? SHAPE_TRIANGLE : SHAPE_SQUARE};
    real_form_destroy(&foot);
    ok = ok && check_extra_rows(e, error);
    for (size_t i = 0; ok && i < c->solvers.count; i++)
        ok = check_solver(e, SOLVERS + c->solvers.values[i], error);
    return ok;
}
