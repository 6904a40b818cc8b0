/* A source of Δ for the multiprecision core whose values are made at another, lower precision:
 * by the double library if that is double. */
#ifndef SPINSHT_DIAGNOSE_ROUNDED_DELTA_H
#define SPINSHT_DIAGNOSE_ROUNDED_DELTA_H

#include "base/error.h"
#include "core/delta.h"
#include "field/precision.h"

typedef struct {
    delta_source source;
    spinsht_delta *in_double; /* one of these two is NULL */
    spinsht_mp_delta *in_mp;
    _Atomic bool out_of_memory; /* a row could not be computed */
} rounded_delta;

/* The structure must not be moved afterwards. Destroy it even after a failure. */
bool rounded_delta_create(rounded_delta *rounded, int lmax, mpfr_prec_t made_at,
                          mpfr_prec_t served_at, spinsht_wigner wigner, failure *error);
void rounded_delta_destroy(rounded_delta *rounded);

#endif
