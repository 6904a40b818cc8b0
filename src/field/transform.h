/* The two libraries behind one interface, with the precision chosen at run time. */
#ifndef SPINSHT_FIELD_TRANSFORM_H
#define SPINSHT_FIELD_TRANSFORM_H

#include "field/coefficients.h"
#include "field/magnitude.h"
#include "field/map.h"

/* In the order of their enumerations. */
#define METHOD_NAMES "quadrature|triangular"
#define WIGNER_NAMES "recurrence|risbo|exact"
#define KERNEL_NAMES "auto|reference|portable|avx2|avx512"

typedef struct {
    int lmax, spin;
    mpfr_prec_t precision;
    map_grid grid;         /* with its sizes set */
    spinsht_kernel kernel; /* the one in use */
    double plan_seconds;
    double seconds;     /* of the last transform, without allocation or conversion */
    size_t steps;       /* that the last forward transform took, if it was least squares */
    magnitude residual; /* of that fit, relative to the map */
    bool doubted;       /* a warning about this grid has been given */

    spinsht_plan *plan; /* one of these two is NULL */
    spinsht_mp_plan *mp_plan;
    spinsht_delta *exact;
} transform;

const char *method_name(spinsht_method method);
const char *wigner_name(spinsht_wigner wigner);
const char *kernel_name(spinsht_kernel kernel);

/* Seconds on a clock that never steps. */
double seconds_now(void);

/* Whether the grid has no weights, so that the forward transform is least squares. */
bool transform_fits(const map_grid *grid);

/* What to say when least squares has not converged. `steps` is 0 if they are not known. */
void transform_warn_of_fit(size_t steps, spinsht_grid kind, const failure *error);

/* Whether the spin, the grid and the method suit the degree. It gives the grid its default sizes.
 */
bool transform_is_defined(int lmax, int spin, map_grid *grid, spinsht_method method,
                          failure *error);

/* Whether the grid suffices and the memory is there for such a plan, a map and a set of
 * coefficients; the message gives the estimate. It allocates nothing, so it answers at once. */
bool transform_feasible(int lmax, int spin, bool real, mpfr_prec_t precision, const map_grid *grid,
                        const spinsht_options *options, failure *error);

/* `grid` replaces the grid of `options`. Either may be NULL, for the defaults. */
bool transform_create(transform *t, int lmax, int spin, mpfr_prec_t precision, const map_grid *grid,
                      const spinsht_options *options, failure *error);
void transform_destroy(transform *t);

/* Each creates its result at the transform's precision, and leaves nothing on failure. The input
 * may have any precision, and coefficients any lmax. A real field takes the real transforms. */
bool transform_inverse(sphere_map *map, transform *t, const coefficients *flm, failure *error);
bool transform_forward(coefficients *flm, transform *t, const sphere_map *map, failure *error);
bool transform_forward_adjoint(sphere_map *map, transform *t, const coefficients *flm,
                               failure *error);
bool transform_inverse_adjoint(coefficients *flm, transform *t, const sphere_map *map,
                               failure *error);

/* transform_forward, except that values which overflow double are a result and not a failure. */
bool transform_forward_unchecked(coefficients *flm, transform *t, const sphere_map *map,
                                 failure *error);

/* transform_inverse on the paper's grid, with a plan of its own. */
bool transform_inverse_once(sphere_map *map, const coefficients *flm, mpfr_prec_t precision,
                            const spinsht_options *options, failure *error);

#endif
