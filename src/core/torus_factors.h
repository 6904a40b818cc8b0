/* The constants of the step in θ, for any torus_class. Each is a new array, or NULL when memory
 * runs out. */
#ifndef SPINSHT_TORUS_FACTORS_H
#define SPINSHT_TORUS_FACTORS_H

#include "core/plan.h"

#define torus_phases SPINSHT(torus_phases)
#define torus_weights SPINSHT(torus_weights)

/* The phases of plan_theta_request's DFT: exp(irθ_t) = exp(iπ r half_step/n) exp(2πi rt/n). */
cplx *torus_phases(const sht_plan *plan);

/* The weights of plan_weights_request's convolution, which make the forward transform stable
 * (McEwen and Wiaux, IEEE Trans. Signal Process. 59, 2011). With W[r,r′] = ∫₀^π cos((r−r′)θ) sinθ
 * dθ, 2π A_mᵀ W A_m is the identity. They are 2πW, divided by the lengths of the two DFTs. */
real *torus_weights(const sht_plan *plan);

#endif
