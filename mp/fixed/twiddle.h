/* Vectors of complex packs, and their products with numbers of modulus 1. */
#ifndef SPINSHT_FIXED_TWIDDLE_H
#define SPINSHT_FIXED_TWIDDLE_H

#include "mp/fixed/pack.h"

#define twiddles_create FIXED(twiddles_create)
#define twiddles_apply FIXED(twiddles_apply)

/* Each element is two packs, one after the other. */
typedef struct {
    digit *re, *im;
} pack_vector;

static inline pack_vector vector_at(const pack_format *f, pack_vector x, size_t i)
{
    return (pack_vector){x.re + 2 * i * f->size, x.im + 2 * i * f->size};
}

/* Exchanging the parts gives i conj x. A linear map applied to it acts on x as its conjugate. */
static inline pack_vector vector_swap_parts(pack_vector x)
{
    return (pack_vector){x.im, x.re};
}

/* Multiplying by exp(iθ) is three shears, and so three real products: by −tan(θ/2), sin θ and
 * −tan(θ/2). These are at most 1 for |θ| ≤ π/2. Any other angle is reduced to that range by a
 * change of sign. */
static inline size_t twiddles_bytes(int digits, size_t count)
{
    return scalars_bytes(digits, 2 * count) + count * sizeof(long);
}

/* The shears for `count` values of modulus 1. To be freed; NULL when memory runs out. */
void *twiddles_create(int digits, const cplx *values, size_t count);

/* x[i] *= twiddles[i * step] for i < count. Values in between reach √2 times the modulus. */
void twiddles_apply(const pack_format *f, pack_vector x, size_t count, void *twiddles, size_t step);

#endif
