/* The textbook method, with every operation at one precision: the transforms' own matrix, its
 * inverse by back-substitution, and dense eigenvalues. It takes O(n³) operations. */
#ifndef SPINSHT_PLAIN_H
#define SPINSHT_PLAIN_H

#include "core/condition/figures.h"

#define plain_memory SPINSHT(plain_memory)
#define plain_extremes SPINSHT(plain_extremes)

/* The bytes that the public `condition` needs; 0 if it lacks that source of Δ. */
double plain_memory(figures_order order, long precision, spinsht_wigner wigner);

spinsht_status plain_extremes(real *high, real *low, const trapezoid *a, watch w);

#endif
