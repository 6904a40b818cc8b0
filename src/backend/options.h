/* The options have `delta` and `phi0` once for each arithmetic, so the back end reads them. */
#ifndef SPINSHT_BACKEND_OPTIONS_H
#define SPINSHT_BACKEND_OPTIONS_H

#include "backend/delta.h"

#define options_get_delta SPINSHT(options_get_delta)
#define options_copy_phi0 SPINSHT(options_copy_phi0)

/* The caller's source of Δ, or NULL. False if that or the first longitude is given only in a form
 * that this arithmetic cannot use. */
bool options_get_delta(const delta_source **delta, const spinsht_options *options);

/* Copies the first longitude, if there is one, into a block to be freed. False when memory runs
 * out. */
bool options_copy_phi0(real **phi0, const spinsht_options *options);

#endif
