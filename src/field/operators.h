/* The libraries' operators, at the precision of the coefficients. Each creates its result and
 * leaves nothing on failure. Angles are real arrays in radians, of that same precision. */
#ifndef SPINSHT_FIELD_OPERATORS_H
#define SPINSHT_FIELD_OPERATORS_H

#include "field/coefficients.h"

/* The values are real if the field is. */
bool operator_eval(numbers *values, const coefficients *flm, const numbers *theta,
                   const numbers *phi, const spinsht_options *options, failure *error);

/* `euler` holds alpha, beta and gamma. */
bool operator_rotate(coefficients *rotated, const coefficients *flm, const numbers *euler,
                     const spinsht_options *options, failure *error);

/* ð if `step` is 1, and ð̄ if it is −1. */
bool operator_eth(coefficients *result, const coefficients *flm, int step, failure *error);

/* cl[l] for l = 0..lmax. */
bool operator_spectrum(numbers *cl, const coefficients *flm, failure *error);

/* The complex cl[l] between two fields of one lmax and precision. */
bool operator_cross_spectrum(numbers *cl, const coefficients *a, const coefficients *b,
                             failure *error);

/* The real fields E and B of a field with spin. */
bool operator_split_eb(coefficients *e, coefficients *b, const coefficients *flm, failure *error);

#endif
