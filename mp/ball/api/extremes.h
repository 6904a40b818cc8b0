/* Proved bounds on the eigenvalues at the ends of G = AᵀA.
 *
 * An estimate λ of the largest becomes a proof if λ(1+δ) − G is positive definite and λ(1−δ) − G is
 * not, which the signs of their pivots show. δ is 2^(−p/2) at p bits. */
#ifndef SPINSHT_BALL_EXTREMES_H
#define SPINSHT_BALL_EXTREMES_H

#include "core/condition/condition.h"

#define ball_extremes SPINSHT(extremes)
#define ball_matrix_of SPINSHT(matrix_of)

/* A condition_method's `extremes`. SPINSHT_ERR_PRECISION if a pivot's sign stays open. */
spinsht_status ball_extremes(real *high, real *low, const trapezoid *a, progress_range progress);

/* Initialises Aᵀ and AᵀA. */
void ball_matrix_of(arb_mat_t transposed, arb_mat_t gram, const trapezoid *a, long precision);

#endif
