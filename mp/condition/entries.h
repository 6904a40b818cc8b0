/* The entries of A_m and of T_m⁻¹, each in a few operations and with little cancellation.
 *
 * Let k_j(ν,b) be the coefficient of z^j in (1+z)^(ν+b) (1−z)^(ν−b), and
 *
 *     c_j(ν) = k_j(ν,m) k_j(ν,−s) / C(2ν,j)
 *     d_l = N_l 4^−l √(C(2l,l+m) C(2l,l+s))
 *
 * Column l of A_m is the Fourier series of a Jacobi function of the first kind. Row l of T_m⁻¹ is
 * that of sin θ times the function of the second kind, which is the first at degree −l−1:
 *
 *     A_m[l−j, l]   = (−1)^(m+s) d_l c_j(l)
 *     T_m⁻¹[l, l+j] = (−1)^(m+s) (c_j(−l−1) − c_{j−2}(−l−1)) / d_l
 *
 * With K_j = j! k_j and w_j = 1/(j!² C(2ν,j)), so that c_j = K_j(m) K_j(−s) w_j:
 *
 *     K_{j+1} = 2b K_j − j(2ν−j+1) K_{j−1}        w_{j+1} = w_j / ((j+1)(2ν−j))
 *
 * At ν = l the recurrence runs in its stable direction, and at ν = −l−1 its terms never cancel. */
#ifndef SPINSHT_CONDITION_ENTRIES_H
#define SPINSHT_CONDITION_ENTRIES_H

#include "core/condition/condition.h"

#define entries_scale SPINSHT(entries_scale)
#define entries_column SPINSHT(entries_column)
#define entries_inverse_row SPINSHT(entries_inverse_row)

/* d_l */
void entries_scale(real *d, condition_order order, int l);

/* column[j] = A_m[l−j, l] for j = 0..l */
void entries_column(real *column, condition_order order, int l);

/* row[j] = T_m⁻¹[l, l+j] for j = 0..lmax−l */
void entries_inverse_row(real *row, condition_order order, int l);

#endif
