/* The multiprecision library's eigenvalues, for code that is compiled over another arithmetic. */
#ifndef SPINSHT_BALL_ESTIMATE_H
#define SPINSHT_BALL_ESTIMATE_H

#include "base/progress.h"

#include <spinsht_mp.h>

#define estimate_extremes spinsht_inball_estimate_extremes

/* refine_extremes, on a matrix that is packed as a trapezoid. */
spinsht_status estimate_extremes(mpfr_ptr high, mpfr_ptr low, mpfr_ptr entries, size_t columns,
                                 size_t above, progress_range progress);

#endif
