/* A plan: everything about a transform that does not depend on the field. */
#ifndef SPINSHT_PLAN_H
#define SPINSHT_PLAN_H

#include "backend/fourier.h"
#include "backend/kernel.h"
#include "core/latitudes.h"
#include "core/longitudes.h"
#include "core/resample.h"
#include "core/torus_class.h"

typedef struct workspace_pool workspace_pool;

struct SPINSHT(plan) {
    /* The outline: the sizes and choices, which are settled before anything is allocated. */
    int lmax;
    int spin;
    long precision;
    spinsht_options options;
    grid_shape grid;
    grid_shape torus; /* the equal steps of the DFT in θ: the grid's own, a finer one, or none */
    int bandwidth;    /* of that DFT */
    resample_design design; /* no rings if the grid's are equal steps */
    const torus_class *colatitudes;
    const longitudes_class *longitudes;
    const kernel_class *kernel;
    const delta_source *delta;  /* the caller's, own_delta, or NULL with a tuned kernel */
    const delta_kind *own_kind; /* NULL unless the plan makes its own source */

    delta_source *own_delta;
    void *tables; /* the kernel's */
    real *phi0;   /* NULL for the grid's own */
    latitudes rings;
    resampler *resampler;
    void *theta, *phi; /* the tables of the colatitudes and of the longitudes */
    workspace_pool *pool;
};

/* Planning always reports a progress of 0. It calls the callback only to allow cancelling. */
static inline kernel_request plan_kernel_request(const sht_plan *p)
{
    return (kernel_request){p->lmax,
                            p->spin,
                            p->precision,
                            p->delta,
                            parallel_team_of(&p->options, 0, 0),
                            p->options.method == SPINSHT_METHOD_TRIANGULAR};
}

/* The precision of the steps between the rows and the profiles. */
static inline long plan_torus_precision(const sht_plan *p)
{
    return p->design.rings ? p->design.precision : p->precision;
}

static inline dft_request plan_theta_request(const sht_plan *p)
{
    return (dft_request){p->torus.steps, p->bandwidth, plan_torus_precision(p), p->kernel->id};
}

static inline convolution_request plan_weights_request(const sht_plan *p)
{
    return (convolution_request){p->bandwidth, p->lmax, p->precision, p->kernel->id};
}

static inline latitudes_request plan_latitudes_request(const sht_plan *p)
{
    return (latitudes_request){&p->options, p->grid, p->lmax, p->spin, p->precision};
}

static inline longitudes_request plan_phi_request(const sht_plan *p)
{
    const bool half_column = !p->phi0 && GRIDS[p->options.grid].half_column;
    return (longitudes_request){p->grid,      p->lmax,      p->spin,
                                p->phi0,      half_column,  p->options.nested != 0,
                                p->precision, p->kernel->id};
}

/* Quadrature either convolves the modes in θ, or weighs the rings. */
static inline bool plan_convolves(const sht_plan *p)
{
    return grid_covers_torus(p->options.grid);
}

static inline bool plan_weighs_rings(const sht_plan *p, torus_kind kind)
{
    return kind == TORUS_QUADRATURE && p->rings.weight;
}

/* The array that holds each order's rows, and then its profile. Orders start on cache lines, an odd
 * number of them apart so that they share no cache set. */
static inline order_band plan_orders(const sht_plan *p, int signs)
{
    const size_t numbers = size_max(p->grid.ntheta, (size_t)p->lmax + 1);
    return band_of_all(p->lmax, signs, ((numbers + 3) / 4 | 1) * 4);
}

#endif
