/* The singular value decomposition by one-sided Jacobi rotations, which find even the smallest
 * singular values of a graded matrix accurately. They make the columns of AV orthogonal; with the
 * columns' norms σ, AV = U diag(σ) and x = V diag(σ)⁻¹ Uᵀ b. */
#include "experiments/linear/solvers/problem.h"

#include "core/memory.h"

enum {
    SCALARS = 4
};

/* p->a holds U throughout, so that no product of two tiny columns underflows. */
typedef struct {
    real *v, *sigma;
    real *cosine, *c, *s, *w;
} factors;

/* A column that a rotation has cancelled down to its rounding errors becomes zero. */
static void normalise(const problem *p, const factors *f, size_t j)
{
    vector_norm(p, f->w, column_of(p, j), p->rows, 1);
    if (real_is_finite(f->w) && is_negligible(p, f->w, f->sigma + j, p->precision - 1)) {
        vector_zero(column_of(p, j), p->rows);
        real_set_si(f->w, 0);
    } else {
        vector_divide(column_of(p, j), f->w, p->rows);
    }
    real_set(f->sigma + j, f->w);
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

static void rotate_pair(const problem *p, const factors *f, size_t i, size_t j)
{
    const size_t n = p->columns;
    real *x = column_of(p, i), *y = column_of(p, j);
    for (size_t k = 0; k < p->rows; k++) {
        real_mul(x + k, x + k, f->sigma + i);
        real_mul(y + k, y + k, f->sigma + j);
        reals_rotate(p, x + k, y + k, f->c, f->s);
    }
    for (size_t k = 0; k < n; k++)
        reals_rotate(p, f->v + i * n + k, f->v + j * n + k, f->c, f->s);
    normalise(p, f, i);
    normalise(p, f, j);
}

/* Whether it found all columns orthogonal, to within 2√rows units in the last place. */
static bool sweep(const problem *p, const factors *f)
{
    long bits = p->precision - 1;
    for (size_t rows = p->rows; rows > 0; rows /= 4)
        bits--;
    bool orthogonal = true;
    for (size_t j = 1; j < p->columns; j++)
        for (size_t i = 0; i < j; i++) {
            vector_dot(f->cosine, column_of(p, i), column_of(p, j), p->rows);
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

/* The singular values up to this one are dropped. */
static void find_threshold(real *threshold, const problem *p, const factors *f)
{
    const real *smallest = f->sigma;
    real_set_si(threshold, 0);
    vector_raise_to(threshold, f->sigma, p->columns);
    for (size_t j = 1; j < p->columns; j++)
        smallest = real_cmp(f->sigma + j, smallest) < 0 ? f->sigma + j : smallest;
    p->report->condition_bits = real_sign(smallest) == 0
                                    ? p->precision
                                    : real_exponent(threshold) - real_exponent(smallest);
    if (p->task->algorithm != SOLVE_TRUNCATED_SVD) {
        real_set_si(threshold, 0);
    } else if (p->task->cutoff) {
        real_mul(threshold, threshold, p->task->cutoff->data);
    } else {
        real_mul_2si(threshold, threshold, 1 - p->precision);
        real_mul_si(threshold, threshold, (long)p->columns);
    }
}

static void combine(const problem *p, const factors *f)
{
    const size_t n = p->columns;
    find_threshold(f->w, p, f);
    for (size_t j = 0; j < n; j++) {
        if (real_is_finite(f->sigma + j) && real_cmp(f->sigma + j, f->w) <= 0)
            continue;
        p->report->rank++;
        for (size_t side = 0; side < p->sides; side++) {
            vector_dot(f->c, column_of(p, j), p->b + side * p->rows, p->rows);
            real_div(f->c, f->c, f->sigma + j);
            vector_addmul(p->x + side * n, f->c, f->v + j * n, n);
        }
    }
}

bool solve_by_svd(const problem *p)
{
    const size_t n = p->columns;
    real *memory = reals_create(SCALARS + n + n * n, p->precision);
    if (!memory)
        return false;
    const factors f = {memory + SCALARS + n, memory + SCALARS, memory,
                       memory + 1,           memory + 2,       memory + 3};
    for (size_t j = 0; j < n; j++) {
        real_set_si(f.v + j * n + j, 1);
        normalise(p, &f, j);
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
