#include "double/fft.h"

#include <pthread.h>

/* FFTW's own lock also covers a program that calls FFTW itself on other threads. */
static void lock_planner(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    (void)pthread_once(&once, fftw_make_planner_thread_safe);
}

/* Estimated, not measured: timing would cost many transforms and vary the rounding from run to run.
 */
fftw_plan fft_plan(size_t length, cplx *in, cplx *out, int sign)
{
    lock_planner();
    return fftw_plan_dft_1d((int)length, in, out, sign, FFTW_ESTIMATE);
}

void fft_destroy(fftw_plan plan)
{
    if (plan)
        fftw_destroy_plan(plan);
}

/* On the parts, for C's complex product stops to look for infinities. */
void fft_modulate(cplx *z, const cplx *factor, const cplx *x, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const double a = creal(factor[i]), b = cimag(factor[i]), c = creal(x[i]), d = cimag(x[i]);
        *cplx_re(z + i) = a * c - b * d;
        *cplx_im(z + i) = a * d + b * c;
    }
}
