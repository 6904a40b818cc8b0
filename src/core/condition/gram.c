#include "core/condition/gram.h"

#include "core/condition/vector.h"

enum {
    BISECTIONS = 64 /* beyond which Newton's method takes over */
};

static real *diagonal(const gram *g, size_t k)
{
    return trapezoid_column(&g->half, k) + k;
}

/* Turns u into the vector for which I − uuᵀ takes the old u to (0, ..., 0, last). */
static bool make_reflection(real *u, real *last, size_t n, real *t)
{
    vector_dot(last, u, u, n);
    real_sqrt(last, last);
    if (real_sign(last) == 0 || real_exponent(last) < -2 * real_precision(last)) {
        vector_zero(u, n);
        real_set_si(last, 0);
        return false;
    }
    if (real_sign(u + n - 1) > 0)
        real_neg(last, last);
    real_sub(u + n - 1, u + n - 1, last);
    real_mul(t, u + n - 1, last);
    real_abs(t, t);
    real_sqrt(t, t);
    vector_divide(u, t, n);
    return true;
}

/* On the first n rows and columns, G −= uqᵀ + quᵀ with q = Gu − (uᵀGu/2) u. */
static void reflect_both_sides(const gram *g, const real *u, size_t n, real *t)
{
    real *q = g->pivot;
    for (size_t k = 0; k < n; k++) {
        const real *column = trapezoid_column(&g->half, k);
        vector_dot(q + k, column, u, k + 1);
        vector_addmul(q, u + k, column, k);
    }
    vector_dot(t, u, q, n);
    real_mul_2si(t, t, -1);
    vector_submul(q, t, u, n);
    for (size_t k = 0; k < n; k++) {
        real *column = trapezoid_column(&g->half, k);
        vector_submul(column, q + k, u, k + 1);
        vector_submul(column, u + k, q, k + 1);
    }
}

spinsht_status gram_reduce(const gram *g, const trapezoid *a, progress_range progress)
{
    for (size_t k = 0; k < a->columns; k++) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        for (size_t i = 0; i <= k; i++)
            vector_dot(trapezoid_column(&g->half, k) + i, trapezoid_column(a, i),
                       trapezoid_column(a, k), trapezoid_height(a, i));
    }
    real_t t;
    real_init(t, real_precision(g->off));
    size_t k = a->columns - 1;
    for (; k > 0 && !progress_cancels(progress); k--) {
        real *u = trapezoid_column(&g->half, k);
        if (make_reflection(u, g->off + k, k, t))
            reflect_both_sides(g, u, k, t);
    }
    real_clear(t);
    return k == 0 ? SPINSHT_OK : SPINSHT_ERR_CANCELLED;
}

/* p_k = shift − sign·d_k − e_k²/p_{k−1} */
bool gram_factor(const gram *g, int sign, const real *shift)
{
    for (size_t k = 0; k < g->half.columns; k++) {
        real *p = g->pivot + k;
        real_set_si(p, 0);
        if (k > 0) {
            real_div(p, g->off + k, p - 1);
            real_mul(p, p, g->off + k);
        }
        (sign > 0 ? real_add : real_sub)(p, p, diagonal(g, k));
        real_sub(p, shift, p);
        if (real_sign(p) <= 0)
            return false;
    }
    return true;
}

/* Leaves in `high` a close bound from above. The spectrum lies within ±trace(G). */
static void bisect(real *high, const gram *g, int sign, real *low, real *middle)
{
    real_set_si(high, 1);
    for (size_t k = 0; k < g->half.columns; k++)
        real_add_abs(high, diagonal(g, k));
    real_neg(low, high);
    for (int step = 0; step < BISECTIONS; step++) {
        real_add(middle, low, high);
        real_mul_2si(middle, middle, -1);
        real_set(gram_factor(g, sign, middle) ? high : low, middle);
    }
}

/* The determinant's logarithmic derivative: Σ t_k, t_k = (1 + t_{k−1} e_k²/p_{k−1})/p_k. */
static void slope(real *sum, const gram *g, real *t, const real *one)
{
    real_set_si(sum, 0);
    real_set_si(t, 0);
    for (size_t k = 0; k < g->half.columns; k++) {
        if (k > 0) {
            real_mul(t, t, g->off + k);
            real_mul(t, t, g->off + k);
            real_div(t, t, g->pivot + k - 1);
        }
        real_add(t, t, one);
        real_div(t, t, g->pivot + k);
        real_add(sum, sum, t);
    }
}

/* From above all the roots, Newton's method descends to the largest and never passes it. */
void gram_top(real *top, const gram *g, int sign)
{
    const long precision = real_precision(top);
    real_t next, sum, one;
    real_init(next, precision);
    real_init(sum, precision);
    real_init(one, precision);
    real_set_si(one, 1);
    bisect(top, g, sign, next, sum);
    for (long step = 0; step < precision && gram_factor(g, sign, top); step++) {
        slope(sum, g, next, one);
        real_div(next, one, sum);
        real_sub(next, top, next);
        if (real_cmp(next, top) >= 0)
            break;
        real_set(top, next);
    }
    real_clear(next);
    real_clear(sum);
    real_clear(one);
}

/* x = (I − uuᵀ) x for the reflection of column k */
static void reflect(real *x, const gram *g, size_t k, real *t)
{
    const real *u = trapezoid_column(&g->half, k);
    vector_dot(t, u, x, k);
    vector_submul(x, t, u, k);
}

void gram_solve(real *x, const gram *g, int sign)
{
    const size_t n = g->half.columns;
    real_t t;
    real_init(t, real_precision(x));
    for (size_t k = n - 1; k > 0; k--)
        reflect(x, g, k, t);
    for (size_t k = 0; k < n; k++) {
        if (k > 0)
            (sign > 0 ? real_addmul : real_submul)(x + k, g->off + k, x + k - 1);
        real_div(x + k, x + k, g->pivot + k);
    }
    for (size_t k = n - 1; k > 0; k--) {
        real_div(t, g->off + k, g->pivot + k - 1);
        (sign > 0 ? real_addmul : real_submul)(x + k - 1, t, x + k);
    }
    for (size_t k = 1; k < n; k++)
        reflect(x, g, k, t);
    real_clear(t);
}
