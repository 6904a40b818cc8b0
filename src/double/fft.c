/* FFTW has one planner for the whole process, which is not thread-safe and which holds the number
 * of threads for new plans. The program may be using it too. */
#include "config.h"

#include "double/fft.h"

#include <pthread.h>

#if defined(HAVE_FFTW_SET_PLANNER_HOOKS) && defined(HAVE_SYS_SINGLE_THREADED_H)
#define CAN_SET_HOOKS
#include <sys/single_threaded.h>

/* libfftw3 exports this for its threads libraries, and fftw3.h does not declare it. FFTW calls the
 * hooks around the making and the destruction of every plan. */
void fftw_set_planner_hooks(void (*before)(void), void (*after)(void));
#endif

static pthread_mutex_t planner = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local int depth; /* the hooks lock again inside fft_plan and fft_destroy */

static void lock_planner(void)
{
    if (depth++ == 0)
        (void)pthread_mutex_lock(&planner);
}

static void unlock_planner(void)
{
    if (--depth == 0)
        (void)pthread_mutex_unlock(&planner);
}

/* Has the program's own calls of FFTW take a lock too.
 *
 * FFTW's lock is not enough: libfftw3_omp replaces it by nothing, and it cannot be held while the
 * number of threads is changed. Ours therefore takes its place, unless another thread might be
 * holding it now. FFTW's is installed first in any case, so that a later request does nothing.
 * The hooks stay for good, which is one reason why the library is linked with -z nodelete. */
__attribute__((constructor)) static void share_planner(void)
{
    fftw_make_planner_thread_safe();
#ifdef CAN_SET_HOOKS
    if (__libc_single_threaded)
        fftw_set_planner_hooks(lock_planner, unlock_planner);
#endif
}

/* Plans are estimated: measuring would cost many transforms, and vary the rounding from run to run.
 * They have one thread, since the transforms share out whole DFTs among their own. */
fftw_plan fft_plan(size_t length, cplx *in, cplx *out, int sign)
{
    lock_planner();
    fftw_plan plan = fftw_plan_dft_1d((int)length, in, out, sign, FFTW_ESTIMATE);
#ifdef HAVE_FFTW_PLANNER_NTHREADS
    /* Asked only now, because it would create a missing planner outside FFTW's lock. */
    const int programs_threads = fftw_planner_nthreads();
    if (programs_threads > 1) {
        fft_destroy(plan);
        /* This does nothing unless the program started the other threads library. In that case it
         * keeps the next call from running fftw_cleanup under the program's plans. */
        (void)fftw_init_threads();
        fftw_plan_with_nthreads(1);
        plan = fftw_plan_dft_1d((int)length, in, out, sign, FFTW_ESTIMATE);
        fftw_plan_with_nthreads(programs_threads);
    }
#endif
    unlock_planner();
    return plan;
}

void fft_destroy(fftw_plan plan)
{
    lock_planner();
    if (plan)
        fftw_destroy_plan(plan);
    unlock_planner();
}

/* Written out on the parts, because C's complex product is slowed by its checks for infinities. */
void fft_modulate(cplx *z, const cplx *factor, const cplx *x, size_t count, bool conjugate)
{
    const double sign = conjugate ? -1 : 1;
    for (size_t i = 0; i < count; i++) {
        const double a = creal(factor[i]), b = sign * cimag(factor[i]);
        const double c = creal(x[i]), d = cimag(x[i]);
        *cplx_re(z + i) = a * c - b * d;
        *cplx_im(z + i) = a * d + b * c;
    }
}
