/* The DFT of backend/fourier.h, on LANES vectors at once and in place. Its callers put their
 * numbers straight into its array and take them from there, so that no pass only copies.
 *
 *     synthesis   clear_modes, put_mode for each mode, lane_dft_synthesise, get_sample
 *     analysis    clear_samples, put_sample for each sample, lane_dft_analyse, get_mode */
#ifndef SPINSHT_LANE_DFT_H
#define SPINSHT_LANE_DFT_H

#include "double/simd/lane_fft.h"

#define lane_dft_size SIMD(lane_dft_size)
#define lane_dft_memory SIMD(lane_dft_memory)
#define lane_dft_create SIMD(lane_dft_create)
#define lane_dft_destroy SIMD(lane_dft_destroy)

typedef struct {
    lane_fft *fft;
    long length, band;
    cplx *numbers;
    const cplx *at_mode;   /* the factors of the modes, pointing at r = 0 */
    const cplx *at_sample; /* the chirp's; NULL if the FFT has the DFT's own length */
} lane_dft;

/* The points in the array. */
size_t lane_dft_size(const dft_request *request);
double lane_dft_memory(const dft_request *request);

/* The phases may have any modulus. False when memory runs out; destroy it in either case. */
bool lane_dft_create(lane_dft *d, const dft_request *request, const cplx *phase);
void lane_dft_destroy(lane_dft *d);

SPECIALISED cvec *mode_slot(const lane_dft *d, cvec *x, long r)
{
    return x + (d->at_sample ? d->band + r : d->fft->place[r < 0 ? d->length + r : r]);
}

SPECIALISED void put_mode(const lane_dft *d, cvec *x, long r, cvec mode)
{
    *mode_slot(d, x, r) = cvec_times(mode, d->at_mode + r, false);
}

SPECIALISED cvec get_mode(const lane_dft *d, cvec *x, long r)
{
    return cvec_times(*mode_slot(d, x, r), d->at_mode + r, true);
}

SPECIALISED void put_sample(const lane_dft *d, cvec *x, size_t t, cvec sample)
{
    x[t] = d->at_sample ? cvec_times(sample, d->at_sample + t, true) : sample;
}

SPECIALISED cvec get_sample(const lane_dft *d, cvec *x, size_t t)
{
    return d->at_sample ? cvec_times(x[t], d->at_sample + t, false) : x[t];
}

/* Zeros everything but the modes |r| ≤ band. */
static inline void clear_modes(const lane_dft *d, cvec *x, long band)
{
    const size_t others = d->fft->size - (size_t)(2 * band + 1), below = (size_t)(d->band - band);
    if (d->at_sample) {
        memset(x, 0, below * sizeof *x);
        memset(mode_slot(d, x, band) + 1, 0, (others - below) * sizeof *x);
    }
    for (size_t i = 1; !d->at_sample && i <= others; i++)
        *mode_slot(d, x, band + (long)i) = (cvec){{0}, {0}};
}

static inline void clear_samples(const lane_dft *d, cvec *x)
{
    memset(x + d->length, 0, (d->fft->size - (size_t)d->length) * sizeof *x);
}

static inline void lane_dft_synthesise(const lane_dft *d, cvec *x)
{
    if (d->at_sample)
        lane_fft_filter(d->fft, x, false);
    else
        lane_fft_join(d->fft, x);
}

static inline void lane_dft_analyse(const lane_dft *d, cvec *x)
{
    if (d->at_sample)
        lane_fft_filter(d->fft, x, true);
    else
        lane_fft_split(d->fft, x);
}

/* ---- Between the lanes and as many arrays ---- */

/* z[i] = the numbers at + i of each array, for i < WIDTH; zero from `end` on. */
SPECIALISED void load_across(cvec z[WIDTH], cplx *const arrays[LANES], size_t at, size_t end)
{
    vec x[LANES];
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        x[lane] = vec_load_some(arrays[lane] + at, end - at);
    vec_transpose_reals(x);
    UNROLLED
    for (int i = 0; i < WIDTH; i++)
        z[i] = (cvec){x[2 * i], x[2 * i + 1]};
}

SPECIALISED void store_across(cplx *const arrays[LANES], const cvec z[WIDTH], size_t at, size_t end)
{
    vec x[LANES];
    UNROLLED
    for (int i = 0; i < WIDTH; i++) {
        x[2 * i] = z[i].re;
        x[2 * i + 1] = z[i].im;
    }
    vec_transpose_reals(x);
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        vec_store_some(arrays[lane] + at, x[lane], end - at);
}

#endif
