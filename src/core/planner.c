#include "core/planner.h"

#include "backend/index.h"
#include "backend/options.h"
#include "base/float_guard.h"
#include "base/memory.h"
#include "core/angle.h"
#include "core/delta.h"
#include "core/options.h"
#include "core/quadrature.h"
#include "core/reference.h"
#include "core/rings.h"
#include "core/torus.h"
#include "core/workspace.h"

#include <stdint.h>

static spinsht_status choose_grid(sht_plan *p)
{
    const spinsht_options *o = &p->options;
    size_t ntheta = 0, nphi = 0;
    (void)spinsht_grid_size(&ntheta, &nphi, o->grid, p->lmax);
    p->grid = grid_shape_of(o->grid, o->ntheta ? o->ntheta : ntheta, o->nphi ? o->nphi : nphi);
    const int resolved = spinsht_grid_lmax(o->grid, p->grid.ntheta, p->grid.nphi);
    return resolved >= p->lmax ? SPINSHT_OK : SPINSHT_ERR_GRID;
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
    /* More threads than this would find no task, but would each take memory. */
    p->options.threads = size_min(p->options.threads, p->grid.ntheta / 2 + 1);
    return status;
}

/* The bytes that the plan and one transform need. */
static double estimate(const sht_plan *outline)
{
    const kernel_request kernel = plan_kernel_request(outline);
    const dft_request theta = plan_theta_request(outline), phi = plan_phi_request(outline);
    const convolution_request weights = plan_weights_request(outline);
    double bytes = outline->kernel->table_memory(&kernel) + dft_memory(&theta) + dft_memory(&phi) +
                   convolution_memory(&weights) + workspace_memory(outline, 2);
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

static spinsht_status build_fourier_steps(sht_plan *p)
{
    if (!options_copy_phi0(&p->phi0, &p->options))
        return SPINSHT_ERR_MEMORY;
    if (p->phi0 && check_angles(p->phi0, 1) != SPINSHT_OK)
        return SPINSHT_ERR_OPTIONS;
    p->theta = torus_create_dft(p);
    p->phi = rings_create_dft(p);
    p->weights = quadrature_create(p);
    p->pool = workspace_pool_create();
    return p->theta && p->phi && p->weights && p->pool ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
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
    status = build_fourier_steps(p);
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
    dft_destroy(plan->theta);
    dft_destroy(plan->phi);
    convolution_destroy(plan->weights);
    workspace_pool_destroy(plan->pool);
    free(plan);
}
