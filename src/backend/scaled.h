/* Numbers x·2^e with the exponent held apart, for recurrences that start below double's range. */
#ifndef SPINSHT_SCALED_H
#define SPINSHT_SCALED_H

#include "arith.h"

/* Moves all of x's exponent into e. */
static inline void scaled_normalise(real *x, long *e)
{
    const long shift = real_exponent(x);
    real_mul_2si(x, x, -shift);
    *e += shift;
}

/* x and y share the exponent e ≤ 0. Moves x's positive exponent into e, up to e = 0. */
static inline void scaled_rebalance(real *x, real *y, long *e)
{
    if (*e >= 0)
        return;
    const long grown = real_exponent(x);
    if (grown <= 0)
        return;
    const long shift = grown < -*e ? grown : -*e;
    real_mul_2si(x, x, -shift);
    real_mul_2si(y, y, -shift);
    *e += shift;
}

/* Replaces x·2^e by its square root. */
static inline void scaled_sqrt(real *x, long *e)
{
    const long odd = *e & 1;
    real_mul_2si(x, x, odd);
    real_sqrt(x, x);
    *e = (*e - odd) / 2;
}

#endif
