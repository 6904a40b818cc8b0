/* Wigner's dˡ_mn at π/2 from one of the sources of Δ, or at any angle, at a run-time precision. */
#ifndef SPINSHT_FIELD_WIGNER_SOURCE_H
#define SPINSHT_FIELD_WIGNER_SOURCE_H

#include "field/numbers.h"

typedef struct {
    numbers values; /* for l = 0..lmax */
    int lmax;
    const numbers *beta;
    spinsht_delta *delta;
    spinsht_mp_delta *mp_delta;
} wigner_source;

/* `beta` is one angle of that precision, and outlives the source; or NULL for π/2, by `wigner`.
 * Destroy the source even if this fails. */
bool wigner_source_create(wigner_source *source, int lmax, mpfr_prec_t precision,
                          const numbers *beta, spinsht_wigner wigner, failure *error);
void wigner_source_destroy(wigner_source *source);

/* Fills source->values. */
bool wigner_source_get(wigner_source *source, int m, int n, failure *error);

#endif
