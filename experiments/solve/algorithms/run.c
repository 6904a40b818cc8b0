/* Copies and scales a task's system, and hands it to its algorithm. */
#include "experiments/solve/algorithms/problem.h"

#include "backend/arrays.h"
#include "base/allocate.h"

static void divide_row(const problem *p, size_t i, const real *factor)
{
    if (real_sign(factor) == 0)
        return;
    for (size_t j = 0; j < p->columns; j++)
        vector_divide(column_of(p, j) + i, factor, 1);
    for (size_t k = 0; k < p->sides; k++)
        vector_divide(p->b + k * p->rows + i, factor, 1);
}

/* Leaves in `factors` what each column was divided by. Rows and columns of zeros stay. */
static void scale(const problem *p, real *factors)
{
    const int scaling = p->task->scaling;
    for (size_t i = 0; i < p->rows && (scaling & (SCALE_ROWS | SCALE_DIAGONAL)); i++) {
        if (scaling & SCALE_DIAGONAL)
            real_set(factors, column_of(p, i) + i);
        else
            vector_norm(p, factors, p->a + i, p->columns, p->rows);
        divide_row(p, i, factors);
    }
    for (size_t j = 0; j < p->columns; j++) {
        if (scaling & SCALE_COLUMNS)
            vector_norm(p, factors + j, column_of(p, j), p->rows, 1);
        if (!(scaling & SCALE_COLUMNS) || real_sign(factors + j) == 0)
            real_set_si(factors + j, 1);
        vector_divide(column_of(p, j), factors + j, p->rows);
    }
}

static bool run(const problem *p, real *factors)
{
    static bool (*const algorithms[])(const problem *) = {
        [SOLVE_ELIMINATION] = solve_by_elimination,
        [SOLVE_REFINEMENT] = solve_by_elimination,
        [SOLVE_SVD] = solve_by_svd,
        [SOLVE_TRUNCATED_SVD] = solve_by_svd,
        [SOLVE_TIKHONOV] = solve_by_svd,
        [SOLVE_GMRES] = solve_by_gmres,
        [SOLVE_QR] = solve_by_qr,
    };
    vector_set(p->a, p->task->matrix->data, p->rows * p->columns);
    vector_set(p->b, p->task->rhs->data, p->rows * p->sides);
    vector_zero(p->x, p->columns * p->sides);
    scale(p, factors);
    if (!algorithms[p->task->algorithm](p))
        return false;
    for (size_t i = 0; i < p->columns * p->sides; i++)
        real_div(p->x + i, p->x + i, factors + i % p->columns);
    if (!reals_are_finite(p->x, p->columns * p->sides))
        note_status(p, SOLVE_OVERFLOW);
    return true;
}

bool SPINSHT(solve)(numbers *x, solve_report *report, const solve_task *task, failure *error)
{
    const size_t n = task->columns, count = task->matrix->count + task->rhs->count + n + 1;
    const long precision = precision_bits(x->precision);
    /* No algorithm takes more for itself than GMRES, with its two matrices. */
    const double own = 2 * ((double)n + 4) * ((double)n + 4);
    if (!memory_check(reals_memory((double)count + own, precision), "the solver", error))
        return false;
    real *memory = reals_create(count, precision);
    if (!memory)
        return succeeded(SPINSHT_ERR_MEMORY, error);
    *report = (solve_report){0};
    const problem p = {.rows = task->rows,
                       .columns = n,
                       .sides = task->rhs->count / task->rows,
                       .precision = precision,
                       .a = memory + n + 1,
                       .b = memory + n + 1 + task->matrix->count,
                       .x = x->data,
                       .t = memory + n,
                       .task = task,
                       .report = report};
    const bool ok = run(&p, memory) || succeeded(SPINSHT_ERR_MEMORY, error);
    free(memory);
    return ok && (!host_cancelled() || succeeded(SPINSHT_ERR_CANCELLED, error));
}
