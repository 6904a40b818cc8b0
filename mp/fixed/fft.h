/* The FFT on packs, with one vector in each lane, for lengths 2^k and 3·2^k. */
#ifndef SPINSHT_FIXED_FFT_H
#define SPINSHT_FIXED_FFT_H

#include "mp/fixed/turn.h"

#define fft_length FIXED(fft_length)
#define fft_memory FIXED(fft_memory)
#define fft_init FIXED(fft_init)
#define fft_clear FIXED(fft_clear)
#define fft_scatter FIXED(fft_scatter)
#define fft_gather FIXED(fft_gather)

enum {
    FFT_SPARE = 2 /* elements after a vector's end, which the transforms overwrite */
};

typedef struct {
    size_t length;
    void *roots;  /* the turns exp(−2πi k/length) */
    void *thirds; /* the scalars −1/2 and √3/2 */
} fixed_fft;

/* The first length from `least` on. */
size_t fft_length(size_t least);

double fft_memory(size_t length, int digits);

/* False when memory runs out; it must be cleared in any case. */
bool fft_init(fixed_fft *t, size_t length, int digits);
void fft_clear(fixed_fft *t);

/* Σ_j x[j] exp(−2πi jk/length), in place and unscaled. Scattering leaves the results in a
 * shuffled order, and gathering takes its input in that order. */
void fft_scatter(const fixed_fft *t, const pack_format *f, pack_vector x);
void fft_gather(const fixed_fft *t, const pack_format *f, pack_vector x);

#endif
