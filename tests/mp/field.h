/* Fields and transforms at any precision, where the core's fixture has only one. */
#ifndef SPINSHT_TESTS_MP_FIELD_H
#define SPINSHT_TESTS_MP_FIELD_H

#include "tests/core/fixture.h"

typedef struct {
    cplx *at;
    size_t count;
} field;

typedef enum {
    INVERSE,
    FORWARD,
    INVERSE_ADJOINT,
    FORWARD_ADJOINT
} direction;

/* Freed by free(f.at). Random parts are uniform in (−1, 1), and use every bit. */
field zero_field(size_t count, long precision);
field random_field(size_t count, long precision, unsigned long seed);
void scale_field(field f, long exponent);

sht_plan *plan_at(int lmax, int spin, long precision, spinsht_options options);

/* The size of a transform's input, and its result at that precision. */
size_t input_count(const sht_plan *plan, direction way);
field transformed(const sht_plan *plan, direction way, field in, long precision);

/* log₂ of max |got − expected| over 2^−precision max |expected|: −∞ if they are equal, and +∞ if
 * anything is not finite. */
double bits_lost(field got, field expected, long precision);

#endif
