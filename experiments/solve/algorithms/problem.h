/* What each algorithm is given, and the algorithms. */
#ifndef SPINSHT_SOLVE_ALGORITHMS_PROBLEM_H
#define SPINSHT_SOLVE_ALGORITHMS_PROBLEM_H

#include "base/host.h"
#include "core/condition/vector.h"
#include "experiments/solve/algorithms/task.h"

#define vector_norm SPINSHT(vector_norm)
#define back_substitute SPINSHT(back_substitute)
#define problem_residual SPINSHT(problem_residual)
#define solve_by_elimination SPINSHT(solve_by_elimination)
#define solve_by_svd SPINSHT(solve_by_svd)
#define solve_by_gmres SPINSHT(solve_by_gmres)
#define solve_by_qr SPINSHT(solve_by_qr)
#define solve_after_qr SPINSHT(solve_after_qr)

/* The algorithm may overwrite a and b, and x starts as zeros. Once the host has cancelled, long
 * loops end early and x means nothing. */
typedef struct {
    size_t rows, columns, sides;
    long precision;
    real *a, *b, *x;
    real *t; /* a scratch scalar, which any call may overwrite */
    const solve_task *task;
    solve_report *report;
} problem;

static inline real *column_of(const problem *p, size_t j)
{
    return p->a + j * p->rows;
}

static inline void note_status(const problem *p, solve_status status)
{
    if (status > p->report->status)
        p->report->status = status;
}

static inline void note_iterations(const problem *p, int iterations)
{
    if (iterations > p->report->iterations)
        p->report->iterations = iterations;
}

/* Whether |x| ≤ 2^−bits |y|. It uses p->t. */
static inline bool is_negligible(const problem *p, const real *x, const real *y, long bits)
{
    real_mul_2si(p->t, y, -bits);
    return real_cmp_abs(x, p->t) <= 0;
}

static inline void reals_exchange(const problem *p, real *x, real *y)
{
    real_set(p->t, x);
    real_set(x, y);
    real_set(y, p->t);
}

/* (x, y) = (c x + s y, c y − s x) */
static inline void reals_rotate(const problem *p, real *x, real *y, const real *c, const real *s)
{
    real_mul(p->t, c, x);
    real_addmul(p->t, s, y);
    real_mul(y, c, y);
    real_submul(y, s, x);
    real_set(x, p->t);
}

/* The 2-norm of n elements that lie `stride` apart, safe from overflow and underflow. */
void vector_norm(const problem *p, real *norm, const real *x, size_t n, size_t stride);

/* x = U⁻¹x, for the triangle of order n in columns that lie `stride` apart. */
void back_substitute(const problem *p, real *x, const real *u, size_t n, size_t stride);

/* r = b − Ax for a square a, at the working precision. */
void problem_residual(const problem *p, real *r, const real *a, const real *x, const real *b);

/* Each is false if memory runs out. */
bool solve_by_elimination(const problem *p);
bool solve_by_svd(const problem *p);
bool solve_by_gmres(const problem *p);
bool solve_by_qr(const problem *p);

/* Turns a into R and b into Qᵀb, calls solve_triangle for R x = b on their first rows, and undoes
 * the pivoting. */
bool solve_after_qr(const problem *p, bool (*solve_triangle)(const problem *p));

#endif
