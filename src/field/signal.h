/* The paper's test signal: coefficients whose two parts are uniform in [−1, 1). */
#ifndef SPINSHT_FIELD_SIGNAL_H
#define SPINSHT_FIELD_SIGNAL_H

#include "field/coefficients.h"

#include <stdint.h>

/* One part of f(l,m): a multiple of 2^−52 that depends on these arguments alone. So a seed gives
 * the same values on every platform, for every L, and at every precision of 53 bits or more. */
double signal_value(uint64_t seed, int l, int m, number_part part);

/* Creates the signal, with zeros below l = |spin|. A real one takes m < 0 from m > 0. */
bool signal_create(coefficients *flm, int lmax, int spin, bool real, uint64_t seed,
                   mpfr_prec_t precision, failure *error);

#endif
