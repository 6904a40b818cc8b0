/* The options have `delta`, `phi0`, `theta` and `weights` once for each arithmetic, so the back end
 * reads them. */
#ifndef SPINSHT_BACKEND_OPTIONS_H
#define SPINSHT_BACKEND_OPTIONS_H

#include "backend/delta.h"

#define options_get_delta SPINSHT(options_get_delta)
#define options_copy_reals SPINSHT(options_copy_reals)

/* The caller's source of Δ, or NULL. False if any of the four is given only in a form that
 * this arithmetic cannot use. */
bool options_get_delta(const delta_source **delta, const spinsht_options *options);

/* Copies such a pair of members, if either is given, into a block to be freed. The copy is exact,
 * and has at least `precision` bits. False when memory runs out. */
bool options_copy_reals(real **copy, const double *plain, const void *mp, size_t count,
                        long precision);

#endif
