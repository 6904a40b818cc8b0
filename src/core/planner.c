#include "core/planner.h"

#include "backend/index.h"
#include "backend/options.h"
#include "base/float_guard.h"
#include "base/memory.h"
#include "core/angle.h"
#include "core/delta.h"
#include "core/healpix.h"
#include "core/options.h"
#include "core/reference.h"
#include "core/steps.h"
#include "core/torus.h"
#include "core/workspace.h"

#include <stdint.h>

/* Whether the options that describe a grid are those of the grid that they name. */
static bool options_suit_grid(const spinsht_options *o)
{
    const ring_spacing spacing = GRIDS[o->grid].spacing;
    const bool angles = o->theta || o->mp_theta, weights = o->weights || o->mp_weights;
    return (spacing == SPACING_GIVEN ? angles && o->ntheta : !angles && !weights) &&
           (spacing == SPACING_HEALPIX ? !o->phi0 && !o->mp_phi0 : !o->nside && !o->nested) &&
           (o->method == SPINSHT_METHOD_QUADRATURE || grid_covers_torus(o->grid));
}

/* The inverse takes any degree on HEALPix, and any number of the caller's rings. */
static spinsht_status choose_grid(sht_plan *p)
{
    const spinsht_options *o = &p->options;
    if (!options_suit_grid(o))
        return SPINSHT_ERR_OPTIONS;
    size_t ntheta = 4 * o->nside - 1, nphi = 4 * o->nside;
    if (!o->nside)
        (void)spinsht_grid_size(&ntheta, &nphi, o->grid, p->lmax);
    p->grid = grid_shape_of(o->grid, o->ntheta ? o->ntheta : ntheta, o->nphi ? o->nphi : nphi);
    const int resolved = spinsht_grid_lmax(o->grid, p->grid.ntheta, p->grid.nphi);
    if (resolved < 0 || o->nside > SPINSHT_MAX_SIDE)
        return SPINSHT_ERR_GRID;
    if (GRIDS[o->grid].spacing == SPACING_HEALPIX) {
        const bool agree = !o->nside || p->grid.nphi == nphi;
        return agree && (!o->nested || healpix_can_nest(p->grid.nphi / 4)) ? SPINSHT_OK
                                                                           : SPINSHT_ERR_OPTIONS;
    }
    const bool given = GRIDS[o->grid].spacing == SPACING_GIVEN;
    return (given ? p->grid.nphi > 2 * (size_t)p->lmax : resolved >= p->lmax) ? SPINSHT_OK
                                                                              : SPINSHT_ERR_GRID;
}

/* The weights' convolution takes every mode that the steps resolve; all else needs only |r| ≤ L. */
static void choose_torus(sht_plan *p)
{
    p->torus = p->grid;
    p->bandwidth = plan_convolves(p) ? grid_bandwidth(&p->grid) : p->lmax;
    if (p->grid.steps)
        return;
    p->design = resample_design_for(p->lmax, p->grid.ntheta, p->precision,
                                    p->kernel->id == SPINSHT_KERNEL_REFERENCE);
    p->torus = (grid_shape){.ntheta = p->design.sources, .steps = p->design.steps};
}

static void choose_steps(sht_plan *p)
{
    const fourier_steps tuned = steps_tuned(p->kernel->id);
    p->colatitudes = tuned.torus && p->torus.steps ? tuned.torus : &torus_in_pairs;
    p->longitudes = GRIDS[p->options.grid].spacing == SPACING_HEALPIX ? &longitudes_of_healpix
                    : tuned.columns                                   ? tuned.columns
                                                                      : &longitudes_in_columns;
}

static spinsht_status choose_kernel(sht_plan *p)
{
    const spinsht_kernel wanted = p->options.kernel;
    const bool on_the_fly = !p->delta && p->options.wigner == SPINSHT_WIGNER_RECURRENCE;
    if (on_the_fly && wanted != SPINSHT_KERNEL_REFERENCE) {
        p->kernel = kernel_tuned(wanted, p->precision);
        if (p->kernel || wanted != SPINSHT_KERNEL_AUTO)
            return p->kernel ? SPINSHT_OK : SPINSHT_ERR_UNSUPPORTED;
    }
    if (wanted != SPINSHT_KERNEL_AUTO && wanted != SPINSHT_KERNEL_REFERENCE)
        return SPINSHT_ERR_OPTIONS;
    p->kernel = &kernel_reference;
    if (!p->delta)
        return delta_kind_of(&p->own_kind, p->options.wigner);
    return p->delta->lmax >= p->lmax ? SPINSHT_OK : SPINSHT_ERR_OPTIONS;
}

