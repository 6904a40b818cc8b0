/* ‖T⁻¹‖₂ by the power method in double, on the closed form of T⁻¹. */
#include "experiments/cond/conditioning.h"

#include "backend/index.h"
#include "base/allocate.h"
#include "mp/condition/entries.h"

#include <limits.h>
#include <math.h>

enum {
    ENTRY_BITS = 60,
    MAX_STEPS = 200
};

/* Row i is 2^exponent[i] times the doubles at triangle_row(n − 1, i) + i onwards. */
typedef struct {
    int n;
    double *entry;
    long *exponent;
    double *v, *next;
} scaled_inverse;

/* Returns the largest exponent. */
static long fill(const scaled_inverse *x, system_order order, mpfr_ptr row)
{
    long top = LONG_MIN;
    for (int i = 0; i < x->n; i++) {
        entries_inverse_row(row, (condition_order){order.lmax, order.spin, order.m},
                            order.lmax - x->n + 1 + i);
        long e = mpfr_get_exp(row);
        for (int j = 1; i + j < x->n; j++)
            e = mpfr_regular_p(row + j) && mpfr_get_exp(row + j) > e ? mpfr_get_exp(row + j) : e;
        for (int j = 0; i + j < x->n; j++) {
            mpfr_mul_2si(row + j, row + j, -e, MPFR_RNDN);
            x->entry[triangle_row(x->n - 1, i) + (size_t)(i + j)] = mpfr_get_d(row + j, MPFR_RNDN);
        }
        x->exponent[i] = e;
        top = e > top ? e : top;
    }
    return top;
}

/* v = XᵀXv/‖XᵀXv‖ for X = 2^−top T⁻¹; returns that norm. */
static double step(const scaled_inverse *x, long top)
{
    for (int i = 0; i < x->n; i++) {
        const double *row = x->entry + triangle_row(x->n - 1, i);
        double y = 0;
        for (int j = i; j < x->n; j++)
            y += row[j] * x->v[j];
        y = scalbln(y, 2 * (x->exponent[i] - top));
        for (int j = i; j < x->n; j++)
            x->next[j] += y * row[j];
    }
    double norm = 0;
    for (int j = 0; j < x->n; j++)
        norm = hypot(norm, x->next[j]);
    for (int j = 0; j < x->n; j++) {
        x->v[j] = x->next[j] / norm;
        x->next[j] = 0;
    }
    return norm;
}

static magnitude iterate(const scaled_inverse *x, long top)
{
    for (int j = 0; j < x->n; j++)
        x->v[j] = fmod((j + 1.0) * (j + 1.0) * M_SQRT2, 1) - 0.5;
    (void)step(x, top);
    double before = 0, now = step(x, top);
    for (int k = 0; k < MAX_STEPS && (k < 3 || now > 1.0001 * before); k++) {
        before = now;
        now = step(x, top);
    }
    return magnitude_of(sqrt(now), top);
}

bool conditioning_inverse_norm(magnitude *norm, system_order order, failure *error)
{
    if (!succeeded(condition_check_order((condition_order){order.lmax, order.spin, order.m}),
                   error))
        return false;
    const int n = system_order_size(order);
    const size_t size = (size_t)n, count = triangle_count(n - 1);
    double *block = memory_allocate(count + 2 * size, sizeof *block, "the inverse matrix", error);
    long *exponent = memory_allocate(size, sizeof *exponent, "the inverse matrix", error);
    numbers row = {0};
    const bool ok = block && exponent && numbers_create(&row, size, false, ENTRY_BITS, error);
    if (ok) {
        const scaled_inverse x = {n, block, exponent, block + count, block + count + size};
        *norm = iterate(&x, fill(&x, order, row.data));
    }
    numbers_destroy(&row);
    free(exponent);
    free(block);
    return ok;
}
