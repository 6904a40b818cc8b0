/* Cyclic convolution with a fixed filter, by a radix-2 FFT in MPFR with guard bits. */
#ifndef SPINSHT_MP_CYCLIC_H
#define SPINSHT_MP_CYCLIC_H

#include "core/cplx.h"

enum {
    CYCLIC_GUARD_BITS = 16
};

typedef struct {
    size_t size; /* a power of two */
    long precision;
    cplx *root;   /* exp(−2πi k/size) */
    cplx *filter; /* the caller fills it, then calls cyclic_finish */
} cyclic;

size_t cyclic_size(size_t least);
bool cyclic_init(cyclic *c, size_t least, long precision);
void cyclic_clear(cyclic *c);
void cyclic_finish(cyclic *c);

/* A zeroed vector in `scratch`, with a spare element after it. */
size_t cyclic_scratch_bytes(size_t least, long precision);
cplx *cyclic_vector(const cyclic *c, void *scratch);

/* Convolves that vector with the filter, or applies the conjugate transpose. */
void cyclic_apply(const cyclic *c, cplx *x, bool adjoint);

#endif
