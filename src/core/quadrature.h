/* The weights that make the forward transform stable (McEwen and Wiaux, IEEE Trans. Signal
 * Process. 59, 2011). With W[r,r′] = ∫₀^π cos((r−r′)θ) sinθ dθ, 2π A_mᵀ W A_m is the identity. */
#ifndef SPINSHT_QUADRATURE_H
#define SPINSHT_QUADRATURE_H

#include "core/plan.h"

#define quadrature_create SPINSHT(quadrature_create)

/* The convolution by 2πW, divided by the lengths of the two DFTs. NULL when memory runs out. */
convolution *quadrature_create(const sht_plan *plan);

#endif
