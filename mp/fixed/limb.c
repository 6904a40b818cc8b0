/* The operations on packs of one lane that take time linear in the digits. */
#include "mp/fixed/limb.h"

void pack_add(const pack_format *f, digit *z, const digit *x)
{
    (void)mpn_add_n(z, z, x, f->digits);
}

void pack_negate(const pack_format *f, digit *z)
{
    (void)mpn_neg(z, z, f->digits);
}

void pack_butterfly(const pack_format *f, digit *sum, digit *difference, const digit *x,
                    const digit *y)
{
    if (difference != x && difference != y) {
        (void)mpn_sub_n(difference, x, y, f->digits);
        (void)mpn_add_n(sum, x, y, f->digits);
        return;
    }
    (void)mpn_sub_n(f->spare, x, y, f->digits);
    (void)mpn_add_n(sum, x, y, f->digits);
    mpn_copyi(difference, f->spare, f->digits);
}

/* The low limb of (high, low)/2^bits, for bits < 64. */
static inline digit funnel(digit high, digit low, int bits)
{
    return low >> bits | high << 1 << (63 - bits);
}

void pack_shift(const pack_format *f, digit *z, lanes bits)
{
    const long n = f->digits, whole = bits[0] / 64;
    const digit sign = sign_of(z[n - 1]);
    long i = 0;
    for (; i + whole + 1 < n; i++)
        z[i] = funnel(z[i + whole + 1], z[i + whole], (int)(bits[0] % 64));
    for (digit top = whole < n ? z[n - 1] : sign; i < n; i++, top = sign)
        z[i] = funnel(sign, top, (int)(bits[0] % 64));
}

/* The bits by which a number of n + 1 limbs overflows n, ignoring copies of its sign. */
static inline digit excess(const digit *x, int n)
{
    return funnel(x[n], x[n - 1], 63) ^ sign_of(x[n]);
}

lanes pack_step(const pack_format *f, digit *next, digit *t, const digit *y, lanes a, lanes q,
                lanes p)
{
    const int n = f->digits;
    const digit y_sign = sign_of(y[n - 1]), t_sign = sign_of(t[n - 1]);
    digit *u = f->spare, *v = u + n + 1;
    u[n] = mpn_mul_1(u, y, n, (digit)a[0]) - ((digit)a[0] & y_sign);
    u[n] -= mpn_submul_1(u, t, n, (digit)q[0]) - ((digit)q[0] & t_sign);
    v[n] = mpn_mul_1(v, y, n, (digit)p[0]) - ((digit)p[0] & y_sign);
    const int bits = bit_length(excess(u, n) | excess(v, n));
    for (int i = 0; i < n; i++) {
        next[i] = funnel(u[i + 1], u[i], bits);
        t[i] = funnel(v[i + 1], v[i], bits);
    }
    return lanes_of(bits);
}
