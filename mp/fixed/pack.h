/* Fixed-point arithmetic on packs, which everything else in this folder is written over.
 *
 * A pack is LANES fractions in [−1/2, 1/2), each with the same number of digits. Digit i of a lane
 * is at [i * LANES + lane], least significant first, and zero has no bit set. The folder is
 * compiled for each kind of pack:
 *
 *     limb    one lane of GMP's limbs, in two's complement
 *     ifma    the eight 52-bit lanes of AVX-512 IFMA, in two's complement
 *     fma     the four doubles of AVX2, each holding a signed digit of 48 bits
 *
 * Nothing here detects overflow: callers leave headroom, and keep the exponents. */
#ifndef SPINSHT_FIXED_PACK_H
#define SPINSHT_FIXED_PACK_H

#include "backend/arrays.h"

#ifdef FIXED_IFMA
#include <immintrin.h>
#define FIXED(name) spinsht_ifma_##name
#define FIXED_KERNEL SPINSHT_KERNEL_AVX512
#define LANES 8
#define DIGIT_BITS 52
#elif defined(FIXED_FMA)
#include <immintrin.h>
#define FIXED(name) spinsht_fma_##name
#define FIXED_KERNEL SPINSHT_KERNEL_AVX2
#define LANES 4
#define DIGIT_BITS 48
#else
#define FIXED(name) spinsht_limb_##name
#define FIXED_KERNEL SPINSHT_KERNEL_PORTABLE
#define LANES 1
#define DIGIT_BITS 64
#endif

#define pack_add FIXED(pack_add)
#define pack_negate FIXED(pack_negate)
#define pack_butterfly FIXED(pack_butterfly)
#define pack_shift FIXED(pack_shift)
#define pack_step FIXED(pack_step)
#define pack_multiply FIXED(pack_multiply)
#define pack_scale FIXED(pack_scale)
#define pack_put FIXED(pack_put)
#define pack_get FIXED(pack_get)
#define pack_from_binary FIXED(pack_from_binary)
#define pack_to_binary FIXED(pack_to_binary)
#define scalar_set FIXED(scalar_set)
#define scalar_from_binary FIXED(scalar_from_binary)

_Static_assert(GMP_NUMB_BITS == 64, "a digit is held in a limb of 64 bits");

typedef mp_limb_t digit;

#define DIGIT_MASK (~(digit)0 >> (64 - DIGIT_BITS))

/* An integer for each lane. */
typedef long lanes __attribute__((vector_size(LANES * sizeof(long))));

static inline lanes lanes_of(long k)
{
    return (lanes){0} + k;
}

static inline lanes lanes_max(lanes a, lanes b)
{
    const lanes greater = a > b;
    return (a & greater) | (b & ~greater);
}

static inline bool lanes_any_below(lanes a, long limit)
{
#ifdef FIXED_IFMA
    return _mm512_cmplt_epi64_mask((__m512i)a, (__m512i)lanes_of(limit));
#elif defined(FIXED_FMA)
    return _mm256_movemask_pd((__m256d)(a < limit));
#else
    return a[0] < limit;
#endif
}

static inline int bit_length(size_t k)
{
    return k ? 64 - __builtin_clzl(k) : 0;
}

/* ---- Sizes ---- */

typedef struct {
    int digits;
    size_t size;     /* of a pack: digits × LANES */
    digit *spare;    /* the calling thread's; the operations below overwrite it */
    long emin, emax; /* MPFR's range in that thread */
} pack_format;

/* The digits that leave this many bits intact in a product, which errs by 2 × digits units. */
static inline int pack_digits(long bits)
{
    return (int)((bits + bit_length((size_t)bits / DIGIT_BITS + 1) - 1) / DIGIT_BITS + 1);
}

static inline long pack_bits(int digits)
{
    return (long)digits * DIGIT_BITS;
}

static inline size_t packs_bytes(int digits, size_t count)
{
    return memory_round(count * (size_t)digits * LANES * sizeof(digit));
}

static inline size_t pack_format_bytes(int digits)
{
    return packs_bytes(digits + 1, 2);
}

static inline pack_format pack_format_take(char **cursor, int digits)
{
    digit *spare = memory_take(cursor, pack_format_bytes(digits));
    return (pack_format){digits, (size_t)digits * LANES, spare, mpfr_get_emin(), mpfr_get_emax()};
}

/* ---- Scalars: one number for all lanes, sign × 0.digits × 2^exponent ---- */

typedef struct {
    long exponent; /* the caller applies it: products ignore it */
    long sign;     /* −1, 0 or 1 */
    digit digits[];
} scalar;

static inline size_t scalars_bytes(int digits, size_t count)
{
    return count * (sizeof(scalar) + (size_t)digits * sizeof(digit));
}

static inline scalar *scalar_at(void *array, int digits, size_t index)
{
    return (scalar *)((char *)array + scalars_bytes(digits, index));
}

/* ---- Arithmetic ---- */

/* z += x; z = −z; and x ± y, where either result may replace either operand. All are exact. */
void pack_add(const pack_format *f, digit *z, const digit *x);
void pack_negate(const pack_format *f, digit *z);
void pack_butterfly(const pack_format *f, digit *sum, digit *difference, const digit *x,
                    const digit *y);

/* z /= 2^bits, for any bits ≥ 0. */
void pack_shift(const pack_format *f, digit *z, lanes bits);

/* (next, t) ← (a y − q t, p y)/2^k, for integers a, q, p in [0, 2^51). Returns k, a shift ≥ 0
 * that just brings both into range. */
lanes pack_step(const pack_format *f, digit *next, digit *t, const digit *y, lanes a, lanes q,
                lanes p);

/* z[i] = x y[i] for `count` packs in a row, or z[i] += x y[i]. z is neither x nor y. */
void pack_multiply(const pack_format *f, digit *z, bool add, const digit *x, const digit *y,
                   int count);

/* z = x s, or z += x s. z is not x. */
void pack_scale(const pack_format *f, digit *z, bool add, const digit *x, const scalar *s);

/* ---- To and from plain binary digits: two's complement for a pack, a magnitude for a scalar ----
 */

#ifdef FIXED_FMA
void pack_from_binary(const pack_format *f, digit *z);
const digit *pack_to_binary(const pack_format *f, digit *spare, const digit *x);
void scalar_from_binary(scalar *s, int digits);
#endif

/* ---- To and from MPFR ---- */

/* Raises *top to the exponent of x, unless x is zero. False if x is not finite. */
static inline bool exponent_include(long *top, const real *x)
{
    if (!mpfr_regular_p(x))
        return mpfr_zero_p(x);
    *top = mpfr_get_exp(x) > *top ? mpfr_get_exp(x) : *top;
    return true;
}

/* z = x/2^exponent, which must be below 1/2 in magnitude. A lane's x may be NULL, for zero. */
void pack_put(const pack_format *f, digit *z, const real *const x[LANES], lanes exponent);

/* z = x 2^exponent, rounded to z's precision, in the lanes where z is not NULL. */
void pack_get(const pack_format *f, real *const z[LANES], const digit *x, lanes exponent);

/* s = x with that exponent. If |x| ≥ 2^exponent, the fraction is clamped to just below 1. */
void scalar_set(scalar *s, int digits, const real *x, long exponent);

#endif
