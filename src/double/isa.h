/* The sources in simd/ are compiled once for each instruction set. These are their entry points. */
#ifndef SPINSHT_ISA_H
#define SPINSHT_ISA_H

#include "core/kernel.h"

/* The vector loops of a convolution, on arrays of any alignment. */
typedef struct {
    /* z[i] = factor[i] x[i], or conj(factor[i]) x[i]; z may be x. */
    void (*modulate)(cplx *z, const cplx *factor, bool conjugate, const cplx *x, size_t count);

    /* One stage of decimation in frequency on each block of radix × part points among `count`,
     * and its conjugate transpose. The radix is 2 or 4, and `part` a multiple of 4. Twiddle factor
     * (q − 1) part + j is exp(−2πi qj/(radix part)). */
    void (*split)(cplx *x, size_t count, int radix, size_t part, const cplx *twiddle);
    void (*join)(cplx *x, size_t count, int radix, size_t part, const cplx *twiddle);
} stage_routines;

extern const kernel_class portable_kernel, avx2_kernel, avx512_kernel;
extern const stage_routines portable_stages, avx2_stages, avx512_stages;

/* The stages that go with a plan's kernel; the portable ones for the reference kernel. */
const stage_routines *isa_stages(spinsht_kernel kernel);

#endif
