/* Vectors of complex packs, and their products with numbers of modulus 1. */
#ifndef SPINSHT_FIXED_TURN_H
#define SPINSHT_FIXED_TURN_H

#include "mp/fixed/pack.h"

#define turns_create FIXED(turns_create)
#define turns_apply FIXED(turns_apply)

/* Each element is two packs, one after the other. */
typedef struct {
    digit *re, *im;
} pack_vector;

static inline pack_vector vector_at(const pack_format *f, pack_vector x, size_t i)
{
    return (pack_vector){x.re + 2 * i * f->size, x.im + 2 * i * f->size};
}

/* Exchanging the parts gives i conj x. A linear map applied to it acts on x as its conjugate. */
static inline pack_vector vector_mirror(pack_vector x)
{
    return (pack_vector){x.im, x.re};
}

/* A turn by θ is three shears, and so three real products: by −tan(θ/2), sin θ and −tan(θ/2). These
 * are at most 1 for |θ| ≤ π/2. Any other angle is a change of sign away from such a one. */
static inline size_t turns_bytes(int digits, size_t count)
{
    return scalars_bytes(digits, 2 * count) + count * sizeof(long);
}

/* To be freed; NULL when memory runs out. */
void *turns_create(int digits, const cplx *values, size_t count);

/* x[i] *= turns[i * step] for i < count. Values in between reach √2 times the modulus. */
void turns_apply(const pack_format *f, pack_vector x, size_t count, void *turns, size_t step);

#endif
