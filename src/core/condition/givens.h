/* The pseudo-inverse of a trapezoid as a textbook finds it: T = QR by Givens rotations, which fold
 * the rows above the triangle into it, and then R⁻¹Qᵀ by back-substitution. */
#ifndef SPINSHT_GIVENS_H
#define SPINSHT_GIVENS_H

#include "base/progress.h"
#include "core/condition/trapezoid.h"

#define givens_invert SPINSHT(givens_invert)

/* Puts row i of the pseudo-inverse at the head of column i of `inverse`, which starts as zeros. */
spinsht_status givens_invert(const trapezoid *inverse, const trapezoid *t, progress_range progress);

#endif
