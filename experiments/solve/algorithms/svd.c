/* The singular value decomposition by one-sided Jacobi rotations, which find even the smallest
 * singular values of a graded matrix accurately. On the transpose of a pivoted QR factorisation's
 * triangle they need few sweeps. They make the columns of RᵀV orthogonal; with those columns' norms
 * σ, RᵀV = U diag(σ) and x = U diag(σ)⁻¹ Vᵀb. V is never formed: b is rotated instead. */
#include "experiments/solve/algorithms/problem.h"

#include "backend/arrays.h"

enum {
    SCALARS = 4
};

/* p->a holds U throughout, so that no product of two tiny columns underflows. */
typedef struct {
    real *sigma;
    real *cosine, *c, *s, *w;
} factors;

/* Moves column j's norm into σ_j. What a rotation has cancelled to rounding errors becomes zero. */
static void normalise(const problem *p, const factors *f, size_t j, bool after_rotation)
{
    vector_norm(p, f->w, column_of(p, j), p->columns, 1);
    if (real_sign(f->w) == 0 || (after_rotation && real_exponent(f->w) <= 1 - p->precision)) {
        vector_zero(column_of(p, j), p->columns);
        real_set_si(f->w, 0);
    } else {
        vector_divide(column_of(p, j), f->w, p->columns);
    }
    real_mul(f->sigma + j, f->sigma + j, f->w);
}

/* With ζ = (σ_i/σ_j − σ_j/σ_i)/(2 cosine), the tangent is 1/(ζ ± √(1+ζ²)), the smaller one. */
static void find_rotation(const factors *f, size_t i, size_t j)
{
    real_div(f->s, f->sigma + i, f->sigma + j);
    real_div(f->c, f->sigma + j, f->sigma + i);
    real_sub(f->s, f->s, f->c);
    real_div(f->s, f->s, f->cosine);
    real_mul_2si(f->s, f->s, -1);
    real_set_si(f->w, 1);
    real_hypot(f->c, f->w, f->s);
    (real_sign(f->s) < 0 ? real_sub : real_add)(f->s, f->s, f->c);
    real_div(f->s, f->w, f->s);
    real_hypot(f->c, f->w, f->s);
    real_div(f->c, f->w, f->c);
    real_mul(f->s, f->s, f->c);
}

/* In units of their own norms, (x, y) = (c x + s (σ_j/σ_i) y, c y − s (σ_i/σ_j) x). */
static void rotate_pair(const problem *p, const factors *f, size_t i, size_t j)
{
    for (real *b = p->b; b < p->b + p->sides * p->rows; b += p->rows)
        reals_rotate(p, b + i, b + j, f->c, f->s);
    real_div(p->t, f->sigma + j, f->sigma + i);
    real_mul(f->w, f->s, p->t);
    real_div(f->s, f->s, p->t);
    real *x = column_of(p, i), *y = column_of(p, j);
    for (size_t k = 0; k < p->columns; k++) {
        real_set(p->t, x + k);
        real_mul(x + k, x + k, f->c);
        real_addmul(x + k, f->w, y + k);
        real_mul(y + k, y + k, f->c);
        real_submul(y + k, f->s, p->t);
    }
    normalise(p, f, i, true);
    normalise(p, f, j, true);
}

/* Whether it found all columns orthogonal, to within 2√n units in the last place. */
static bool sweep(const problem *p, const factors *f)
{
    long bits = p->precision - 1;
    for (size_t n = p->columns; n > 0; n /= 4)
        bits--;
    bool orthogonal = true;
    for (size_t j = 1; j < p->columns && !host_cancelled(); j++)
        for (size_t i = 0; i < j; i++) {
            vector_dot(f->cosine, column_of(p, i), column_of(p, j), p->columns);
            real_set_si(f->w, 1);
            if (is_negligible(p, f->cosine, f->w, bits))
                continue;
            find_rotation(f, i, j);
            if (real_sign(f->s) == 0)
                continue;
            rotate_pair(p, f, i, j);
            orthogonal = false;
        }
    return orthogonal;
}

/* The singular values up to this one are dropped, or else damped: it is then Tikhonov's λ. */
static void find_threshold(real *threshold, const problem *p, const factors *f)
{
    const solve_task *task = p->task;
    real_set_si(threshold, 0);
    if (task->algorithm == SOLVE_SVD)
        return;
    vector_raise_to(threshold, f->sigma, p->columns);
    if (!task->parameter) {
        real_mul_2si(threshold, threshold, 1 - p->precision);
        real_mul_si(threshold, threshold, (long)p->columns);
    } else if (task->algorithm == SOLVE_TIKHONOV) {
        real_set(threshold, task->parameter->data);
    } else {
        real_mul(threshold, threshold, task->parameter->data);
    }
}

/* σ becomes σ + λ²/σ, without squaring either. */
static void damp(const problem *p, const factors *f, const real *lambda)
{
    p->report->lambda =
        magnitude_at(&(numbers){(void *)lambda, 1, false, p->task->matrix->precision}, 0);
    for (real *sigma = f->sigma; sigma < f->sigma + p->columns; sigma++) {
        if (real_sign(sigma) == 0)
            continue;
        real_div(p->t, lambda, sigma);
        real_addmul(sigma, p->t, lambda);
    }
}

static void combine(const problem *p, const factors *f)
{
    const size_t n = p->columns;
    find_threshold(f->w, p, f);
    if (p->task->algorithm == SOLVE_TIKHONOV) {
        damp(p, f, f->w);
        real_set_si(f->w, 0);
    }
    for (size_t j = 0; j < n; j++) {
        if (real_is_finite(f->sigma + j) && real_cmp(f->sigma + j, f->w) <= 0)
            continue;
        p->report->rank++;
        for (size_t side = 0; side < p->sides; side++) {
            real_div(f->c, p->b + side * p->rows + j, f->sigma + j);
            vector_addmul(p->x + side * n, f->c, column_of(p, j), n);
        }
    }
}

static bool decompose(const problem *p)
{
    const size_t n = p->columns;
    real *memory = reals_create(SCALARS + n, p->precision);
    if (!memory)
        return false;
    const factors f = {memory + SCALARS, memory, memory + 1, memory + 2, memory + 3};
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j + 1; i < n; i++)
            reals_exchange(p, column_of(p, j) + i, column_of(p, i) + j);
        real_set_si(f.sigma + j, 1);
        normalise(p, &f, j, false);
    }
    bool done = false;
    for (int step = 1; step <= p->task->max_iterations && !done; step++) {
        done = sweep(p, &f);
        note_iterations(p, step);
    }
    note_status(p, done ? SOLVE_OK : SOLVE_UNCONVERGED);
    combine(p, &f);
    free(memory);
    return true;
}

bool solve_by_svd(const problem *p)
{
    return solve_after_qr(p, decompose);
}
