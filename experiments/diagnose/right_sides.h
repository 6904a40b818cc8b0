/* The right-hand sides of every order's system, at a precision chosen at run time. */
#ifndef SPINSHT_DIAGNOSE_RIGHT_SIDES_H
#define SPINSHT_DIAGNOSE_RIGHT_SIDES_H

#include "field/map.h"

/* Creates sides[(m + L)(L + 1) + r] = F(m,r)/c_m by Fourier transforms at that precision. */
bool right_sides_create(numbers *sides, const sphere_map *map, mpfr_prec_t precision,
                        const spinsht_options *options, failure *error);

/* The core's transform_to_torus, from right_sides_core.c compiled for each arithmetic. */
spinsht_status spinsht_right_sides_of(void *sides, const void *plan, const void *map);
spinsht_status spinsht_mp_right_sides_of(void *sides, const void *plan, const void *map);

#endif
