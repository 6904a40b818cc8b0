/* The eigenvalues at the ends of AᵀA, by residual inverse iteration. The O(n³) work is done once,
 * in double; each step then takes O(n²) operations in full precision and gains many digits. */
#ifndef SPINSHT_CONDITION_REFINE_H
#define SPINSHT_CONDITION_REFINE_H

#include "core/condition/condition.h"

#define refine_lost_bits SPINSHT(refine_lost_bits)
#define refine_extremes SPINSHT(refine_extremes)

/* How many bits short of the working precision a result may fall, for that many rows. */
long refine_lost_bits(size_t rows);

spinsht_status refine_extremes(real *high, real *low, const trapezoid *a, progress_range progress);

#endif
