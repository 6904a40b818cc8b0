/* A build without Arb refuses to certify. */
#include "field/certify.h"

bool certify_available(failure *error)
{
    return FAIL(error, "--certify needs Arb, and this spinsht was built without it (Debian: "
                       "libflint-arb-dev)");
}

bool certify_feasible(int lmax, int spin, mpfr_prec_t bits, const map_grid *grid,
                      const spinsht_options *options, failure *error)
{
    (void)lmax, (void)spin, (void)bits, (void)grid, (void)options;
    return certify_available(error);
}

bool certify_inverse(sphere_map *map, numbers *radii, const coefficients *flm,
                     const enclosure *given, const map_grid *grid, const spinsht_options *options,
                     failure *error)
{
    (void)map, (void)radii, (void)flm, (void)given, (void)grid, (void)options;
    return certify_available(error);
}

bool certify_forward(coefficients *flm, numbers *radii, const sphere_map *map,
                     const enclosure *given, const numbers *sample_error,
                     const spinsht_options *options, failure *error)
{
    (void)flm, (void)radii, (void)map, (void)given, (void)sample_error, (void)options;
    return certify_available(error);
}

bool certify_eval(numbers *values, numbers *radii, const coefficients *flm, const enclosure *given,
                  const sphere_points *points, const spinsht_options *options, failure *error)
{
    (void)values, (void)radii, (void)flm, (void)given, (void)points, (void)options;
    return certify_available(error);
}

bool certify_wigner(numbers *d, numbers *radii, int lmax, int m, int n, const numbers *beta,
                    mpfr_prec_t bits, failure *error)
{
    (void)d, (void)radii, (void)lmax, (void)m, (void)n, (void)beta, (void)bits;
    return certify_available(error);
}

bool certify_condition(numbers *figures, numbers *radii, certified_order order, mpfr_prec_t bits,
                       const spinsht_options *options, failure *error)
{
    (void)figures, (void)radii, (void)order, (void)bits, (void)options;
    return certify_available(error);
}
