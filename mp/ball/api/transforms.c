/* The public plans and transforms. They copy Arb's arrays to the core's and back. */
#include "backend/arrays.h"
#include "backend/index.h"
#include "base/float_guard.h"
#include "core/options.h"
#include "core/planner.h"
#include "core/transform.h"

struct spinsht_ball_plan {
    sht_plan *core;
};

/* The caller's options as the core takes them in balls, without a first longitude. */
static spinsht_status translate(spinsht_options *o, long precision, const spinsht_options *given)
{
    if (!precision_is_public(precision))
        return SPINSHT_ERR_PRECISION;
    const spinsht_status status = options_resolve(o, given);
    if (status != SPINSHT_OK)
        return status;
    o->kernel = SPINSHT_KERNEL_AUTO;
    o->wigner = SPINSHT_WIGNER_RECURRENCE;
    o->delta = NULL;
    o->mp_delta = NULL;
    const ring_spacing spacing = GRIDS[o->grid].spacing;
    return spacing == SPACING_EQUAL || spacing == SPACING_GAUSS ? SPINSHT_OK : SPINSHT_ERR_GRID;
}

static double copies_memory(int lmax, size_t samples, long precision)
{
    return reals_memory(2 * ((double)flm_count(lmax) + (double)samples), precision);
}

spinsht_status spinsht_ball_plan_memory(size_t *bytes, int lmax, int spin, long precision,
                                        const spinsht_options *options)
{
    spinsht_options o;
    spinsht_status status = translate(&o, precision, options);
    if (status == SPINSHT_OK)
        status = plan_memory_at(bytes, lmax, spin, precision, &o);
    if (status != SPINSHT_OK)
        return status;
    size_t ntheta = 0, nphi = 0;
    (void)spinsht_grid_size(&ntheta, &nphi, o.grid, lmax);
    const size_t samples = (o.ntheta ? o.ntheta : ntheta) * (o.nphi ? o.nphi : nphi);
    const double all = (double)*bytes + copies_memory(lmax, samples, precision);
    *bytes = all < (double)SIZE_MAX ? (size_t)all : SIZE_MAX;
    return SPINSHT_OK;
}

/* Whether there is one. Orders multiply its radius, so it has guard bits. */
static bool first_longitude(real *angle, arb_srcptr phi0, const spinsht_options *o)
{
    arb_t x;
    arb_init(x);
    if (phi0)
        arb_set(x, phi0);
    else if (o->mp_phi0)
        arf_set_mpfr(arb_midref(x), o->mp_phi0);
    else if (o->phi0)
        arb_set_d(x, *o->phi0);
    ball_store(angle, x);
    arb_clear(x);
    return phi0 || o->mp_phi0 || o->phi0;
}

spinsht_status spinsht_ball_plan_create(spinsht_ball_plan **plan, int lmax, int spin,
                                        long precision, arb_srcptr phi0,
                                        const spinsht_options *options)
{
    FLOAT_GUARD;
    if (!plan)
        return SPINSHT_ERR_ARGUMENT;
    *plan = NULL;
    spinsht_options o;
    spinsht_status status = translate(&o, precision, options);
    if (status != SPINSHT_OK)
        return status;
    real_t angle;
    real_init(angle, precision + GEOMETRY_GUARD_BITS);
    o.mp_phi0 = first_longitude(angle, phi0, &o) ? (const void *)angle : NULL;
    o.phi0 = NULL;
    spinsht_ball_plan *p = malloc(sizeof *p);
    status = p ? plan_create_at(&p->core, lmax, spin, precision, &o) : SPINSHT_ERR_MEMORY;
    real_clear(angle);
    if (status == SPINSHT_OK)
        *plan = p;
    else
        free(p);
    return status;
}

void spinsht_ball_plan_destroy(spinsht_ball_plan *plan)
{
    if (plan)
        SPINSHT(plan_destroy)(plan->core);
    free(plan);
}

size_t spinsht_ball_plan_ntheta(const spinsht_ball_plan *plan)
{
    return plan ? plan->core->grid.ntheta : 0;
}

size_t spinsht_ball_plan_nphi(const spinsht_ball_plan *plan)
{
    return plan ? plan->core->grid.nphi : 0;
}

/* `signs` is the number of real balls in a sample. */
static spinsht_status run(const spinsht_ball_plan *plan, bool inverse, int signs, arb_ptr out,
                          arb_srcptr in)
{
    FLOAT_GUARD;
    if (!plan || !out || !in)
        return SPINSHT_ERR_ARGUMENT;
    const sht_plan *p = plan->core;
    const size_t samples = p->grid.ntheta * p->grid.nphi;
    const size_t map = (size_t)signs * samples, flm = 2 * flm_count(p->lmax);
    const size_t taken = inverse ? flm : map, given = inverse ? map : flm;
    real *x = memory_suffices(copies_memory(p->lmax, samples, p->precision))
                  ? reals_create(taken + given, p->precision)
                  : NULL;
    if (!x)
        return SPINSHT_ERR_MEMORY;
    balls_store(x, in, taken);
    const transform_kind kind = inverse ? TRANSFORM_INVERSE
                                : p->options.method == SPINSHT_METHOD_TRIANGULAR
                                    ? TRANSFORM_TRIANGULAR
                                    : TRANSFORM_QUADRATURE;
    const spinsht_status status =
        transform_run(kind, (transform_call){p, signs, x + taken, x, 0, 1});
    if (status == SPINSHT_OK)
        balls_load(out, x + taken, given);
    free(x);
    return status;
}

spinsht_status spinsht_ball_inverse(const spinsht_ball_plan *plan, acb_ptr map, acb_srcptr flm)
{
    return run(plan, true, 2, (arb_ptr)map, (arb_srcptr)flm);
}

spinsht_status spinsht_ball_forward(const spinsht_ball_plan *plan, acb_ptr flm, acb_srcptr map)
{
    return run(plan, false, 2, (arb_ptr)flm, (arb_srcptr)map);
}

spinsht_status spinsht_ball_inverse_real(const spinsht_ball_plan *plan, arb_ptr map, acb_srcptr flm)
{
    return run(plan, true, 1, map, (arb_srcptr)flm);
}

spinsht_status spinsht_ball_forward_real(const spinsht_ball_plan *plan, acb_ptr flm, arb_srcptr map)
{
    return run(plan, false, 1, (arb_ptr)flm, map);
}
