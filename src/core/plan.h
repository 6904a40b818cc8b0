/* A plan: everything about a transform that does not depend on the field. */
#ifndef SPINSHT_PLAN_H
#define SPINSHT_PLAN_H

#include "core/fourier.h"
#include "core/grid.h"
#include "core/kernel.h"

#define plan_outline SPINSHT(plan_outline)
#define plan_estimate SPINSHT(plan_estimate)
#define plan_build SPINSHT(plan_build)

typedef struct SPINSHT(plan) sht_plan;
typedef struct workspace_pool workspace_pool;

struct SPINSHT(plan) {
    /* The outline, which takes no memory to work out. */
    int lmax;
    int spin;
    long precision;
    spinsht_options options;
    grid_shape grid;
    const kernel_class *kernel;
    const delta_source *delta;  /* the caller's, own_delta, or NULL with a tuned kernel */
    const delta_kind *own_kind; /* NULL unless the plan makes its own source */

    delta_source *own_delta;
    void *tables; /* the kernel's */
    real *phi0;   /* NULL for the grid's own */
    dft *theta;   /* around the torus */
    dft *phi;     /* around a ring */
    convolution *weights;
    workspace_pool *pool;
};

/* Checks the arguments and makes every choice. `options` is resolved, and `delta` is its member
 * for this arithmetic. */
spinsht_status plan_outline(sht_plan *outline, int lmax, int spin, long precision,
                            const spinsht_options *options, const delta_source *delta);

/* The bytes that the plan and one transform need; SIZE_MAX if a size_t cannot count them. */
size_t plan_estimate(const sht_plan *outline);

/* `phi0` may be NULL. */
spinsht_status plan_build(sht_plan **plan, const sht_plan *outline, const real *phi0);

static inline kernel_request plan_kernel_request(const sht_plan *p)
{
    return (kernel_request){p->lmax,           p->spin,  p->precision,
                            p->options.method, p->delta, parallel_team_of(&p->options, 0, 1)};
}

static inline dft_request plan_theta_request(const sht_plan *p)
{
    return (dft_request){p->grid.steps, grid_bandwidth(&p->grid), p->precision, p->kernel->id};
}

static inline dft_request plan_phi_request(const sht_plan *p)
{
    return (dft_request){p->grid.nphi, p->lmax, p->precision, p->kernel->id};
}

static inline convolution_request plan_weights_request(const sht_plan *p)
{
    return (convolution_request){grid_bandwidth(&p->grid), p->lmax, p->precision, p->kernel->id};
}

/* Whether the first column is the paper's, half a step east of 0. */
static inline bool plan_has_half_column(const sht_plan *p)
{
    return !p->phi0 && p->options.grid == SPINSHT_GRID_MCEWEN;
}

/* The orders m ≥ 0, rounded up to whole pairs. */
static inline int plan_orders(const sht_plan *p)
{
    return (p->lmax + 2) / 2 * 2;
}

#endif
