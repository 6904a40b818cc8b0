/* Householder's QR factorisation, and least squares by it. Pivoting on both columns and rows keeps
 * it accurate where the rows differ widely in size. */
#include "experiments/solve/algorithms/problem.h"

#include "backend/arrays.h"

/* Brings the longest remaining column to place k, and its largest entry to the diagonal. */
static size_t pivot(const problem *p, size_t k, real *longest, real *norm)
{
    size_t column = k, row = k;
    for (size_t j = k; j < p->columns; j++) {
        vector_norm(p, norm, column_of(p, j) + k, p->rows - k, 1);
        if (j == k || real_cmp(norm, longest) > 0) {
            real_set(longest, norm);
            column = j;
        }
    }
    for (size_t i = 0; i < p->rows; i++)
        reals_exchange(p, column_of(p, k) + i, column_of(p, column) + i);
    for (size_t i = k; i < p->rows; i++)
        row = real_cmp_abs(column_of(p, k) + i, column_of(p, k) + row) > 0 ? i : row;
    for (size_t j = k; j < p->columns; j++)
        reals_exchange(p, column_of(p, j) + k, column_of(p, j) + row);
    for (size_t side = 0; side < p->sides; side++)
        reals_exchange(p, p->b + side * p->rows + k, p->b + side * p->rows + row);
    return column;
}

/* y −= τ (u·y) u */
static void reflect(const problem *p, real *y, const real *u, const real *tau, size_t n)
{
    vector_dot(p->t, u, y, n);
    real_mul(p->t, p->t, tau);
    vector_submul(y, p->t, u, n);
}

/* Clears column k below the diagonal, given β = ‖x‖ for that part x of it. With β's sign opposite
 * to x₀'s, u = (x − βe)/(x₀ − β) and τ = (β − x₀)/β. */
static void clear_column(const problem *p, size_t k, real *beta, real *tau)
{
    const size_t n = p->rows - k;
    real *u = column_of(p, k) + k;
    if (real_sign(u) > 0)
        real_neg(beta, beta);
    real_sub(tau, u, beta);
    vector_divide(u + 1, tau, n - 1);
    real_set_si(u, 1);
    real_div(tau, tau, beta);
    real_neg(tau, tau);
    for (size_t j = k + 1; j < p->columns; j++)
        reflect(p, column_of(p, j) + k, u, tau, n);
    for (size_t side = 0; side < p->sides; side++)
        reflect(p, p->b + side * p->rows + k, u, tau, n);
    real_set(u, beta);
    vector_zero(u + 1, n - 1);
}

bool solve_after_qr(const problem *p, bool (*solve_triangle)(const problem *p))
{
    const size_t n = p->columns;
    real *work = reals_create(2, p->precision);
    size_t *pivots = calloc(n, sizeof *pivots);
    bool ok = work && pivots;
    for (size_t k = 0; ok && k < n && !host_cancelled(); k++) {
        pivots[k] = pivot(p, k, work, work + 1);
        if (real_sign(work) != 0)
            clear_column(p, k, work, work + 1);
    }
    ok = ok && solve_triangle(p);
    for (size_t side = 0; ok && side < p->sides; side++)
        for (size_t k = n; k-- > 0;)
            reals_exchange(p, p->x + side * n + k, p->x + side * n + pivots[k]);
    free(work);
    free(pivots);
    return ok;
}

static bool substitute(const problem *p)
{
    for (size_t side = 0; side < p->sides; side++) {
        real *x = p->x + side * p->columns;
        vector_set(x, p->b + side * p->rows, p->columns);
        back_substitute(p, x, p->a, p->columns, p->rows);
    }
    return true;
}

bool solve_by_qr(const problem *p)
{
    return solve_after_qr(p, substitute);
}
