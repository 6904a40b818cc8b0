/* The transforms. Each is the same three steps, in one direction or the other:
 *
 *     coefficients  ←kernel→  rows  ←torus→  profiles  ←rings→  map
 * An order m has one row F(m,r) for each r = 0..L, and a profile f(m,θ) over the rings.
 * Threads share out bands of orders for the first two steps and batches of rings for the third. */
#include "core/transform.h"

#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"
#include "core/rings.h"
#include "core/torus.h"

#include <stdatomic.h>

/* The part of the progress that is reported for the rings. */
static const double RINGS_SHARE = 0.25;

typedef struct {
    const sht_plan *plan;
    int signs; /* 1 if the map is real */
    torus_kind kind;
    kernel_action *action; /* of an analysis; NULL to return the rows themselves */
    void *out;
    const void *in;
    double from, to; /* the part of the progress that it stands for */
    workspace *space;
    atomic_bool not_finite;
} job;

static size_t band_count(const job *j)
{
    return (size_t)(j->plan->lmax / j->plan->kernel->width) + 1;
}

static order_band band_at(const job *j, size_t index)
{
    const int width = j->plan->kernel->width, first = (int)index * width;
    return (order_band){first, int_min(width, plan_orders(j->plan) - first), j->signs};
}

static size_t batch_size(const job *j)
{
    return (size_t)(2 * RING_BATCH / j->signs);
}

static size_t batch_count(const job *j)
{
    return (j->plan->grid.ntheta - 1) / batch_size(j) + 1;
}

static ring_batch batch_at(const job *j, size_t index)
{
    const size_t first = index * batch_size(j);
    return (ring_batch){first, size_min(batch_size(j), j->plan->grid.ntheta - first), j->signs};
}

static parallel_team team_for(const job *j, double from, double to)
{
    const double share = j->to - j->from;
    return parallel_team_of(&j->plan->options, j->from + share * from, j->from + share * to);
}

/* ---- Synthesis ---- */

static void synthesise_band(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const worker *own = j->space->workers + thread;
    const order_band band = band_at(j, index);
    j->plan->kernel->apply(j->plan->tables, own->scratch, band, own->rows, j->in);
    /* Order 0 shares its DFT with order 1, which its unused imaginary part would disturb. */
    for (int r = 0; j->signs == 1 && band.first == 0 && r <= j->plan->lmax; r++)
        real_set_si(cplx_im(own->rows + r), 0);
    torus_synthesise(j->plan, j->space, own, band, j->kind);
}

static void synthesise_batch(void *data, size_t index, size_t thread)
{
    job *j = data;
    if (!rings_synthesise(j->plan, j->space, j->space->workers + thread, batch_at(j, index),
                          j->out))
        j->not_finite = true;
}

static spinsht_status synthesise(job *j)
{
    const spinsht_status status =
        parallel_for(team_for(j, 0, 1 - RINGS_SHARE), band_count(j), synthesise_band, j);
    if (status != SPINSHT_OK)
        return status;
    return parallel_for(team_for(j, 1 - RINGS_SHARE, 1), batch_count(j), synthesise_batch, j);
}

/* ---- Analysis ---- */

static void analyse_batch(void *data, size_t index, size_t thread)
{
    const job *j = data;
    rings_analyse(j->plan, j->space, j->space->workers + thread, batch_at(j, index), j->in);
}

static void copy_rows(cplx *all, const cplx *rows, order_band band, int lmax)
{
    for (int m = -lmax; m <= lmax; m++) {
        const int j = abs(m) - band.first;
        for (int r = 0; j >= 0 && j < band.count && r <= lmax; r++)
            cplx_set(all + (size_t)(m + lmax) * (size_t)(lmax + 1) + r,
                     rows + band_row(band, lmax, j, m < 0) + r);
    }
}

static void analyse_band(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const worker *own = j->space->workers + thread;
    const order_band band = band_at(j, index);
    torus_analyse(j->plan, j->space, own, band, j->kind);
    if (j->action)
        j->action(j->plan->tables, own->scratch, band, j->out, own->rows);
    else
        copy_rows(j->out, own->rows, band, j->plan->lmax);
}

