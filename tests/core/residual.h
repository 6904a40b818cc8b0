/* Judges a solution of T_m f = b by its residual. Back-substitution leaves that small even where
 * T_m is so ill-conditioned that no digit of f is right. */
#ifndef SPINSHT_TESTS_CORE_RESIDUAL_H
#define SPINSHT_TESTS_CORE_RESIDUAL_H

#include "core/matrix.h"
#include "tests/core/fixture.h"

/* The matrices at exact Δ. This ends the test if it fails. */
matrix_family *new_family(int lmax, int spin);
void free_family(matrix_family *family);

/* rows[r] = Σ_l A_m[r,l] f(l,m) for r = 0..lmax, to be freed. */
cplx *rows_of_order(const matrix_family *family, const cplx *flm, int m);

/* The largest |Σ_l T_m[r,l] f(l,m) − rows[r]|, in units of the last place of
 * Σ_l |T_m[r,l] f(l,m)| + noise. Infinite if anything is not finite. */
double residual_ulps(const matrix_family *family, const cplx *flm, int m, const cplx *rows,
                     double noise);

#endif
