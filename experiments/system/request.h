/* Which system to make, and from what. */
#ifndef SPINSHT_SYSTEM_REQUEST_H
#define SPINSHT_SYSTEM_REQUEST_H

#include "experiments/cond/orders.h"
#include "field/coefficients.h"
#include "field/map.h"

#include <stdint.h>

typedef struct {
    system_order order;
    mpfr_prec_t precision;
    mpfr_prec_t sample_precision; /* PRECISION_UNSET, or the map behind rhs is rounded to it */
    uint64_t seed;
    bool is_complex; /* or the real parts alone */
    bool full;       /* the rows r = −L..L of A_m, or only those of T_m */
    bool exact;      /* export the rational matrices too */
    spinsht_options engine;

    /* At most one, with the order's L and spin, stands in for the seed's test signal. */
    const coefficients *flm;
    const sphere_map *map;
} system_request;

#endif
