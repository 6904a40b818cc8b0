/* Which angles a caller may give. */
#ifndef SPINSHT_ANGLE_H
#define SPINSHT_ANGLE_H

#include "arith.h"

/* Below 2^1000, any order times the angle stays in double's range. MPFR needs a limit too: it
 * reduces an angle with as many bits of π as its exponent says, which could take hours. */
static inline spinsht_status check_angles(const real *angle, size_t count)
{
    enum {
        MAX_EXPONENT = 1000
    };
    for (size_t i = 0; i < count; i++) {
        if (!real_is_finite(angle + i))
            return SPINSHT_ERR_NOT_FINITE;
        if (real_exponent(angle + i) > MAX_EXPONENT)
            return SPINSHT_ERR_ARGUMENT;
    }
    return SPINSHT_OK;
}

#endif
