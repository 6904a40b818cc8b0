/* Wigner's explicit sum in MPFR, sharing nothing with the library. It takes enough extra bits to
 * survive its cancellation, so results are good to the precision of their destination. */
#ifndef SPINSHT_ORACLE_H
#define SPINSHT_ORACLE_H

#include <mpc.h>

void oracle_wigner_d(mpfr_ptr d, int l, int m, int n, mpfr_srcptr beta);

/* sY_lm(θ,0) = (−1)^s √((2l+1)/4π) dˡ_m,−s(θ) */
void oracle_harmonic(mpfr_ptr y, int spin, int l, int m, mpfr_srcptr theta);

#endif
