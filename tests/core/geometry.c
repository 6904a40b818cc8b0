#include "tests/core/geometry.h"

#include <stdbool.h>

static void set_pi_times(mpfr_ptr angle, size_t numerator, size_t denominator)
{
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_ui(angle, angle, numerator, MPFR_RNDN);
    mpfr_div_ui(angle, angle, denominator, MPFR_RNDN);
}

/* Newton's method on Bonnet's recurrence in x = cos θ, with P′ = n(P_{n−1} − xP_n)/(1 − x²). */
static void set_gauss_node(mpfr_ptr theta, size_t t, size_t n)
{
    mpfr_t x, p, before, next;
    mpfr_inits2(mpfr_get_prec(theta) + 32, x, p, before, next, NULL);
    set_pi_times(x, 4 * t + 3, 4 * n + 2);
    mpfr_cos(x, x, MPFR_RNDN);
    for (long bits = 1; bits < 4 * mpfr_get_prec(theta); bits *= 2) {
        mpfr_set_ui(p, 1, MPFR_RNDN);
        mpfr_set_ui(before, 0, MPFR_RNDN);
        for (size_t k = 0; k < n; k++) {
            mpfr_mul_ui(next, x, 2 * k + 1, MPFR_RNDN);
            mpfr_mul_ui(before, before, k, MPFR_RNDN);
            mpfr_fms(before, next, p, before, MPFR_RNDN);
            mpfr_div_ui(before, before, k + 1, MPFR_RNDN);
            mpfr_swap(p, before);
        }
        mpfr_fms(before, x, p, before, MPFR_RNDN);
        mpfr_mul_ui(before, before, n, MPFR_RNDN);
        mpfr_sqr(next, x, MPFR_RNDN);
        mpfr_sub_ui(next, next, 1, MPFR_RNDN);
        mpfr_mul(p, p, next, MPFR_RNDN);
        mpfr_div(p, p, before, MPFR_RNDN);
        mpfr_sub(x, x, p, MPFR_RNDN);
    }
    mpfr_acos(theta, x, MPFR_RNDN);
    mpfr_clears(x, p, before, next, NULL);
}

/* Górski et al. (2005): z = 1 − i²/(3 nside²) in a cap, and 4/3 − 2i/(3 nside) in the belt. */
static size_t set_healpix_ring(mpfr_ptr theta, mpfr_ptr phi0, size_t t, long nside)
{
    const bool south = (long)t + 1 > 2 * nside;
    const long i = south ? 4 * nside - (long)t - 1 : (long)t + 1, cap = i < nside;
    mpfr_set_si(theta, cap ? 3 * nside * nside - i * i : (4 * nside - 2 * i) * nside, MPFR_RNDN);
    mpfr_div_si(theta, theta, (south ? -3 : 3) * nside * nside, MPFR_RNDN);
    mpfr_acos(theta, theta, MPFR_RNDN);
    const size_t length = 4 * (size_t)(cap ? i : nside);
    set_pi_times(phi0, cap || (i + nside) % 2 == 0, length);
    return length;
}

size_t geometry_of_ring(mpfr_ptr theta, mpfr_ptr phi0, const spinsht_options *options, size_t t,
                        size_t ntheta, size_t nphi)
{
    const spinsht_grid grid = options->grid;
    if (grid == SPINSHT_GRID_HEALPIX)
        return set_healpix_ring(theta, phi0, t, (long)nphi / 4);
    if (grid == SPINSHT_GRID_MCEWEN || grid == SPINSHT_GRID_MW)
        set_pi_times(theta, 2 * t + 1, 2 * ntheta - 1);
    else if (grid == SPINSHT_GRID_MWSS || grid == SPINSHT_GRID_CC)
        set_pi_times(theta, t, ntheta - 1);
    else if (grid == SPINSHT_GRID_SHTOOLS)
        set_pi_times(theta, t, ntheta);
    else if (grid == SPINSHT_GRID_GL)
        set_gauss_node(theta, t, ntheta);
    else if (grid == SPINSHT_GRID_RINGS)
        mpfr_set_d(theta, options->theta[t], MPFR_RNDN);
    else
        set_pi_times(theta, 2 * t + 1, 2 * ntheta);
    set_pi_times(phi0, grid == SPINSHT_GRID_MCEWEN && !options->phi0, nphi);
    mpfr_add_d(phi0, phi0, options->phi0 ? *options->phi0 : 0, MPFR_RNDN);
    return nphi;
}
