/* The transforms. Each is the same three steps, in one direction or the other:
 *
 *     coefficients  ←kernel→  rows  ←torus.h→  profiles  ←longitudes.h→  map
 *
 * An order m has one row F(m,r) for each r = 0..L, and a profile f(m,θ) over the rings. Threads
 * share out the kernel's tasks, then bands of orders, then batches of rings. */
#include "core/transform.h"

#include "backend/index.h"
#include "base/float_guard.h"
#include "core/workspace.h"

#include <stdatomic.h>

typedef struct {
    const sht_plan *plan;
    order_band all;
    torus_kind kind;
    kernel_action *action; /* NULL for an analysis that returns the rows themselves */
    bool synthesis;
    void *out;
    const void *in;
    const real *filter; /* of a synthesis, or NULL */
    workspace *space;
    atomic_bool not_finite;
} job;

/* ---- The kernel ---- */

static size_t kernel_tasks(const job *j)
{
    const kernel_class *kernel = j->plan->kernel;
    const kernel_request request = plan_kernel_request(j->plan);
    return kernel->task_count && j->action != kernel->solve ? kernel->task_count(&request)
                                                            : band_count(j->all, kernel->width);
}

static void run_kernel(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const kernel_task task = {j->all, index, kernel_tasks(j)};
    j->action(j->plan->tables, workspace_scratch(j->space, thread), task,
              j->synthesis ? j->space->orders : j->out, j->synthesis ? j->in : j->space->orders);
}

/* Fills in what the kernel leaves: zeros below the spin, and f(l,−m) = (−1)^m conj f(l,m). */
static void complete_degree(job *j, int l)
{
    cplx *f = (cplx *)j->out + flm_index(l, 0);
    if (l < abs(j->plan->spin))
        cplxs_zero(f - l, 2 * (size_t)l + 1);
    if (j->all.signs == 1) {
        real_set_si(cplx_im(f), 0);
        for (int m = 1; m <= l; m += 2)
            cplx_conj_alternate(f - m, f + m, 1);
        for (int m = 2; m <= l; m += 2)
            cplx_conj_alternate(f - m, f + m, 0);
    }
    const int first = j->all.signs == 1 ? 0 : -l;
    if (!cplxs_are_finite(f + first, (size_t)(l - first) + 1))
        j->not_finite = true;
}

/* ---- The step in θ ---- */

static size_t torus_tasks(const job *j)
{
    return band_count(j->all, j->plan->colatitudes->width(j->plan));
}

static order_band torus_band(const job *j, size_t index)
{
    return band_at(j->all, j->plan->colatitudes->width(j->plan), index);
}

static void complete_band_of_degrees(void *data, size_t index, size_t thread)
{
    (void)thread;
    job *j = data;
    const order_band band = torus_band(j, index);
    for (int l = band.first; l < band.first + band.count && l <= j->plan->lmax; l++)
        complete_degree(j, l);
}

static void filter_band(const job *j, order_band band)
{
    for (int i = 0; i < band.signs * band.count; i++) {
        cplx *rows = j->space->orders + band_row(band, i % band.count, i / band.count);
        const int m = band.first + i % band.count;
        for (int r = 0; r <= j->plan->lmax && m <= j->plan->lmax; r++) {
            cplx_scale(rows + r, j->filter + m, rows + r);
            cplx_scale(rows + r, j->filter + r, rows + r);
        }
    }
}

static void synthesise_band(void *data, size_t index, size_t thread)
{
    const job *j = data;
    /* Order 0 shares its DFT with order 1, which its unused imaginary part would disturb. */
    for (int r = 0; j->all.signs == 1 && index == 0 && r <= j->plan->lmax; r++)
        real_set_si(cplx_im(j->space->orders + r), 0);
    if (j->filter)
        filter_band(j, torus_band(j, index));
    j->plan->colatitudes->synthesise(j->plan, workspace_scratch(j->space, thread),
                                     torus_band(j, index), j->space->orders, j->kind);
}

static void analyse_band(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const int lmax = j->plan->lmax;
    const order_band band = torus_band(j, index);
    /* Orders are transformed in pairs, which −0 and ±(lmax + 1) pad out. */
    for (int i = 0; i < band.signs * band.count; i++) {
        const int m = band.first + i % band.count, negative = i / band.count;
        if (m > lmax || (negative && m == 0))
            cplxs_zero(j->space->orders + band_row(j->all, m, negative), j->plan->grid.ntheta);
    }
    j->plan->colatitudes->analyse(j->plan, workspace_scratch(j->space, thread), band,
                                  j->space->orders, j->kind);
}

