/* The entries of A_m and of T_m⁻¹, from the closed forms of docs/theorem.md. Balls would widen
 * along a recurrence, so the recurrences run in integers, and each entry is rounded only at the
 * end. */
#ifndef SPINSHT_BALL_ENTRIES_H
#define SPINSHT_BALL_ENTRIES_H

#include "arith.h"

#define ball_column SPINSHT(column)
#define ball_inverse_row SPINSHT(inverse_row)

/* column[j] = A_m[l−j, l] for j = 0..l */
void ball_column(arb_ptr column, int spin, int m, int l, long precision);

/* row[j] = T_m⁻¹[l, l+j] for j = 0..lmax−l */
void ball_inverse_row(arb_ptr row, int lmax, int spin, int m, int l, long precision);

#endif
