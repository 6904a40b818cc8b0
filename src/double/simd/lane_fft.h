/* LANES FFTs at once, one in each lane. No lane meets another, so any factors will do, nothing is
 * shuffled, and a twiddle factor is one number. The spectrum is left in digit-reversed order, which
 * a convolution does not mind and which others undo as they copy it. */
#ifndef SPINSHT_LANE_FFT_H
#define SPINSHT_LANE_FFT_H

#include "backend/filter.h"
#include "double/simd/butterfly.h"

#include <stdint.h>

#define lane_fft_is_quick SIMD(lane_fft_is_quick)
#define lane_fft_size_from SIMD(lane_fft_size_from)
#define lane_fft_memory SIMD(lane_fft_memory)
#define lane_fft_create SIMD(lane_fft_create)
#define lane_fft_split SIMD(lane_fft_split)
#define lane_fft_join SIMD(lane_fft_join)
#define lane_fft_filter SIMD(lane_fft_filter)

/* One stage of decimation in frequency, on blocks of radix × part points. */
typedef struct {
    int radix;
    size_t part;
    const cplx *twiddle; /* [j][q − 1]: exp(−2πi qj/(radix part)) */
    const cplx *roots;   /* exp(−2πi k/radix), for a radix that has no butterfly of its own */
} lane_stage;

typedef struct {
    size_t size;
    uint32_t *place; /* of each point of the spectrum */
    cplx *spectrum;  /* of the filter, if there is one */
    int stages;
    lane_stage stage[32];
} lane_fft;

/* Whether a size takes less time than a convolution with a chirp would. */
bool lane_fft_is_quick(size_t size);

/* The best size that is at least this. */
size_t lane_fft_size_from(size_t least);

double lane_fft_memory(size_t size);

/* The filter may be NULL; only its taps are used. NULL when memory runs out; free() releases it. */
lane_fft *lane_fft_create(size_t size, const filter_design *filter);

/* x[place[k]] ← Σ_j x[j] exp(−2πi jk/size), and its conjugate transpose. */
void lane_fft_split(const lane_fft *f, cvec *x);
void lane_fft_join(const lane_fft *f, cvec *x);

/* The cyclic convolution with the taps, or its conjugate transpose. */
void lane_fft_filter(const lane_fft *f, cvec *x, bool adjoint);

/* x times a number, or times its conjugate. */
SPECIALISED cvec cvec_times(cvec x, const cplx *factor, bool conjugate)
{
    const double re = creal(*factor), im = cimag(*factor);
    if (conjugate)
        return (cvec){x.re * re + x.im * im, x.im * re - x.re * im};
    return (cvec){x.re * re - x.im * im, x.im * re + x.re * im};
}

#endif