static void copy_rows(const job *j)
{
    const int lmax = j->plan->lmax;
    cplx *to = j->out;
    for (int m = -lmax; m <= lmax; m++)
        for (int r = 0; r <= lmax; r++)
            cplx_set(to++, j->space->orders + band_row(j->all, abs(m), m < 0) + r);
}

/* ---- The step in φ ---- */

static size_t batch_size(const job *j)
{
    return (size_t)(2 * RING_BATCH / j->all.signs);
}

static size_t ring_tasks(const job *j)
{
    return (j->plan->grid.ntheta - 1) / batch_size(j) + 1;
}

static void run_batch(void *data, size_t index, size_t thread)
{
    job *j = data;
    const size_t first = index * batch_size(j);
    const ring_batch batch = {first, size_min(batch_size(j), j->plan->grid.ntheta - first), j->all,
                              j->space->orders};
    void *scratch = workspace_scratch(j->space, thread);
    if (!j->synthesis)
        j->plan->longitudes->analyse(j->plan->phi, scratch, batch, j->in);
    else if (!j->plan->longitudes->synthesise(j->plan->phi, scratch, batch, j->out))
        j->not_finite = true;
}

/* ---- All three ---- */

static spinsht_status run_steps(job *j, double from, double to)
{
    const struct {
        size_t count;
        parallel_task *task;
        double quarters; /* of the progress */
    } steps[] = {{j->action ? kernel_tasks(j) : 0, run_kernel, 2},
                 {torus_tasks(j), j->synthesis ? synthesise_band : analyse_band, 1},
                 {ring_tasks(j), run_batch, 1}};
    spinsht_status status = SPINSHT_OK;
    double done = 0;
    for (int i = 0; i < 3 && status == SPINSHT_OK; i++) {
        const int k = j->synthesis ? i : 2 - i;
        const double begin = from + (to - from) * done;
        done += steps[k].quarters / 4;
        status = parallel_for(parallel_team_of(&j->plan->options, begin, from + (to - from) * done),
                              steps[k].count, steps[k].task, j);
    }
    if (status != SPINSHT_OK || j->synthesis)
        return status;
    if (j->action)
        return parallel_for((parallel_team){.threads = j->plan->options.threads}, torus_tasks(j),
                            complete_band_of_degrees, j);
    copy_rows(j);
    return SPINSHT_OK;
}

spinsht_status transform_check(transform_call call)
{
    if (!call.plan || !call.out || !call.in)
        return SPINSHT_ERR_ARGUMENT;
    return call.signs == 1 && call.plan->spin != 0 ? SPINSHT_ERR_SPIN : SPINSHT_OK;
}

static spinsht_status run(transform_kind kind, transform_call call, const real *filter)
{
    FLOAT_GUARD;
    spinsht_status status = transform_check(call);
    if (status != SPINSHT_OK)
        return status;
    const bool weighted = kind == TRANSFORM_QUADRATURE || kind == TRANSFORM_QUADRATURE_ADJOINT;
    const bool plain = kind == TRANSFORM_INVERSE || kind == TRANSFORM_INVERSE_ADJOINT;
    const kernel_class *kernel = call.plan->kernel;
    const bool synthesis = kind == TRANSFORM_INVERSE || kind == TRANSFORM_QUADRATURE_ADJOINT;
    job j = {call.plan,
             plan_orders(call.plan, call.signs),
             plain      ? TORUS_PLAIN
             : weighted ? TORUS_QUADRATURE
                        : TORUS_COEFFICIENTS,
             synthesis                      ? kernel->apply
             : plain || weighted            ? kernel->transpose
             : kind == TRANSFORM_TRIANGULAR ? kernel->solve
                                            : NULL,
             synthesis,
             call.out,
             call.in,
             filter,
             .space = workspace_acquire(call.plan, call.signs)};
    if (!j.space)
        return SPINSHT_ERR_MEMORY;
    status = run_steps(&j, call.from, call.to);
    workspace_release(j.plan, j.space);
    return status == SPINSHT_OK && j.not_finite ? SPINSHT_ERR_NOT_FINITE : status;
}

spinsht_status transform_run(transform_kind kind, transform_call call)
{
    return run(kind, call, NULL);
}

spinsht_status transform_filtered(transform_call call, const real *filter)
{
    return run(TRANSFORM_INVERSE, call, filter);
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
