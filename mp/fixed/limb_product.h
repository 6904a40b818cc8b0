/* Products of packs of one lane. Read as unsigned, a negative factor is 1 too large, so
 * the other factor is subtracted from the product. */
#ifndef SPINSHT_FIXED_LIMB_PRODUCT_H
#define SPINSHT_FIXED_LIMB_PRODUCT_H

#include "mp/fixed/limb.h"
#include "mp/fixed/operands.h"

typedef struct {
    digit low, middle, high;
} column_sum;

/* C cannot say "add with carry", and compilers make much longer code of the second form. */
UNROLLED void add_limbs(column_sum *sum, digit high, digit low)
{
#ifdef __x86_64__
    __asm__("add %3, %0; adc %4, %1; adc $0, %2"
            : "+&r"(sum->low), "+&r"(sum->middle), "+r"(sum->high)
            : "re"(low), "re"(high)
            : "cc");
#else
    high += __builtin_add_overflow(sum->low, low, &sum->low); /* a product's high limb has room */
    sum->high += __builtin_add_overflow(sum->middle, high, &sum->middle);
#endif
}

/* Adds the x_i y_j that fall in column k of the upper half; k = −1 is the one just below it. */
UNROLLED void add_column(column_sum *sum, const operands *o, int k, int n)
{
#pragma GCC unroll 16
    for (int i = k + 1; i < n; i++) {
        const two_limbs product = (two_limbs)o->x[i] * o->y[n + k - i];
        add_limbs(sum, (digit)(product >> 64), (digit)product);
    }
}

/* Forms only the upper half of the limbs' products, and is short by at most n units. It subtracts
 * by complements: −y = ~y + 1, and z − p = ~(~z + p). */
UNROLLED void short_product(digit *z, const operands *o, int n, bool is_scalar)
{
    const digit x_sign = sign_of(o->x[n - 1]), y_sign = is_scalar ? 0 : sign_of(o->y[n - 1]);
    const digit keep = -(digit)o->add, flip = -(digit)o->subtract;
    column_sum carry = {0, -x_sign - y_sign, 0};
    add_column(&carry, o, -1, n);
#pragma GCC unroll 16
    for (int k = 0; k < n; k++) {
        column_sum sum = {(z[k] & keep) ^ flip, 0, 0};
        add_limbs(&sum, 0, ~o->y[k] & x_sign);
        if (!is_scalar)
            add_limbs(&sum, 0, ~o->x[k] & y_sign);
        add_column(&sum, o, k, n);
        add_limbs(&sum, carry.high, carry.middle);
        z[k] = sum.low ^ flip;
        carry = sum;
    }
}

/* GMP's whole product, which is subquadratic. */
UNROLLED void long_product(const pack_format *f, digit *z, const operands *o, bool is_scalar)
{
    const int n = f->digits;
    digit *high = f->spare + n;
    mpn_mul_n(f->spare, o->x, o->y, n);
    if (sign_of(o->x[n - 1]))
        (void)mpn_sub_n(high, high, o->y, n);
    if (!is_scalar && sign_of(o->y[n - 1]))
        (void)mpn_sub_n(high, high, o->x, n);
    if (!o->add)
        mpn_zero(z, n);
    (void)(o->subtract ? mpn_sub_n : mpn_add_n)(z, z, high, n);
}

#endif
