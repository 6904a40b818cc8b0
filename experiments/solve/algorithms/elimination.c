/* Gaussian elimination with partial pivoting, and iterative refinement of its result. An upper
 * triangle has nothing to eliminate, so what remains is back-substitution. */
#include "experiments/solve/algorithms/problem.h"

#include "backend/arrays.h"

/* p->a becomes L and U, with row k exchanged for pivots[k] at step k. */
static void factor(const problem *p, size_t *pivots)
{
    const size_t n = p->columns;
    for (size_t k = 0; k < n && !host_cancelled(); k++) {
        real *column = column_of(p, k);
        size_t end = k + 1; /* of the entries that are not zero */
        pivots[k] = k;
        for (size_t i = k + 1; i < n; i++) {
            end = real_sign(column + i) != 0 ? i + 1 : end;
            pivots[k] = real_cmp_abs(column + i, column + pivots[k]) > 0 ? i : pivots[k];
        }
        for (size_t j = k; j < n; j++)
            reals_exchange(p, column_of(p, j) + k, column_of(p, j) + pivots[k]);
        vector_divide(column + k + 1, column + k, end - k - 1);
        for (size_t j = k + 1; j < n; j++)
            vector_submul(column_of(p, j) + k + 1, column_of(p, j) + k, column + k + 1,
                          end - k - 1);
    }
}

static void apply_inverse(const problem *p, real *x, const size_t *pivots)
{
    const size_t n = p->columns;
    for (size_t k = 0; k < n; k++) {
        reals_exchange(p, x + k, x + pivots[k]);
        vector_submul(x + k + 1, x + k, column_of(p, k) + k + 1, n - k - 1);
    }
    back_substitute(p, x, p->a, n, n);
}

static void find_residual(const problem *p, real *r, const real *a, size_t side)
{
    const solve_task *task = p->task;
    const size_t n = p->columns;
    numbers residual = {r, n, false, task->matrix->precision};
    const numbers x = {p->x + side * n, n, false, task->matrix->precision};
    if (task->residual)
        task->residual(&residual, &x, side, task->residual_data);
    else
        problem_residual(p, r, a, x.data, p->b + side * n);
}

/* Corrects x until a correction is below its last place, or is no longer half of the one before.
 * `work` has n + 3 elements. */
static void refine(const problem *p, size_t side, const real *a, const size_t *pivots, real *work)
{
    const size_t n = p->columns;
    real *x = p->x + side * n, *size = work + n, *before = size + 1, *norm = size + 2;
    for (int step = 1; step <= p->task->max_iterations; step++) {
        find_residual(p, work, a, side);
        apply_inverse(p, work, pivots);
        vector_norm(p, size, work, n, 1);
        if (!real_is_finite(size) || (step > 1 && !is_negligible(p, size, before, 1)))
            return;
        for (size_t i = 0; i < n; i++)
            real_add(x + i, x + i, work + i);
        note_iterations(p, step);
        vector_norm(p, norm, x, n, 1);
        if (is_negligible(p, size, norm, p->precision - 1))
            return;
        real_set(before, size);
    }
    note_status(p, SOLVE_UNCONVERGED);
}

bool solve_by_elimination(const problem *p)
{
    const size_t n = p->columns;
    const bool refines = p->task->algorithm == SOLVE_REFINEMENT;
    const size_t kept = refines ? n * n : 0;
    size_t *pivots = calloc(n, sizeof *pivots);
    real *a = reals_create(kept + n + 3, p->precision);
    const bool ok = pivots && a;
    if (ok) {
        vector_set(a, p->a, kept);
        vector_set(p->x, p->b, n * p->sides);
        factor(p, pivots);
    }
    for (size_t side = 0; ok && side < p->sides; side++) {
        apply_inverse(p, p->x + side * n, pivots);
        if (refines)
            refine(p, side, a, pivots, a + kept);
    }
    free(pivots);
    free(a);
    return ok;
}
