/* A rough inverse, in double, of AᵀA shifted to just beyond one end of its spectrum. It only steers
 * an iteration whose residuals and results are computed in full precision. */
#ifndef SPINSHT_CONDITION_PRECONDITIONER_H
#define SPINSHT_CONDITION_PRECONDITIONER_H

#include "base/progress.h"

typedef struct preconditioner preconditioner;

/* For a trapezoid of this shape. NULL when memory runs out; freed with free(). */
preconditioner *spinsht_mp_preconditioner_create(size_t columns, size_t above);

/* The caller fills each column of A, and then calls reduce. */
double *spinsht_mp_preconditioner_column(const preconditioner *p, size_t k);
spinsht_status spinsht_mp_preconditioner_reduce(preconditioner *p, progress_range progress);

/* Selects the top (sign +1) or the bottom (−1), and puts a rough eigenvector in the
 * preconditioner's vector, which it returns. */
double *spinsht_mp_preconditioner_start(preconditioner *p, int sign);

/* Applies (shift·I − sign·AᵀA)⁻¹ to that vector. */
void spinsht_mp_preconditioner_solve(const preconditioner *p);

#endif
