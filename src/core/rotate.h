/* Rotation of coefficients: g(l,m) = exp(−imα) Σ_n dˡ_mn(β) exp(−inγ) f(l,n), in O(L³). */
#ifndef SPINSHT_ROTATE_H
#define SPINSHT_ROTATE_H

#include "backend/parallel.h"

#define rotate_coefficients SPINSHT(rotate_coefficients)
#define rotate_directly SPINSHT(rotate_directly)

spinsht_status rotate_coefficients(cplx *rotated, const cplx *flm, int lmax, const real *alpha,
                                   const real *beta, const real *gamma,
                                   const spinsht_options *options);

/* Its plain twin, from the recurrence of wigner.h, on arguments that have been checked. */
spinsht_status rotate_directly(cplx *rotated, const cplx *flm, int lmax, const real *const euler[3],
                               parallel_team team);

#endif
