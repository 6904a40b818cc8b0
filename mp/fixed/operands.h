/* What product.c asks of each kind of pack: z = x y, or z ± x y, in two versions.
 *
 *     short_product(z, operands, n, is_scalar)         for n ≤ 16 digits, known to the compiler
 *     long_product(format, z, operands, is_scalar)     for any number */
#ifndef SPINSHT_FIXED_OPERANDS_H
#define SPINSHT_FIXED_OPERANDS_H

#include "mp/fixed/pack.h"

#define UNROLLED static inline __attribute__((always_inline))

typedef struct {
    const digit *x; /* a pack */
    const digit *y; /* a pack, or a scalar's digits */
    bool add;       /* start from z, not from zero */
    bool subtract;  /* the scalar is negative */
} operands;

#endif
