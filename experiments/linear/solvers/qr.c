/* Least squares by Householder's QR factorisation. */
#include "experiments/linear/solvers/problem.h"

#include "core/memory.h"

/* y −= τ (u·y) u */
static void reflect(const problem *p, real *y, const real *u, const real *tau, size_t n)
{
    vector_dot(p->t, u, y, n);
    real_mul(p->t, p->t, tau);
    vector_submul(y, p->t, u, n);
}

/* Clears column k below the diagonal: with β = ∓‖x‖, u = (x − βe)/(x₀ − β) and τ = (β − x₀)/β. */
static void clear_column(const problem *p, size_t k, real *beta, real *tau)
{
    const size_t n = p->rows - k;
    real *u = column_of(p, k) + k;
    vector_norm(p, beta, u, n, 1);
    if (real_sign(beta) == 0)
        return;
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
}

bool solve_by_qr(const problem *p)
{
    real *work = reals_create(2, p->precision);
    if (!work)
        return false;
    for (size_t k = 0; k < p->columns; k++)
        clear_column(p, k, work, work + 1);
    for (size_t side = 0; side < p->sides; side++) {
        real *x = p->x + side * p->columns;
        vector_set(x, p->b + side * p->rows, p->columns);
        back_substitute(p, x, p->a, p->columns, p->rows);
    }
    free(work);
    return true;
}
