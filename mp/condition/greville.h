/* The pseudo-inverse P of a tall T, from the closed form of its triangle's inverse. Greville's
 * formula puts one more row a on top in O(n²) operations:
 *
 *     d = Pᵀa        b = P d / (1 + dᵀd)        P ← [b, P − b dᵀ]
 *
 * The subtractions cancel up to log₂‖P‖ bits, so they work with that many more, and the precision
 * falls as P shrinks. */
#ifndef SPINSHT_CONDITION_GREVILLE_H
#define SPINSHT_CONDITION_GREVILLE_H

#include "core/condition/condition.h"

#define greville_memory SPINSHT(greville_memory)
#define greville_invert SPINSHT(greville_invert)

/* A bound on the bytes that it takes for a result of that precision. */
double greville_memory(condition_order order, int extra_rows, long precision);

/* Fills block->inverse. */
spinsht_status greville_invert(const condition_block *block, progress_range progress);

#endif
