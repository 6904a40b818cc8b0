/* Products of packs of eight lanes. Only the upper half of the digit products is formed, which
 * takes n² instructions for n digits and leaves the result short by less than 2n units.
 *
 * Diagonal k is the x_i y_j with i + j = n − 1 + k. Their high halves belong to column k of the
 * result and their low halves to column k − 1. */
#ifndef SPINSHT_FIXED_IFMA_PRODUCT_H
#define SPINSHT_FIXED_IFMA_PRODUCT_H

#include "mp/fixed/ifma.h"
#include "mp/fixed/operands.h"

typedef struct {
    vec low, high;
} halves;

UNROLLED vec x_digit(const operands *o, int i)
{
    return ((const vec *)o->x)[i];
}

UNROLLED vec y_digit(const operands *o, int j, bool is_scalar)
{
    return is_scalar ? vec_of(o->y[j]) : ((const vec *)o->y)[j];
}

UNROLLED void accumulate(halves *sum, vec x, vec y)
{
    sum->low = _mm512_madd52lo_epu64(sum->low, x, y);
    sum->high = _mm512_madd52hi_epu64(sum->high, x, y);
}

/* For an n that the compiler knows. */
UNROLLED halves short_diagonal(const operands *o, int k, int n, bool is_scalar)
{
    halves sum = {{0}, {0}};
#pragma GCC unroll 16
    for (int i = k; i < n; i++)
        accumulate(&sum, x_digit(o, i), y_digit(o, n - 1 + k - i, is_scalar));
    return sum;
}

/* For any n. Four sums at once hide the multiplier's latency. */
UNROLLED halves long_diagonal(const operands *o, int k, int n, bool is_scalar)
{
    halves a = {{0}, {0}}, b = a, c = a, d = a;
    int i = k, j = n - 1;
    for (; i + 4 <= n; i += 4, j -= 4) {
        accumulate(&a, x_digit(o, i), y_digit(o, j, is_scalar));
        accumulate(&b, x_digit(o, i + 1), y_digit(o, j - 1, is_scalar));
        accumulate(&c, x_digit(o, i + 2), y_digit(o, j - 2, is_scalar));
        accumulate(&d, x_digit(o, i + 3), y_digit(o, j - 3, is_scalar));
    }
    for (; i < n; i++, j--)
        accumulate(&a, x_digit(o, i), y_digit(o, j, is_scalar));
    return (halves){a.low + b.low + c.low + d.low, a.high + b.high + c.high + d.high};
}

/* Completes column k. Read as unsigned, a negative factor is 1 too large, so the other factor
 * is subtracted. */
UNROLLED vec finish(const operands *o, int k, int n, bool is_scalar, vec column, vec old)
{
    column = _mm512_mask_sub_epi64(column, negative_lanes(x_digit(o, n - 1)), column,
                                   y_digit(o, k, is_scalar));
    if (is_scalar)
        column = _mm512_mask_sub_epi64(column, (__mmask8)-o->subtract, vec_of(0), column);
    else
        column = _mm512_mask_sub_epi64(column, negative_lanes(y_digit(o, n - 1, false)), column,
                                       x_digit(o, k));
    return _mm512_mask_add_epi64(column, (__mmask8)-o->add, column, old);
}

UNROLLED void short_product(digit *restrict z, const operands *o, int n, bool is_scalar)
{
    vec *out = (vec *)z, carry = {0}, high = short_diagonal(o, 0, n, is_scalar).high;
#pragma GCC unroll 16
    for (int k = 0; k < n; k++) {
        const halves next = short_diagonal(o, k + 1, n, is_scalar);
        out[k] = carried(finish(o, k, n, is_scalar, high + next.low, out[k]), &carry);
        high = next.high;
    }
}

UNROLLED void long_product(const pack_format *f, digit *z, const operands *o, bool is_scalar)
{
    const int n = f->digits;
    vec *out = (vec *)z, carry = {0}, high = long_diagonal(o, 0, n, is_scalar).high;
    for (int k = 0; k < n; k++) {
        const halves next = long_diagonal(o, k + 1, n, is_scalar);
        out[k] = carried(finish(o, k, n, is_scalar, high + next.low, out[k]), &carry);
        high = next.high;
    }
}

#endif
