/* Running a planned transform: see transform.h. */
#include "field/transform.h"

#include "base/allocate.h"
#include "core/healpix.h"

#include <stdlib.h>
#include <string.h>

static spinsht_status call_synthesis(numbers *map, const transform *t, const void *flm,
                                     bool adjoint)
{
    if (adjoint)
        return t->plan ? spinsht_forward_adjoint(t->plan, map->data, flm)
                       : spinsht_mp_forward_adjoint(t->mp_plan, map->data, flm);
    if (map->is_complex)
        return t->plan ? spinsht_inverse(t->plan, map->data, flm)
                       : spinsht_mp_inverse(t->mp_plan, map->data, flm);
    return t->plan ? spinsht_inverse_real(t->plan, map->data, flm)
                   : spinsht_mp_inverse_real(t->mp_plan, map->data, flm);
}

static spinsht_status call_fit(void *flm, transform *t, const numbers *map)
{
    MPFR_DECL_INIT(residual, 53);
    double plain = 0;
    spinsht_status status = SPINSHT_OK;
    if (t->plan) {
        status = map->is_complex ? spinsht_fit(t->plan, flm, &t->steps, &plain, map->data)
                                 : spinsht_fit_real(t->plan, flm, &t->steps, &plain, map->data);
        mpfr_set_d(residual, plain, MPFR_RNDN);
    } else {
        status = map->is_complex
                     ? spinsht_mp_fit(t->mp_plan, flm, &t->steps, residual, map->data)
                     : spinsht_mp_fit_real(t->mp_plan, flm, &t->steps, residual, map->data);
    }
    t->residual = magnitude_of_mpfr(residual);
    return status;
}

static spinsht_status call_analysis(void *flm, transform *t, const numbers *map, bool adjoint)
{
    if (!adjoint && transform_fits(&t->grid))
        return call_fit(flm, t, map);
    if (adjoint)
        return t->plan ? spinsht_inverse_adjoint(t->plan, flm, map->data)
                       : spinsht_mp_inverse_adjoint(t->mp_plan, flm, map->data);
    if (map->is_complex)
        return t->plan ? spinsht_forward(t->plan, flm, map->data)
                       : spinsht_mp_forward(t->mp_plan, flm, map->data);
    return t->plan ? spinsht_forward_real(t->plan, flm, map->data)
                   : spinsht_mp_forward_real(t->mp_plan, flm, map->data);
}

/* Touches the result's memory first, so that the time taken to map fresh pages is not counted. */
static double start_clock(numbers *result)
{
    if (result->data && result->precision == PRECISION_DOUBLE)
        memset(result->data, 0, (result->is_complex ? 2 : 1) * result->count * sizeof(double));
    return seconds_now();
}

/* What the forward transform, or its adjoint, needs beyond the plan. */
static bool check_forward(transform *t, bool real, failure *error)
{
    const size_t nside = map_grid_nside(&t->grid);
    if (nside && (size_t)t->lmax > healpix_fit_limit(nside))
        return FAIL(error,
                    "a HEALPix map of nside %zu does not determine degrees above %zu, and "
                    "L is %d",
                    nside, healpix_fit_limit(nside), t->lmax);
    if (!transform_fits(&t->grid)) {
        if (!t->doubted)
            ring_list_warn_of_weights(t->grid.rings, t->lmax, error);
        t->doubted = true;
        return true;
    }
    return memory_check(2 * numbers_bytes(map_grid_count(&t->grid), !real, t->precision) +
                            4 * numbers_bytes(coefficient_count(t->lmax), true, t->precision),
                        "least squares", error);
}

static bool stop_clock(transform *t, double start, spinsht_status status, failure *error)
{
    t->seconds = seconds_now() - start;
    if (status == SPINSHT_ERR_NOT_CONVERGED) {
        if (!t->doubted)
            transform_warn_of_fit(t->steps, t->grid.kind, error);
        t->doubted = true;
        return true;
    }
    if (status == SPINSHT_ERR_GRID)
        return FAIL(error,
                    "these %zu rings do not determine L = %d, which needs %d that are "
                    "distinct and, but for one at spin 0, not on a pole; give a lower -L",
                    t->grid.ntheta, t->lmax, t->lmax + 1 - abs(t->spin));
    if (status == SPINSHT_ERR_NOT_FINITE && t->plan)
        return FAIL(error, "the result overflowed double; give --precision BITS");
    return succeeded(status, error);
}

