/* Cyclic convolution with a fixed filter.
 *
 * A convolution may leave its spectrum in any order. So a few vector stages cut the transform into
 * short ones, where FFTW is at its fastest, and each piece goes there and back while it is in the
 * first-level cache, with no reordering. */
#ifndef SPINSHT_CYCLIC_H
#define SPINSHT_CYCLIC_H

#include "double/fft.h"
#include "double/isa.h"

enum {
    CYCLIC_MAX_STAGES = 12
};

typedef struct {
    int radix;
    size_t part;
    const cplx *twiddle;
} cyclic_stage;

typedef struct {
    size_t size;
    cplx *filter; /* zeros; the caller fills it, then calls cyclic_finish */

    const stage_routines *run;
    int stages;
    int outer_stages; /* those before the pieces fit the cache */
    cyclic_stage stage[CYCLIC_MAX_STAGES];
    size_t piece;
    cplx *twiddles;
    fftw_plan there, back; /* the short transforms of one piece */
} cyclic;

/* The size that it takes for at least this length. */
size_t cyclic_size(size_t least);

/* False when memory runs out. Clear it either way. */
bool cyclic_init(cyclic *c, size_t least, spinsht_kernel kernel);
void cyclic_clear(cyclic *c);
void cyclic_finish(cyclic *c);

/* Convolves the aligned vector x with the filter, or applies the conjugate transpose. */
void cyclic_apply(const cyclic *c, cplx *x, bool adjoint);

#endif