/* Fills in what the kernel leaves: zeros below the spin, and f(l,−m) = (−1)^m conj f(l,m). */
static void complete_degree(job *j, int l)
{
    cplx *f = (cplx *)j->out + flm_index(l, 0);
    if (l < abs(j->plan->spin))
        cplxs_zero(f - l, 2 * (size_t)l + 1);
    if (j->signs == 1) {
        real_set_si(cplx_im(f), 0);
        for (int m = 1; m <= l; m += 2)
            cplx_conj_alternate(f - m, f + m, 1);
        for (int m = 2; m <= l; m += 2)
            cplx_conj_alternate(f - m, f + m, 0);
    }
    const int first = j->signs == 1 ? 0 : -l;
    if (!cplxs_are_finite(f + first, (size_t)(l - first) + 1))
        j->not_finite = true;
}

static void complete_band_of_degrees(void *data, size_t index, size_t thread)
{
    (void)thread;
    job *j = data;
    const order_band band = band_at(j, index);
    for (int l = band.first; l < band.first + band.count && l <= j->plan->lmax; l++)
        complete_degree(j, l);
}

static spinsht_status analyse(job *j)
{
    spinsht_status status =
        parallel_for(team_for(j, 0, RINGS_SHARE), batch_count(j), analyse_batch, j);
    if (status == SPINSHT_OK)
        status = parallel_for(team_for(j, RINGS_SHARE, 1), band_count(j), analyse_band, j);
    if (status == SPINSHT_OK && j->action)
        status = parallel_for((parallel_team){.threads = j->plan->options.threads}, band_count(j),
                              complete_band_of_degrees, j);
    return status;
}

/* ---- The interface ---- */

spinsht_status transform_check(transform_call call)
{
    if (!call.plan || !call.out || !call.in)
        return SPINSHT_ERR_ARGUMENT;
    return call.signs == 1 && call.plan->spin != 0 ? SPINSHT_ERR_SPIN : SPINSHT_OK;
}

spinsht_status transform_run(transform_kind kind, transform_call call)
{
    FLOAT_GUARD;
    spinsht_status status = transform_check(call);
    if (status != SPINSHT_OK)
        return status;
    const bool weighted = kind == TRANSFORM_QUADRATURE || kind == TRANSFORM_QUADRATURE_ADJOINT;
    const bool plain = kind == TRANSFORM_INVERSE || kind == TRANSFORM_INVERSE_ADJOINT;
    const kernel_class *kernel = call.plan->kernel;
    job j = {call.plan,
             call.signs,
             plain      ? TORUS_PLAIN
             : weighted ? TORUS_QUADRATURE
                        : TORUS_COEFFICIENTS,
             plain || weighted              ? kernel->transpose
             : kind == TRANSFORM_TRIANGULAR ? kernel->solve
                                            : NULL,
             call.out,
             call.in,
             call.from,
             call.to,
             .space = workspace_acquire(call.plan, call.signs)};
    if (!j.space)
        return SPINSHT_ERR_MEMORY;
    status = kind == TRANSFORM_INVERSE || kind == TRANSFORM_QUADRATURE_ADJOINT ? synthesise(&j)
                                                                               : analyse(&j);
    workspace_release(j.plan, j.space);
    return status == SPINSHT_OK && j.not_finite ? SPINSHT_ERR_NOT_FINITE : status;
}

spinsht_status SPINSHT(inverse)(const sht_plan *plan, cplx *map, const cplx *flm)
{
    return transform_run(TRANSFORM_INVERSE, (transform_call){plan, 2, map, flm, 0, 1});
}

spinsht_status SPINSHT(inverse_real)(const sht_plan *plan, real *map, const cplx *flm)
{
    return transform_run(TRANSFORM_INVERSE, (transform_call){plan, 1, map, flm, 0, 1});
}

spinsht_status SPINSHT(inverse_adjoint)(const sht_plan *plan, cplx *flm, const cplx *map)
{
    return transform_run(TRANSFORM_INVERSE_ADJOINT, (transform_call){plan, 2, flm, map, 0, 1});
}

spinsht_status transform_to_torus(const sht_plan *plan, cplx *rows, const cplx *map)
{
    if (plan && !grid_covers_torus(plan->options.grid))
        return SPINSHT_ERR_OPTIONS;
    return transform_run(TRANSFORM_ROWS, (transform_call){plan, 2, rows, map, 0, 1});
}
