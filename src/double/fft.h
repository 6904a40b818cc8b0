/* FFTW's plans, which any thread may make or destroy at any time. */
#ifndef SPINSHT_FFT_H
#define SPINSHT_FFT_H

#include "arith.h" /* before fftw3.h, so that fftw_complex is double complex */

#include <fftw3.h>

enum {
    FFT_PLANNER_BYTES = 1 << 20, /* for FFTW's planner, which aborts if it runs out */
    FFT_PLAN_BYTES = 1 << 13     /* for a plan, without its twiddle factors */
};

/* A transform between two aligned arrays, which are not touched now. The plan
 * may be executed on any other two. */
fftw_plan fft_plan(size_t length, cplx *in, cplx *out, int sign);
void fft_destroy(fftw_plan plan);

/* z[i] = factor[i] x[i], or with the factor's conjugate; z may be x. */
void fft_modulate(cplx *z, const cplx *factor, const cplx *x, size_t count, bool conjugate);

#endif
