/* FFTW's plans. Its planner is not thread-safe, and its wisdom is global. */
#ifndef SPINSHT_FFT_H
#define SPINSHT_FFT_H

#include "arith.h" /* before fftw3.h, so that fftw_complex is double complex */

#include <fftw3.h>

/* `count` adjacent transforms of `length` points from `in` to `out`, which may be the same and are
 * not touched. The plan serves any aligned arrays that coincide or differ as these do. */
fftw_plan fft_plan(size_t length, size_t count, cplx *in, cplx *out, int sign);
void fft_destroy(fftw_plan plan);

#endif
