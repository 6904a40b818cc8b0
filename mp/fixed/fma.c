/* The operations on packs of four lanes that take time linear in the digits. */
#include "mp/fixed/fma.h"

#include <string.h>

void pack_add(const pack_format *f, digit *z, const digit *x)
{
    const int last = f->digits - 1;
    const vec *a = (const vec *)x;
    vec *sum = (vec *)z, carry = {0};
    for (int i = 0; i < last; i++)
        sum[i] = carried(sum[i] + a[i], &carry);
    sum[last] = carried_last(sum[last] + a[last], carry);
}

void pack_negate(const pack_format *f, digit *z)
{
    for (int i = 0, n = f->digits; i < n; i++)
        ((vec *)z)[i] = -((vec *)z)[i];
}

void pack_butterfly(const pack_format *f, digit *sum, digit *difference, const digit *x,
                    const digit *y)
{
    const int last = f->digits - 1;
    vec carry = {0}, borrow = {0};
    for (int i = 0; i < last; i++) {
        const vec a = ((const vec *)x)[i], b = ((const vec *)y)[i];
        ((vec *)sum)[i] = carried(a + b, &carry);
        ((vec *)difference)[i] = carried(a - b, &borrow);
    }
    const vec a = ((const vec *)x)[last], b = ((const vec *)y)[last];
    ((vec *)sum)[last] = carried_last(a + b, carry);
    ((vec *)difference)[last] = carried_last(a - b, borrow);
}

/* ---- Shifts ---- */

static inline vec power_of_two(lanes k)
{
    return (vec)((k + 1023) << 52);
}

/* The least k with x < 2^k, for x > 0. */
static inline lanes exponent_above(vec x)
{
    return (lanes)_mm256_srli_epi64((__m256i)x, 52) - 1022;
}

/* A number that is being multiplied by a power of two up to RADIX, a column at a time. Its lowest
 * column is dropped. */
typedef struct {
    vec factor;
    vec moved; /* the bits that the last column passes up */
    vec carry;
} funnel;

UNROLLED funnel funnel_open(vec lowest, vec factor)
{
    return (funnel){factor, nearest_integer(lowest * factor), {0}};
}

UNROLLED vec funnel_next(funnel *s, vec column)
{
    return carried(carried(column * s->factor, &s->moved), &s->carry);
}

UNROLLED vec funnel_last(const funnel *s, vec column)
{
    return carried_last(carried_last(column * s->factor, s->moved), s->carry);
}

/* Moves the lanes down by whole digits, and returns the bits that remain. */
static lanes drop_digits(vec *z, int n, lanes bits)
{
    bits = -lanes_max(-bits, lanes_of(-pack_bits(n + 1)));
    for (int count = 1 << bit_length((size_t)n / 2); count > 0; count /= 2) {
        const lanes chosen = bits > pack_bits(count);
        if (!lanes_any_below(chosen, 0))
            continue;
        for (int i = 0; i < n; i++)
            z[i] = _mm256_blendv_pd(z[i], i + count < n ? z[i + count] : vec_of(0), (vec)chosen);
        bits -= chosen & pack_bits(count);
    }
    return bits;
}

void pack_shift(const pack_format *f, digit *z, lanes bits)
{
    const int n = f->digits;
    vec *x = (vec *)z;
    if (lanes_any_below(DIGIT_BITS - bits, 0))
        bits = drop_digits(x, n, bits);
    funnel s = funnel_open(x[0], power_of_two(DIGIT_BITS - bits));
    for (int i = 1; i < n; i++)
        x[i - 1] = funnel_next(&s, x[i]);
    x[n - 1] = funnel_last(&s, vec_of(0));
}

/* ---- The recurrence ---- */

/* k UNIT, for 0 ≤ k < 2^52. */
static inline vec units(lanes k)
{
    return (vec)(k | (lanes)vec_of(16)) - 16;
}

/* The shift is found from the top digits alone, so that it need not wait for the products. The
 * other digits add less than the last term of `bound`. */
