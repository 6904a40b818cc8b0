/* The FFT on packs, with one vector in each lane, for lengths 2^k and 3·2^k. */
#ifndef SPINSHT_FIXED_FFT_H
#define SPINSHT_FIXED_FFT_H

#include "mp/fixed/twiddle.h"

#define fft_length FIXED(fft_length)
#define fft_memory FIXED(fft_memory)
#define fft_init FIXED(fft_init)
#define fft_clear FIXED(fft_clear)
#define fft_decimate_frequency FIXED(fft_decimate_frequency)
#define fft_decimate_time FIXED(fft_decimate_time)

enum {
    FFT_SPARE = 2 /* elements after a vector's end, which the transforms overwrite */
};

typedef struct {
    size_t length;
    void *roots;  /* the twiddle factors exp(−2πi k/length) */
    void *thirds; /* the scalars −1/2 and √3/2 */
} fixed_fft;

/* The shortest supported length that is at least `least`. */
size_t fft_length(size_t least);

double fft_memory(size_t length, int digits);

/* False when memory runs out; it must be cleared in any case. */
bool fft_init(fixed_fft *t, size_t length, int digits);
void fft_clear(fixed_fft *t);

/* Σ_j x[j] exp(−2πi jk/length), in place and unscaled. Decimation in frequency leaves the results
 * in digit-reversed order, and decimation in time takes its input in that order. */
void fft_decimate_frequency(const fixed_fft *t, const pack_format *f, pack_vector x);
void fft_decimate_time(const fixed_fft *t, const pack_format *f, pack_vector x);

#endif