/* The adjoints are complex only, and take a real field to a real one. */
static bool synthesise(sphere_map *map, transform *t, const coefficients *flm, bool adjoint,
                       failure *error)
{
    *map = (sphere_map){0};
    coefficients copy = {0};
    const bool ready = flm->lmax == t->lmax && flm->values.precision == t->precision;
    const bool real = flm->real && t->spin == 0;
    bool ok = (!adjoint || check_forward(t, false, error)) &&
              (ready || coefficients_convert(&copy, flm, t->lmax, t->precision, error)) &&
              map_create(map, &t->grid, t->lmax, t->spin, real && !adjoint, t->precision, error);
    const void *values = ready ? flm->values.data : copy.values.data;
    const double start = start_clock(&map->values);
    ok = ok && stop_clock(t, start, call_synthesis(&map->values, t, values, adjoint), error) &&
         numbers_recast(&map->values, !real, t->precision, error);
    coefficients_destroy(&copy);
    if (!ok)
        map_destroy(map);
    return ok;
}

typedef enum {
    FORWARD,
    FORWARD_UNCHECKED,
    INVERSE_ADJOINT
} analysis;

static bool analyse(coefficients *flm, transform *t, const sphere_map *map, analysis kind,
                    failure *error)
{
    const bool adjoint = kind == INVERSE_ADJOINT;
    *flm = (coefficients){0};
    if (!map_grid_same(&map->grid, &t->grid))
        return FAIL(error, "the map is not on the transform's grid");
    numbers copy = {0};
    const bool real = !map->values.is_complex && t->spin == 0;
    const bool as_complex = !real || adjoint;
    const bool ready =
        map->values.is_complex == as_complex && map->values.precision == t->precision;
    bool ok = (adjoint || check_forward(t, real, error)) &&
              (ready || numbers_convert(&copy, &map->values, as_complex, t->precision, error)) &&
              coefficients_create(flm, t->lmax, t->spin, real, t->precision, error);
    const numbers *samples = ready ? &map->values : &copy;
    const double start = start_clock(&flm->values);
    if (ok) {
        const spinsht_status status = call_analysis(flm->values.data, t, samples, adjoint);
        const bool excused = kind == FORWARD_UNCHECKED && status == SPINSHT_ERR_NOT_FINITE;
        ok = stop_clock(t, start, excused ? SPINSHT_OK : status, error);
    }
    numbers_destroy(&copy);
    if (!ok)
        coefficients_destroy(flm);
    else if (real && adjoint)
        coefficients_mirror(flm);
    return ok;
}

bool transform_inverse(sphere_map *map, transform *t, const coefficients *flm, failure *error)
{
    return synthesise(map, t, flm, false, error);
}

bool transform_forward_adjoint(sphere_map *map, transform *t, const coefficients *flm,
                               failure *error)
{
    return synthesise(map, t, flm, true, error);
}

bool transform_forward(coefficients *flm, transform *t, const sphere_map *map, failure *error)
{
    return analyse(flm, t, map, FORWARD, error);
}

bool transform_forward_unchecked(coefficients *flm, transform *t, const sphere_map *map,
                                 failure *error)
{
    return analyse(flm, t, map, FORWARD_UNCHECKED, error);
}

bool transform_inverse_adjoint(coefficients *flm, transform *t, const sphere_map *map,
                               failure *error)
{
    return analyse(flm, t, map, INVERSE_ADJOINT, error);
}

bool transform_inverse_once(sphere_map *map, const coefficients *flm, mpfr_prec_t precision,
                            const spinsht_options *options, failure *error)
{
    *map = (sphere_map){0};
    transform t;
    const bool ok = transform_create(&t, flm->lmax, flm->spin, precision, NULL, options, error) &&
                    transform_inverse(map, &t, flm, error);
    transform_destroy(&t);
    return ok;
}
