/* One digit of all four lanes is a vector of doubles. A digit is a signed fraction, and a multiple
 * of UNIT = 2^−48:
 *
 *     x = d[n−1] + d[n−2] UNIT + ... + d[0] UNIT^(n−1)
 *
 * Every operation leaves |d[i]| < 1/2 + 2^−30. A carry then moves up by one digit and no further,
 * and a double has room for a column's sum, which is exact below 32. The processor must round to
 * nearest, as it does under FLOAT_GUARD, and the compiler must not reorder sums. */
#ifndef SPINSHT_FIXED_FMA_H
#define SPINSHT_FIXED_FMA_H

#include "mp/fixed/operands.h"

#ifdef __FAST_MATH__
#error "-ffast-math would reorder the exact sums of this kernel"
#endif

typedef __m256d vec;

#define UNIT 0x1p-48
#define RADIX 0x1p48

/* The doubles within 8 of this are the multiples of UNIT. */
#define ANCHOR 24.0

UNROLLED vec vec_of(double d)
{
    return _mm256_set1_pd(d);
}

UNROLLED vec nearest_integer(vec x)
{
    return _mm256_round_pd(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

/* The digit of a column's sum plus the carry. The sum's integer part is the next carry. */
UNROLLED vec carried(vec column, vec *carry)
{
    const vec below = *carry;
    *carry = nearest_integer(column);
    return _mm256_fmadd_pd(below, vec_of(UNIT), column - *carry);
}

/* The top digit keeps its integer part. */
UNROLLED vec carried_last(vec column, vec carry)
{
    return _mm256_fmadd_pd(carry, vec_of(UNIT), column);
}

/* A sum of products of digits, which is exactly high − ANCHOR + low. It has room for 31. */
typedef struct {
    vec high, low;
} halves;

/* The first multiply-add rounds the product to a multiple of UNIT, and the second finds the rest.
 */
UNROLLED vec accumulate_high(vec *high, vec x, vec y)
{
    const vec before = *high;
    *high = _mm256_fmadd_pd(x, y, before);
    return _mm256_fmadd_pd(x, y, before - *high);
}

UNROLLED halves halves_of(vec x, vec y)
{
    halves sum = {vec_of(ANCHOR), {0}};
    sum.low = accumulate_high(&sum.high, x, y);
    return sum;
}

UNROLLED void accumulate(halves *sum, vec x, vec y)
{
    sum->low += accumulate_high(&sum->high, x, y);
}

/* A column is the high half of one sum and the low half of the sum above it. */
UNROLLED vec column_of(vec high, vec low_above)
{
    return _mm256_fmadd_pd(low_above, vec_of(RADIX), high - ANCHOR);
}

#endif
