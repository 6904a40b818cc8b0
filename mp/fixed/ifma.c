/* The operations on packs of eight lanes that take time linear in the digits. */
#include "mp/fixed/ifma.h"

void pack_add(const pack_format *f, digit *z, const digit *x)
{
    vec carry = {0};
    for (int i = 0, n = f->digits; i < n; i++)
        ((vec *)z)[i] = carried(((vec *)z)[i] + ((const vec *)x)[i], &carry);
}

void pack_negate(const pack_format *f, digit *z)
{
    vec carry = {0};
    for (int i = 0, n = f->digits; i < n; i++)
        ((vec *)z)[i] = carried(-((vec *)z)[i], &carry);
}

void pack_butterfly(const pack_format *f, digit *sum, digit *difference, const digit *x,
                    const digit *y)
{
    vec carry = {0}, borrow = {0};
    for (int i = 0, n = f->digits; i < n; i++) {
        const vec a = ((const vec *)x)[i], b = ((const vec *)y)[i];
        ((vec *)sum)[i] = carried(a + b, &carry);
        ((vec *)difference)[i] = carried(a - b, &borrow);
    }
}

/* The low digit of (high, low)/2^bits, for bits ≤ DIGIT_BITS. */
static inline vec funnel(vec high, vec low, vec bits)
{
    return (_mm512_srlv_epi64(low, bits) | _mm512_sllv_epi64(high, DIGIT_BITS - bits)) &
           vec_of(DIGIT_MASK);
}

/* Moves the chosen lanes down by whole digits. */
static void drop_digits(vec *z, int n, __mmask8 chosen, int count, vec sign)
{
    for (int i = 0; i < n; i++)
        z[i] = _mm512_mask_mov_epi64(z[i], chosen, i + count < n ? z[i + count] : sign);
}

void pack_shift(const pack_format *f, digit *z, lanes bits)
{
    const int n = f->digits;
    vec *x = (vec *)z, left = _mm512_min_epi64((vec)bits, vec_of((digit)pack_bits(n)));
    const vec sign = _mm512_maskz_mov_epi64(negative_lanes(x[n - 1]), vec_of(DIGIT_MASK));
    if (_mm512_cmpgt_epi64_mask(left, vec_of(DIGIT_BITS))) {
        for (int count = 1 << bit_length((size_t)n / 2); count > 0; count /= 2) {
            const vec stride = vec_of((digit)pack_bits(count));
            const __mmask8 chosen = _mm512_cmpge_epi64_mask(left, stride);
            if (chosen)
                drop_digits(x, n, chosen, count, sign);
            left = _mm512_mask_sub_epi64(left, chosen, left, stride);
        }
    }
    for (int i = 0; i + 1 < n; i++)
        x[i] = funnel(x[i + 1], x[i], left);
    x[n - 1] = funnel(sign, x[n - 1], left);
}

/* The bits by which a number overflows into the signed digit `top`, ignoring copies of its sign. */
static inline vec excess(vec top, vec below)
{
    return (top + top + _mm512_srli_epi64(below, DIGIT_BITS - 1)) ^ _mm512_srai_epi64(top, 63);
}

/* A number times a one-digit factor, a column at a time. */
typedef struct {
    const vec *number;
    vec factor;
    vec high; /* what the last column leaves for the next */
} short_product;

static inline vec next_column(short_product *s, int i)
{
    const vec column = _mm512_madd52lo_epu64(s->high, s->number[i], s->factor);
    s->high = _mm512_madd52hi_epu64(vec_of(0), s->number[i], s->factor);
    return column;
}

/* Read as unsigned, a negative number is 1 too large, so the factor is subtracted. */
static inline vec top_column(const short_product *s, int n)
{
    return _mm512_mask_sub_epi64(s->high, negative_lanes(s->number[n - 1]), s->high, s->factor);
}

lanes pack_step(const pack_format *f, digit *next, digit *t, const digit *y, lanes a, lanes q,
                lanes p)
{
    const int n = f->digits;
    short_product ay = {(const vec *)y, (vec)a, {0}}, py = {(const vec *)y, (vec)p, {0}};
    short_product qt = {(const vec *)t, (vec)q, {0}};
    vec *u = (vec *)f->spare, *v = u + n + 1, u_carry = {0}, v_carry = {0};
    for (int i = 0; i < n; i++) {
        u[i] = carried(next_column(&ay, i) - next_column(&qt, i), &u_carry);
        v[i] = carried(next_column(&py, i), &v_carry);
    }
    u[n] = top_column(&ay, n) - top_column(&qt, n) + u_carry;
    v[n] = top_column(&py, n) + v_carry;
    const vec bits = 64 - _mm512_lzcnt_epi64(excess(u[n], u[n - 1]) | excess(v[n], v[n - 1]));
    for (int i = 0; i < n; i++) {
        ((vec *)next)[i] = funnel(u[i + 1], u[i], bits);
        ((vec *)t)[i] = funnel(v[i + 1], v[i], bits);
    }
    return (lanes)bits;
}
