/* The truth that enclosures must hold: Wigner's explicit sum, at far more bits than they have. */
#ifndef SPINSHT_TEST_BALL_EXACT_H
#define SPINSHT_TEST_BALL_EXACT_H

#include "mp/ball/arb_parts.h"
#include "tests/support/test.h"

enum {
    EXACT_BITS = 300,
    TRUSTED_BITS = 270
};

/* Coefficients of 53 bits, with zeros below the spin. */
acb_ptr exact_random(int lmax, int spin, bool real, uint64_t *seed);

/* A ball of radius 2^−TRUSTED_BITS around the field's value at the angles' midpoints. */
void exact_value(acb_ptr value, acb_srcptr flm, int lmax, int spin, arb_srcptr theta,
                 arb_srcptr phi);

/* How many of the real balls miss the truth once their radii are divided by 2^shrink. */
long exact_misses(arb_srcptr balls, arb_srcptr truth, long count, long shrink);

/* log₂ of the largest radius. */
double exact_widest(arb_srcptr balls, long count);

#endif
