/* The textbook method, with every operation at one precision: the transforms' own matrix, its
 * inverse by back-substitution (after Givens's QR, if it is tall), and dense eigenvalues. It takes
 * O(n³) operations. */
#ifndef SPINSHT_TEXTBOOK_H
#define SPINSHT_TEXTBOOK_H

#include "core/condition/condition.h"

#define textbook_memory SPINSHT(textbook_memory)
#define textbook_extremes SPINSHT(textbook_extremes)

/* The bytes that the public `condition` needs; 0 if it lacks that source of Δ. */
double textbook_memory(condition_order order, int extra_rows, long precision,
                       spinsht_wigner wigner);

/* The public `condition` of each library, with extra rows. `figures` are that library's reals. */
spinsht_status spinsht_textbook_condition(void *figures, condition_order order, int extra_rows,
                                          const spinsht_options *options);
spinsht_status spinsht_mp_textbook_condition(void *figures, condition_order order, int extra_rows,
                                             const spinsht_options *options);

spinsht_status textbook_extremes(real *high, real *low, const trapezoid *a,
                                 progress_range progress);

#endif
