/* Wigner's d and a field at any angles, by the core's recurrence in l.
 *
 * A ball widens by about two bits at each step of that recurrence. So it runs at the angles' exact
 * midpoints, with bits to spare, and the angles' radii enter afterwards through a bound on the
 * slope: dˡ is a trigonometric polynomial of degree l that is at most 1, so |dˡ′| ≤ l (Bernstein).
 */
#include "backend/arrays.h"
#include "backend/index.h"
#include "base/float_guard.h"
#include "core/angle.h"
#include "core/options.h"
#include "core/points.h"
#include "core/wigner.h"

static long wide(long precision, int lmax)
{
    return precision + 3L * lmax + 64;
}

/* Stores an angle's midpoint, and adds to `spread` how far the angle may be from what is stored. */
static void store_midpoint(real *z, mag_ptr spread, arb_srcptr angle)
{
    ball_store(z, angle);
    mag_add(spread, spread, &z->rad);
    mag_zero(&z->rad);
}

static void finish(arb_ptr z, const real *x, mag_srcptr spread, mag_srcptr slope, long precision)
{
    ball_load(z, x);
    mag_addmul(arb_radref(z), spread, slope);
    arb_set_round(z, z, precision);
}

spinsht_status spinsht_ball_wigner_d(arb_ptr d, int lmax, int m, int n, arb_srcptr beta,
                                     long precision)
{
    FLOAT_GUARD;
    if (check_degree_and_spin(lmax, 0) != SPINSHT_OK)
        return SPINSHT_ERR_LMAX;
    if (!d || !beta)
        return SPINSHT_ERR_ARGUMENT;
    if (!precision_is_public(precision))
        return SPINSHT_ERR_PRECISION;
    const long bits = wide(precision, lmax);
    real *x = memory_suffices(reals_memory(5.0 * lmax + 10, bits))
                  ? reals_create((size_t)lmax + 2, bits)
                  : NULL;
    if (!x)
        return SPINSHT_ERR_MEMORY;
    mag_t spread, slope;
    mag_init(spread);
    mag_init(slope);
    store_midpoint(x, spread, beta);
    const spinsht_status status = wigner_column(x + 1, lmax, m, n, x);
    for (int l = 0; status == SPINSHT_OK && l <= lmax; l++) {
        mag_set_ui(slope, l < lowest_degree(m, n) ? 0 : (ulong)l);
        finish(d + l, x + 1 + l, spread, slope, precision);
    }
    mag_clear(spread);
    mag_clear(slope);
    free(x);
    return status;
}

/* Σ l (l+1) |f(l,m)| bounds the slope in both angles, since |m| ≤ l and N_l < l + 1. */
static void bound_slope(mag_ptr slope, acb_srcptr flm, int lmax, int spin)
{
    mag_t term;
    mag_init(term);
    for (int l = abs(spin); l <= lmax; l++)
        for (int m = -l; m <= l; m++) {
            acb_get_mag(term, flm + flm_index(l, m));
            mag_mul_ui(term, term, (ulong)l * ((ulong)l + 1));
            mag_add(slope, slope, term);
        }
    mag_clear(term);
}

typedef struct {
    acb_srcptr flm;
    int lmax, spin;
    arb_srcptr theta, phi;
    size_t count;
    long precision;
} request;

/* `x` has room for the points' angles, their values and the coefficients. */
static spinsht_status evaluate(acb_ptr values, const request *r, real *x, parallel_team team)
{
    const size_t n = r->count;
    real *sums = x + 2 * n, *flm = x + 4 * n;
    mag_ptr spread = _mag_vec_init((long)n + 1), slope = spread + n;
    for (size_t i = 0; i < n; i++) {
        store_midpoint(x + i, spread + i, r->theta + i);
        store_midpoint(x + n + i, spread + i, r->phi + i);
    }
    balls_store(flm, acb_realref(r->flm), 2 * flm_count(r->lmax));
    bound_slope(slope, r->flm, r->lmax, r->spin);
    spinsht_status status = check_angles(x, 2 * n);
    if (status == SPINSHT_OK)
        status = eval_directly(&(eval_points){r->spin, x, x + n, n, (cplx *)sums}, (cplx *)flm,
                               r->lmax, team);
    if (status == SPINSHT_OK && !reals_are_finite(sums, 2 * n))
        status = SPINSHT_ERR_NOT_FINITE;
    for (size_t i = 0; status == SPINSHT_OK && i < 2 * n; i++)
        finish(acb_realref(values) + i, sums + i, spread + i / 2, slope, r->precision);
    _mag_vec_clear(spread, (long)n + 1);
    return status;
}

spinsht_status spinsht_ball_eval(acb_ptr values, acb_srcptr flm, int lmax, int spin,
                                 arb_srcptr theta, arb_srcptr phi, size_t count, long precision,
                                 const spinsht_options *options)
{
    FLOAT_GUARD;
    spinsht_options resolved;
    spinsht_status status = check_degree_and_spin(lmax, spin);
    if (status == SPINSHT_OK)
        status = precision_is_public(precision) ? options_resolve(&resolved, options)
                                                : SPINSHT_ERR_PRECISION;
    if (status != SPINSHT_OK || count == 0)
        return status;
    if (!values || !flm || !theta || !phi)
        return SPINSHT_ERR_ARGUMENT;
    const long bits = wide(precision, lmax);
    real *x = memory_suffices(reals_memory(5 * (double)count + 2 * (double)flm_count(lmax), bits))
                  ? reals_create(4 * count + 2 * flm_count(lmax), bits)
                  : NULL;
    if (!x)
        return SPINSHT_ERR_MEMORY;
    status = evaluate(values, &(request){flm, lmax, spin, theta, phi, count, precision}, x,
                      parallel_team_of(&resolved, 0, 1));
    free(x);
    return status;
}
