/* One digit of all eight lanes is a vector. Sums run in all 64 bits, and are carried at the end. */
#ifndef SPINSHT_FIXED_IFMA_H
#define SPINSHT_FIXED_IFMA_H

#include "mp/fixed/pack.h"

typedef __m512i vec;

static inline vec vec_of(digit d)
{
    return _mm512_set1_epi64((long long)d);
}

/* The lanes in which the number with this top digit is negative. */
static inline __mmask8 negative_lanes(vec top)
{
    return _mm512_test_epi64_mask(top, vec_of((digit)1 << (DIGIT_BITS - 1)));
}

/* The digit of a signed column sum plus the carry, which moves on to the next column. */
static inline vec carried(vec column, vec *carry)
{
    const vec sum = column + *carry;
    *carry = _mm512_srai_epi64(sum, DIGIT_BITS);
    return sum & vec_of(DIGIT_MASK);
}

#endif
