/* Δ from a recurrence whose coefficients are small integers, so that a step takes linear time:
 *
 *     Δˡ(r,m) = (−1)^(l+m) Y_l(r,m) / (F_l(r) F_l(m) D_l)            for r, m ≥ 0
 *     Y_{l+1} = (2l+1) r m Y_l − (l+1)(l²−m²) max(l−1,1)(l²−r²) Y_{l−1}
 *
 * with F_l(a) = √((l+a)! (l−a)!) and D_l = max(l−1,0)!. Y begins at a = max(r,m), with the value
 * 2^−a (2a)! D_a. The lanes of a pack hold the orders m = first, first + 1, ... */
#ifndef SPINSHT_FIXED_FACTORS_H
#define SPINSHT_FIXED_FACTORS_H

#include "mp/fixed/pack.h"

#define factors_memory FIXED(factors_memory)
#define factors_init FIXED(factors_init)
#define factors_clear FIXED(factors_clear)
#define factors_of_orders FIXED(factors_of_orders)
#define factors_recur FIXED(factors_recur)

/* The exponent of zero: far below any that matters, yet a few of them add up without overflow. */
#define NO_EXPONENT (-(1L << 40))

/* Numbers mantissa[k] 2^exponent[k], which are not bound by MPFR's exponent range. */
typedef struct {
    real *mantissa;
    long *exponent;
} scaled_reals;

/* For each degree l, packs whose lanes are to be multiplied by 2^exponent[l]. */
typedef struct {
    digit *packs;
    lanes *exponent;
} scaled_packs;

static inline size_t scaled_packs_bytes(int digits, int lmax, int per_degree)
{
    const size_t degrees = (size_t)lmax + 1;
    return packs_bytes(digits, degrees * (size_t)per_degree) +
           memory_round(degrees * sizeof(lanes));
}

static inline scaled_packs scaled_packs_take(char **cursor, int digits, int lmax, int per_degree)
{
    const size_t degrees = (size_t)lmax + 1;
    digit *packs = memory_take(cursor, packs_bytes(digits, degrees * (size_t)per_degree));
    return (scaled_packs){packs, memory_take(cursor, degrees * sizeof(lanes))};
}

typedef struct {
    int lmax;
    scaled_reals root; /* 1/√k! for k = 0..2 lmax */
    scaled_reals seed; /* the first Y, for a = 0..lmax */
} factors;

double factors_memory(int lmax, int digits);

/* False when memory runs out; it must be cleared in any case. */
bool factors_init(factors *c, int lmax, int digits);
void factors_clear(factors *c);

/* (−1)^m/F_l(m) for l = first..lmax, and zero where m > l. `spare` is LANES numbers. */
void factors_of_orders(const factors *c, const pack_format *f, scaled_packs out, int first,
                       real *spare);

/* Y_l(r,m) for l = max(r,first)..lmax, and zero where m > l. `spare` is two packs. */
void factors_recur(const factors *c, const pack_format *f, scaled_packs out, int first, int r,
                   digit *spare);

#endif
