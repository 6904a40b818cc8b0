/* Products of packs of eight lanes. Only the upper half of the digit products is formed, which
 * takes n² instructions for n digits and leaves the result short by less than 2n units.
 *
 * Diagonal k is the x_i y_j with i + j = n − 1 + k. Their high halves belong to column k of the
 * result and their low halves to column k − 1. */
#include "mp/fixed/ifma.h"

#define UNROLLED static inline __attribute__((always_inline))

typedef struct {
    vec *z;
    const vec *x;
    const digit *y;
    __mmask8 keep; /* all lanes to add to z, none to replace it */
    bool subtract; /* only with a scalar */
} operands;

typedef struct {
    vec low, high;
} halves;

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
#pragma GCC unroll 20
    for (int i = k; i < n; i++)
        accumulate(&sum, o->x[i], y_digit(o, n - 1 + k - i, is_scalar));
    return sum;
}

/* For any n. Four sums at once hide the multiplier's latency. */
UNROLLED halves long_diagonal(const operands *o, int k, int n, bool is_scalar)
{
    halves a = {{0}, {0}}, b = a, c = a, d = a;
    int i = k, j = n - 1;
    for (; i + 4 <= n; i += 4, j -= 4) {
        accumulate(&a, o->x[i], y_digit(o, j, is_scalar));
        accumulate(&b, o->x[i + 1], y_digit(o, j - 1, is_scalar));
        accumulate(&c, o->x[i + 2], y_digit(o, j - 2, is_scalar));
        accumulate(&d, o->x[i + 3], y_digit(o, j - 3, is_scalar));
    }
    for (; i < n; i++, j--)
        accumulate(&a, o->x[i], y_digit(o, j, is_scalar));
    return (halves){a.low + b.low + c.low + d.low, a.high + b.high + c.high + d.high};
}

/* Stores column k. A negative factor reads as itself plus 1, so the other one comes off again. */
UNROLLED void finish_column(const operands *o, int k, int n, bool is_scalar, vec column, vec *carry)
{
    column = _mm512_mask_sub_epi64(column, negative_lanes(o->x[n - 1]), column,
                                   y_digit(o, k, is_scalar));
    if (is_scalar)
        column = _mm512_mask_sub_epi64(column, (__mmask8)-o->subtract, vec_of(0), column);
    else
        column = _mm512_mask_sub_epi64(column, negative_lanes(y_digit(o, n - 1, false)), column,
                                       o->x[k]);
    o->z[k] = carried(_mm512_mask_add_epi64(column, o->keep, column, o->z[k]), carry);
}

/* `z` is o->z, and tells the compiler that stores leave the factors alone. */
UNROLLED void short_product(vec *restrict z, operands o, int n, bool is_scalar)
{
    o.z = z;
    vec carry = {0}, high = short_diagonal(&o, 0, n, is_scalar).high;
#pragma GCC unroll 20
    for (int k = 0; k < n; k++) {
        const halves next = short_diagonal(&o, k + 1, n, is_scalar);
        finish_column(&o, k, n, is_scalar, high + next.low, &carry);
        high = next.high;
    }
}

UNROLLED void long_product(operands o, int n, bool is_scalar)
{
    vec carry = {0}, high = long_diagonal(&o, 0, n, is_scalar).high;
    for (int k = 0; k < n; k++) {
        const halves next = long_diagonal(&o, k + 1, n, is_scalar);
        finish_column(&o, k, n, is_scalar, high + next.low, &carry);
        high = next.high;
    }
}

/* Straight-line code for each size up to about 800 bits. */
UNROLLED void product(operands o, int n, bool is_scalar)
{
    /* clang-format off */
    switch (n) {
    case 2: short_product(o.z, o, 2, is_scalar); break;
    case 3: short_product(o.z, o, 3, is_scalar); break;
    case 4: short_product(o.z, o, 4, is_scalar); break;
    case 5: short_product(o.z, o, 5, is_scalar); break;
    case 6: short_product(o.z, o, 6, is_scalar); break;
    case 7: short_product(o.z, o, 7, is_scalar); break;
    case 8: short_product(o.z, o, 8, is_scalar); break;
    case 9: short_product(o.z, o, 9, is_scalar); break;
    case 10: short_product(o.z, o, 10, is_scalar); break;
    case 11: short_product(o.z, o, 11, is_scalar); break;
    case 12: short_product(o.z, o, 12, is_scalar); break;
    case 13: short_product(o.z, o, 13, is_scalar); break;
    case 14: short_product(o.z, o, 14, is_scalar); break;
    case 15: short_product(o.z, o, 15, is_scalar); break;
    case 16: short_product(o.z, o, 16, is_scalar); break;
    default: long_product(o, n, is_scalar);
    }
    /* clang-format on */
}

void pack_multiply(const pack_format *f, digit *z, bool add, const digit *x, const digit *y,
                   int count)
{
    for (int i = 0; i < count; i++, z += f->size, y += f->size)
        product((operands){(vec *)z, (const vec *)x, y, (__mmask8)-add, false}, f->digits, false);
}

void pack_scale(const pack_format *f, digit *z, bool add, const digit *x, const scalar *s)
{
    if (s->sign != 0 || !add)
        product((operands){(vec *)z, (const vec *)x, s->digits, (__mmask8)-add, s->sign < 0},
                f->digits, true);
}
