/* Exact Δ for plans in double. It needs both arithmetics, so it is in the program and in neither
 * library. */
#ifndef SPINSHT_MP_API_EXACT_DOUBLE_H
#define SPINSHT_MP_API_EXACT_DOUBLE_H

#include <spinsht.h>

/* A source for options.delta, to be freed by spinsht_delta_destroy. */
spinsht_status exact_delta_in_double(spinsht_delta **delta, int lmax);

#endif
