/* Rotation of coefficients: g(l,m) = exp(−imα) Σ_n dˡ_mn(β) exp(−inγ) f(l,n), in O(L³). */
#ifndef SPINSHT_ROTATE_H
#define SPINSHT_ROTATE_H

#include "arith.h"

#define rotate_coefficients SPINSHT(rotate_coefficients)

spinsht_status rotate_coefficients(cplx *rotated, const cplx *flm, int lmax, const real *alpha,
                                   const real *beta, const real *gamma,
                                   const spinsht_options *options);

#endif
