/* GMRES, with modified Gram-Schmidt applied twice. A cycle keeps its whole basis, of up to n
 * vectors, and another follows as long as the last one halved the true residual. */
#include "experiments/solve/algorithms/problem.h"

#include "backend/arrays.h"

typedef struct {
    real *basis;      /* n + 1 vectors */
    real *hessenberg; /* n columns of n + 1, rotated into a triangle */
    real *c, *s;      /* those rotations */
    real *g;          /* the residual in the rotated basis */
    real *goal, *before;
} krylov;

/* Makes basis vector k + 1, and column k of the Hessenberg matrix. */
static void extend(const problem *p, const krylov *w, size_t k)
{
    const size_t n = p->columns;
    real *v = w->basis + (k + 1) * n, *h = w->hessenberg + k * (n + 1);
    vector_zero(v, n);
    vector_zero(h, k + 1);
    for (size_t j = 0; j < n; j++)
        vector_addmul(v, w->basis + k * n + j, column_of(p, j), n);
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i <= k; i++) {
            vector_dot(p->t, w->basis + i * n, v, n);
            vector_submul(v, p->t, w->basis + i * n, n);
            real_add(h + i, h + i, p->t);
        }
    vector_norm(p, h + k + 1, v, n, 1);
    if (real_sign(h + k + 1) != 0)
        vector_divide(v, h + k + 1, n);
}

/* Rotates column k into the triangle. False if it adds nothing, as on a singular matrix. */
static bool triangulate(const problem *p, const krylov *w, size_t k)
{
    real *h = w->hessenberg + k * (p->columns + 1);
    for (size_t i = 0; i < k; i++)
        reals_rotate(p, h + i, h + i + 1, w->c + i, w->s + i);
    real_hypot(p->t, h + k, h + k + 1);
    if (real_sign(p->t) == 0)
        return false;
    real_div(w->c + k, h + k, p->t);
    real_div(w->s + k, h + k + 1, p->t);
    real_set(h + k, p->t);
    real_set_si(w->g + k + 1, 0);
    reals_rotate(p, w->g + k, w->g + k + 1, w->c + k, w->s + k);
    return true;
}

/* Starts from the residual in the first basis vector, of norm g[0]. Returns its steps. */
static int cycle(const problem *p, const krylov *w, real *x, int allowed)
{
    const size_t n = p->columns;
    vector_divide(w->basis, w->g, n);
    size_t k = 0;
    for (; k < n && k < (size_t)allowed && real_cmp_abs(w->g + k, w->goal) > 0; k++) {
        if (host_cancelled())
            break;
        extend(p, w, k);
        if (!triangulate(p, w, k)) {
            note_status(p, SOLVE_UNCONVERGED);
            break;
        }
    }
    back_substitute(p, w->g, w->hessenberg, k, n + 1);
    for (size_t i = 0; i < k; i++)
        vector_addmul(x, w->g + i, w->basis + i * n, n);
    return (int)k;
}

static void iterate(const problem *p, const krylov *w, real *x, const real *b)
{
    const size_t n = p->columns;
    vector_norm(p, w->goal, b, n, 1);
    real_mul_2si(w->goal, w->goal, 1 - p->precision);
    for (int steps = 0, cycles = 0;; cycles++) {
        problem_residual(p, w->basis, p->a, x, b);
        vector_norm(p, w->g, w->basis, n, 1);
        if (!real_is_finite(w->g) || real_cmp(w->g, w->goal) <= 0)
            return;
        if (steps == p->task->max_iterations) {
            note_status(p, SOLVE_UNCONVERGED);
            return;
        }
        if (cycles > 0 && !is_negligible(p, w->g, w->before, 1))
            return;
        real_set(w->before, w->g);
        steps += cycle(p, w, x, p->task->max_iterations - steps);
        note_iterations(p, steps);
    }
}

bool solve_by_gmres(const problem *p)
{
    const size_t n = p->columns, square = n * (n + 1);
    real *memory = reals_create(2 * square + 3 * n + 3, p->precision);
    if (!memory)
        return false;
    real *rest = memory + 2 * square;
    const krylov w = {memory,           memory + square, rest, rest + n, rest + 2 * n,
                      rest + 3 * n + 1, rest + 3 * n + 2};
    for (size_t side = 0; side < p->sides; side++)
        iterate(p, &w, p->x + side * n, p->b + side * n);
    free(memory);
    return true;
}
