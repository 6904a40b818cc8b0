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
fftw_plan fft_plan(size_t length, size_t count, cplx *in, cplx *out, int sign)
{
    const int n = (int)length;
    lock_planner();
    return fftw_plan_many_dft(1, &n, (int)count, in, NULL, 1, n, out, NULL, 1, n, sign,
                              FFTW_ESTIMATE);
}

void fft_destroy(fftw_plan plan)
{
    if (plan)
        fftw_destroy_plan(plan);
}
