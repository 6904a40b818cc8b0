/* A plan: everything about a transform that does not depend on the field. */
#ifndef SPINSHT_PLAN_H
#define SPINSHT_PLAN_H

#include "backend/fourier.h"
#include "backend/kernel.h"
#include "core/grid.h"

typedef struct SPINSHT(plan) sht_plan;
typedef struct workspace_pool workspace_pool;

struct SPINSHT(plan) {
    /* The outline: the sizes and choices, which are settled before anything is allocated. */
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

/* Planning always reports a progress of 0. It calls the callback only to allow cancelling. */
static inline kernel_request plan_kernel_request(const sht_plan *p)
{
    return (kernel_request){p->lmax, p->spin, p->precision, p->delta,
                            parallel_team_of(&p->options, 0, 0)};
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
    return !p->phi0 && GRIDS[p->options.grid].half_column;
}

/* The orders m ≥ 0, rounded up to whole pairs. */
static inline int plan_orders(const sht_plan *p)
{
    return (p->lmax + 2) / 2 * 2;
}

#endif