/* Checks the arguments and makes every choice. */
static spinsht_status make_outline(sht_plan *p, int lmax, int spin, long precision,
                                   const spinsht_options *options)
{
    if (!precision_is_usable(precision))
        return SPINSHT_ERR_PRECISION;
    *p = (sht_plan){.lmax = lmax, .spin = spin, .precision = precision};
    spinsht_status status = options_resolve(&p->options, options);
    if (status == SPINSHT_OK)
        status = options_get_delta(&p->delta, &p->options) ? check_degree_and_spin(lmax, spin)
                                                           : SPINSHT_ERR_OPTIONS;
    if (status == SPINSHT_OK)
        status = choose_grid(p);
    if (status == SPINSHT_OK)
        status = choose_kernel(p);
    if (status != SPINSHT_OK)
        return status;
    choose_torus(p);
    choose_steps(p);
    /* More threads than this would find no task, but would each take memory. */
    p->options.threads = size_min(p->options.threads, p->grid.ntheta / 2 + 1);
    return status;
}

/* The bytes that the plan and one transform need. */
static double estimate(const sht_plan *outline)
{
    const kernel_request kernel = plan_kernel_request(outline);
    const latitudes_request rings = plan_latitudes_request(outline);
    const longitudes_request phi = plan_phi_request(outline);
    double bytes = outline->kernel->table_memory(&kernel) + latitudes_memory(&rings) +
                   outline->colatitudes->memory(outline) + outline->longitudes->memory(&phi) +
                   workspace_memory(outline, 2);
    if (outline->design.rings)
        bytes += resample_memory(&outline->design, outline->options.threads);
    if (outline->own_kind)
        bytes += delta_memory(outline->own_kind, outline->lmax, outline->precision);
    return bytes;
}

spinsht_status plan_memory_at(size_t *bytes, int lmax, int spin, long precision,
                              const spinsht_options *options)
{
    FLOAT_GUARD;
    if (!bytes)
        return SPINSHT_ERR_ARGUMENT;
    sht_plan outline;
    const spinsht_status status = make_outline(&outline, lmax, spin, precision, options);
    if (status != SPINSHT_OK)
        return status;
    const double needed = estimate(&outline);
    *bytes = needed < (double)SIZE_MAX ? (size_t)needed : SIZE_MAX;
    return SPINSHT_OK;
}

static spinsht_status build_phi_step(sht_plan *p)
{
    if (!options_copy_reals(&p->phi0, p->options.phi0, p->options.mp_phi0, 1, p->precision))
        return SPINSHT_ERR_MEMORY;
    if (p->phi0 && check_angles(p->phi0, 1) != SPINSHT_OK)
        return SPINSHT_ERR_OPTIONS;
    const longitudes_request request = plan_phi_request(p);
    return p->longitudes->create(&p->phi, &request, plan_kernel_request(p).team);
}

static spinsht_status build_theta_step(sht_plan *p)
{
    const latitudes_request request = plan_latitudes_request(p);
    spinsht_status status = latitudes_create(&p->rings, &request);
    if (status == SPINSHT_OK && p->design.rings)
        status =
            resample_create(&p->resampler, &p->design, p->rings.theta, plan_kernel_request(p).team);
    return status == SPINSHT_OK ? p->colatitudes->create(&p->theta, p) : status;
}

static spinsht_status build_kernel(sht_plan *p)
{
    if (p->own_kind) {
        const spinsht_status status = delta_build(&p->own_delta, p->own_kind, p->lmax, p->precision,
                                                  plan_kernel_request(p).team);
        if (status != SPINSHT_OK)
            return status;
        p->delta = p->own_delta;
    }
    const kernel_request request = plan_kernel_request(p);
    return p->kernel->create(&p->tables, &request);
}

spinsht_status plan_create_at(sht_plan **plan, int lmax, int spin, long precision,
                              const spinsht_options *options)
{
    FLOAT_GUARD;
    if (!plan)
        return SPINSHT_ERR_ARGUMENT;
    *plan = NULL;
    sht_plan outline;
    spinsht_status status = make_outline(&outline, lmax, spin, precision, options);
    if (status != SPINSHT_OK)
        return status;
    sht_plan *p = memory_suffices(estimate(&outline)) ? malloc(sizeof *p) : NULL;
    if (!p)
        return SPINSHT_ERR_MEMORY;
    *p = outline;
    p->pool = workspace_pool_create();
    status = p->pool ? build_phi_step(p) : SPINSHT_ERR_MEMORY;
    if (status == SPINSHT_OK)
        status = build_theta_step(p);
    if (status == SPINSHT_OK)
        status = build_kernel(p);
    if (status == SPINSHT_OK)
        *plan = p;
    else
        SPINSHT(plan_destroy)(p);
    return status;
}

void SPINSHT(plan_destroy)(sht_plan *plan)
{
    if (!plan)
        return;
    if (plan->tables)
        plan->kernel->destroy(plan->tables);
    SPINSHT(delta_destroy)(plan->own_delta);
    free(plan->phi0);
    if (plan->theta)
        plan->colatitudes->destroy(plan->theta);
    if (plan->phi)
        plan->longitudes->destroy(plan->phi);
    latitudes_destroy(&plan->rings);
    resample_destroy(plan->resampler);
    workspace_pool_destroy(plan->pool);
    free(plan);
}
