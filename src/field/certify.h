/* Results with proved radii, from the library of ball arithmetic.
 *
 * Each function creates its values and their radii, which the caller destroys even if it fails. The
 * exact real and imaginary parts lie within the radius both of a value and of its printed decimals.
 * Angles must have been read at enclosure_reading_bits, as the fields were. */
#ifndef SPINSHT_FIELD_CERTIFY_H
#define SPINSHT_FIELD_CERTIFY_H

#include "field/coefficients.h"
#include "field/enclosure.h"
#include "field/map.h"
#include "field/points.h"

/* Fails in a build without Arb, as all the others then do. */
bool certify_available(failure *error);

/* As transform_feasible. It also refuses the grids that are not covered. */
bool certify_feasible(int lmax, int spin, mpfr_prec_t bits, const map_grid *grid,
                      const spinsht_options *options, failure *error);

bool certify_inverse(sphere_map *map, numbers *radii, const coefficients *flm,
                     const enclosure *given, const map_grid *grid, const spinsht_options *options,
                     failure *error);

/* `sample_error` is empty, or one more radius for all the samples. */
bool certify_forward(coefficients *flm, numbers *radii, const sphere_map *map,
                     const enclosure *given, const numbers *sample_error,
                     const spinsht_options *options, failure *error);

bool certify_eval(numbers *values, numbers *radii, const coefficients *flm, const enclosure *given,
                  const sphere_points *points, const spinsht_options *options, failure *error);

/* dˡ_mn(beta) for l = 0..lmax. */
bool certify_wigner(numbers *d, numbers *radii, int lmax, int m, int n, const numbers *beta,
                    mpfr_prec_t bits, failure *error);

typedef struct {
    int lmax, spin, m, extra_rows;
} certified_order;

/* The six figures, with radii of about one unit of their last bit. */
bool certify_condition(numbers *figures, numbers *radii, certified_order order, mpfr_prec_t bits,
                       const spinsht_options *options, failure *error);

#endif
