/* A rough inverse, in double, of AᵀA shifted to just beyond one end of its spectrum. It only steers
 * an iteration whose residuals and results are computed in full precision. */
#ifndef SPINSHT_CONDITION_GUIDE_H
#define SPINSHT_CONDITION_GUIDE_H

#include "core/watch.h"

typedef struct guide guide;

/* For a trapezoid of this shape. NULL when memory runs out; freed with free(). */
guide *spinsht_mp_guide_create(size_t columns, size_t above);

/* The caller fills each column and then has the matrix reduced. */
double *spinsht_mp_guide_column(const guide *g, size_t k);
spinsht_status spinsht_mp_guide_reduce(guide *g, watch w);

/* Turns to the top (sign +1) or the bottom (−1), and puts a rough eigenvector in the guide's
 * vector, which it returns. */
double *spinsht_mp_guide_aim(guide *g, int sign);

/* Applies (shift·I − sign·AᵀA)⁻¹ to that vector. */
void spinsht_mp_guide_solve(const guide *g);

#endif