static inline lanes step_shift(vec y, vec t, vec a, vec q, vec p)
{
    const vec u = _mm256_fmsub_pd(a, y, q * t), v = p * y, sign = vec_of(-0.0);
    const vec bound =
        _mm256_max_pd(_mm256_andnot_pd(sign, u), _mm256_andnot_pd(sign, v)) + (a + q + p) * UNIT;
    return exponent_above(_mm256_max_pd(bound, vec_of(UNIT / 4))) + DIGIT_BITS + 1;
}

static inline halves difference_of(vec a, vec y, vec q, vec t)
{
    halves sum = halves_of(a, y);
    accumulate(&sum, -q, t);
    return sum;
}

lanes pack_step(const pack_format *f, digit *next, digit *t, const digit *y, lanes a, lanes q,
                lanes p)
{
    const int n = f->digits;
    const vec *ys = (const vec *)y, va = units(a), vq = units(q), vp = units(p);
    vec *us = (vec *)next, *ts = (vec *)t;
    const lanes bits = step_shift(ys[n - 1], ts[n - 1], va, vq, vp);
    const vec factor = _mm256_max_pd(power_of_two(DIGIT_BITS - bits), vec_of(1));

    halves u = difference_of(va, ys[0], vq, ts[0]), v = halves_of(vp, ys[0]);
    funnel to_next = funnel_open(u.low * RADIX, factor), to_t = funnel_open(v.low * RADIX, factor);
    for (int i = 1; i < n; i++) {
        const halves u_above = difference_of(va, ys[i], vq, ts[i]), v_above = halves_of(vp, ys[i]);
        us[i - 1] = funnel_next(&to_next, column_of(u.high, u_above.low));
        ts[i - 1] = funnel_next(&to_t, column_of(v.high, v_above.low));
        u = u_above;
        v = v_above;
    }
    us[n - 1] = funnel_last(&to_next, u.high - ANCHOR);
    ts[n - 1] = funnel_last(&to_t, v.high - ANCHOR);

    if (lanes_any_below(DIGIT_BITS - bits, 0)) { /* only at degrees above 40000 */
        pack_shift(f, next, lanes_max(bits - DIGIT_BITS, lanes_of(0)));
        pack_shift(f, t, lanes_max(bits - DIGIT_BITS, lanes_of(0)));
    }
    return bits;
}

/* ---- To and from two's complement ---- */

void pack_from_binary(const pack_format *f, digit *z)
{
    const int last = f->digits - 1;
    vec *x = (vec *)z, carry = {0};
    for (int i = 0; i < last; i++)
        x[i] = carried(units((lanes)x[i]), &carry);
    const lanes sign_bit = lanes_of(1L << (DIGIT_BITS - 1));
    x[last] = carried_last(units((lanes)x[last] ^ sign_bit) - 0.5, carry);
}

/* AVX2 cannot shift signed numbers, so each column takes a bias that the next gives back. */
const digit *pack_to_binary(const pack_format *f, digit *spare, const digit *x)
{
    __m256i carry = _mm256_set1_epi64x(1);
    for (int i = 0, n = f->digits; i < n; i++) {
        const vec biased = ((const vec *)x)[i] + (17 - UNIT);
        const __m256i column = (__m256i)biased - (__m256i)vec_of(16) + carry;
        ((__m256i *)spare)[i] = column & DIGIT_MASK;
        carry = _mm256_srli_epi64(column, DIGIT_BITS);
    }
    return spare;
}

void scalar_from_binary(scalar *s, int digits)
{
    digit carry = 0;
    for (int i = 0; i < digits; i++) {
        const digit column = s->digits[i] + carry;
        carry = i + 1 < digits && column > DIGIT_MASK / 2;
        const double d = (double)(s->sign * (long)(column - (carry << DIGIT_BITS))) * UNIT;
        memcpy(s->digits + i, &d, sizeof d);
    }
}
