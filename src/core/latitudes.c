#include "core/latitudes.h"

#include "backend/arrays.h"
#include "backend/options.h"
#include "core/gauss.h"
#include "core/healpix.h"

static long wide(const latitudes_request *r)
{
    return r->precision + GEOMETRY_GUARD_BITS;
}

double latitudes_memory(const latitudes_request *r)
{
    if (grid_covers_torus(r->options->grid))
        return 0;
    const bool gauss = GRIDS[r->options->grid].spacing == SPACING_GAUSS;
    return reals_memory(5 * (double)r->grid.ntheta, wide(r)) + 4 * MEMORY_ALIGNMENT +
           (gauss ? gauss_memory(r->grid.ntheta, wide(r), r->options->threads) : 0);
}

static bool create_angles(latitudes *rings, const latitudes_request *r)
{
    if (!rings->theta.head)
        rings->theta.head = reals_create(r->grid.ntheta, wide(r));
    rings->theta.tail = reals_create(r->grid.ntheta, wide(r));
    return rings->theta.head && rings->theta.tail;
}

/* ---- Equal steps without the south pole ---- */

typedef struct {
    real *weight;
    const cplx *roots; /* exp(πi k/n) for k < 2n */
    long n;
} sine_series;

/* w(θ) = (4/n) sin θ Σ sin(kθ)/k over odd k < n: Driscoll and Healy's, or Fejér's second rule. */
static void sum_sine_series(void *data, size_t t, size_t thread)
{
    (void)thread;
    const sine_series *s = data;
    real *w = s->weight + t;
    real_t term;
    real_init(term, real_precision(w));
    for (long k = s->n / 2 * 2 - 1; k > 0; k -= 2) {
        real_div_si(term, cplx_cim(s->roots + k * (long)t % (2 * s->n)), k);
        real_add(w, w, term);
    }
    real_mul(w, w, cplx_cim(s->roots + t));
    real_mul_si(w, w, 4);
    real_div_si(w, w, s->n);
    if (t > 0)
        real_set(s->weight + s->n - (long)t, w);
    real_clear(term);
}

static spinsht_status create_equal(latitudes *rings, const latitudes_request *r)
{
    if (grid_covers_torus(r->options->grid))
        return SPINSHT_OK;
    const size_t n = r->grid.ntheta;
    cplx *roots = cplxs_create(2 * n, wide(r));
    rings->weight = reals_create(n, wide(r));
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (roots && rings->weight) {
        for (size_t k = 0; k < 2 * n; k++)
            cplx_root_of_unity(roots + k, (long)k, 2 * (long)n);
        status = parallel_for(parallel_team_of(r->options, 0, 0), n / 2 + 1, sum_sine_series,
                              &(sine_series){rings->weight, roots, (long)n});
    }
    free(roots);
    return status;
}

/* ---- Gauss–Legendre and HEALPix ---- */

static spinsht_status create_gauss(latitudes *rings, const latitudes_request *r)
{
    rings->weight = reals_create(r->grid.ntheta, wide(r));
    if (!create_angles(rings, r) || !rings->weight)
        return SPINSHT_ERR_MEMORY;
    return gauss_rule(rings->theta, rings->weight, r->grid.ntheta,
                      parallel_team_of(r->options, 0, 0));
}

static spinsht_status create_healpix(latitudes *rings, const latitudes_request *r)
{
    if (!create_angles(rings, r))
        return SPINSHT_ERR_MEMORY;
    const size_t nside = r->grid.nphi / 4;
    for (size_t k = 0; k < r->grid.ntheta; k++)
        real_archaversine(rings->theta.head + k, rings->theta.tail + k,
                          healpix_haversine(nside, healpix_paired_ring(nside, k)),
                          6 * (long)(nside * nside));
    rings->suffice = (size_t)r->lmax <= healpix_fit_limit(nside);
    return SPINSHT_OK;
}

/* ---- The caller's own ---- */

/* A coarsely rounded π may lie a little above the true one. */
static bool is_colatitude(const real *theta)
{
    return real_is_finite(theta) && real_sign(theta) >= 0 && real_to_double(theta) < 22.0 / 7;
}

static int compare_doubles(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* Order m has L + 1 − max(|m|,|s|) unknowns, and each distinct ring gives it one equation. A pole
 * gives one only to the order ∓s, which at spin 0 has the most unknowns. Angles within single
 * precision of each other count as one. */
static spinsht_status count_equations(latitudes *rings, const latitudes_request *r)
{
    const double apart = 0x1p-22, pi = 3.141592653589793;
    const size_t n = r->grid.ntheta;
    double *sorted = memory_create(n * sizeof *sorted);
    if (!sorted)
        return SPINSHT_ERR_MEMORY;
    for (size_t t = 0; t < n; t++)
        sorted[t] = real_to_double(rings->theta.head + t);
    qsort(sorted, n, sizeof *sorted, compare_doubles);
    int inner = 0;
    for (size_t t = 0; t < n && sorted[t] < pi - apart; t++)
        inner += sorted[t] > (t > 0 ? sorted[t - 1] : 0) + apart;
    const bool pole = sorted[0] <= apart || sorted[n - 1] >= pi - apart;
    rings->suffice = inner + (pole && r->spin == 0) > r->lmax - abs(r->spin);
    free(sorted);
    return SPINSHT_OK;
}

static spinsht_status create_given(latitudes *rings, const latitudes_request *r)
{
    const spinsht_options *o = r->options;
    const size_t n = r->grid.ntheta;
    if (!options_copy_reals(&rings->theta.head, o->theta, o->mp_theta, n, wide(r)) ||
        !options_copy_reals(&rings->weight, o->weights, o->mp_weights, n, wide(r)) ||
        !create_angles(rings, r))
        return SPINSHT_ERR_MEMORY;
    for (size_t t = 0; t < n; t++)
        if (!is_colatitude(rings->theta.head + t))
            return SPINSHT_ERR_OPTIONS;
    if (rings->weight && !reals_are_finite(rings->weight, n))
        return SPINSHT_ERR_OPTIONS;
    return count_equations(rings, r);
}

/* ---- All ---- */

/* From the weight of a ring in ∫ sin θ dθ to that of one of its samples. */
static void spread_weights(real *weight, const latitudes_request *r)
{
    real_t step;
    real_init(step, wide(r));
    real_set_pi(step);
    real_mul_si(step, step, 2);
    real_div_si(step, step, (long)r->grid.nphi);
    for (size_t t = 0; t < r->grid.ntheta; t++)
        real_mul(weight + t, weight + t, step);
    real_clear(step);
}

spinsht_status latitudes_create(latitudes *rings, const latitudes_request *request)
{
    static spinsht_status (*const create[])(latitudes *, const latitudes_request *) = {
        [SPACING_EQUAL] = create_equal,
        [SPACING_GAUSS] = create_gauss,
        [SPACING_HEALPIX] = create_healpix,
        [SPACING_GIVEN] = create_given};
    *rings = (latitudes){.suffice = true};
    const spinsht_status status = create[GRIDS[request->options->grid].spacing](rings, request);
    if (status == SPINSHT_OK && rings->weight)
        spread_weights(rings->weight, request);
    return status;
}

void latitudes_destroy(const latitudes *rings)
{
    free(rings->theta.head);
    free(rings->theta.tail);
    free(rings->weight);
}
