#include "experiments/solve/algorithms/problem.h"

void vector_norm(const problem *p, real *norm, const real *x, size_t n, size_t stride)
{
    real_set_si(norm, 0);
    for (size_t i = 0; i < n; i++)
        real_raise_to(norm, x + i * stride);
    const long exponent = real_exponent(norm);
    real_set_si(norm, 0);
    for (size_t i = 0; i < n; i++) {
        real_mul_2si(p->t, x + i * stride, -exponent);
        real_addmul(norm, p->t, p->t);
    }
    real_sqrt(norm, norm);
    real_mul_2si(norm, norm, exponent);
}

void back_substitute(const problem *p, real *x, const real *u, size_t n, size_t stride)
{
    for (size_t k = n; k-- > 0;) {
        const real *column = u + k * stride;
        if (real_is_finite(column + k) && real_sign(column + k) == 0)
            note_status(p, SOLVE_SINGULAR);
        real_div(x + k, x + k, column + k);
        vector_submul(x, x + k, column, k);
    }
}

void problem_residual(const problem *p, real *r, const real *a, const real *x, const real *b)
{
    vector_set(r, b, p->rows);
    for (size_t j = 0; j < p->columns; j++)
        vector_submul(r, x + j, a + j * p->rows, p->rows);
}
