/* A complex spin-2 field in multiprecision, with a plan and room for its round trip. */
#ifndef SPINSHT_BENCH_MP_TRIAL_H
#define SPINSHT_BENCH_MP_TRIAL_H

#include <spinsht_mp.h>

#include <stdbool.h>

enum {
    MP_TRIAL_SPIN = 2
};

typedef struct {
    int lmax;
    mpfr_prec_t precision;
    spinsht_options options; /* one thread unless it says otherwise */

    spinsht_mp_plan *plan;
    double planning_seconds;
    size_t plan_bytes, coefficients, points;
    mpc_ptr flm, map, back;
} mp_trial;

/* Completes the first three members; false if this processor lacks the kernel. Trials of the same
 * size have the same coefficients, uniform in [−1, 1]. */
bool mp_trial_create(mp_trial *t);
void mp_trial_destroy(mp_trial *t);

/* From flm to map, and from map to back. */
void mp_trial_inverse(void *trial);
void mp_trial_forward(void *trial);

/* log₂ of max |a − b| over 2^−precision max |b|, taken over real and imaginary parts. */
double mp_bits_apart(mpc_srcptr a, mpc_srcptr b, size_t count);

#endif
