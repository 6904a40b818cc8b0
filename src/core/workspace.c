#include "core/workspace.h"

#include "backend/arrays.h"
#include "backend/index.h"

#include <stdatomic.h>

struct workspace_pool {
    _Atomic(workspace *) spare;
};

workspace_pool *workspace_pool_create(void)
{
    workspace_pool *pool = malloc(sizeof *pool);
    if (pool)
        atomic_init(&pool->spare, NULL);
    return pool;
}

void workspace_pool_destroy(workspace_pool *pool)
{
    if (pool)
        free(pool->spare);
    free(pool);
}

/* The first three count complex numbers. */
typedef struct {
    size_t profiles, rows, vectors;
    size_t header_bytes, scratch_bytes;
} layout;

static layout layout_of(const sht_plan *plan, int signs)
{
    const kernel_request kernel = plan_kernel_request(plan);
    const dft_request theta = plan_theta_request(plan), phi = plan_phi_request(plan);
    const convolution_request weights = plan_weights_request(plan);
    const size_t width = (size_t)plan->kernel->width;
    return (layout){
        .profiles = (size_t)(signs * plan_orders(plan)) * workspace_stride(plan),
        .rows = 2 * width * ((size_t)plan->lmax + 1),
        .vectors = size_max(width * theta.length, RING_BATCH * phi.length),
        .header_bytes = sizeof(workspace) + plan->options.threads * sizeof(worker),
        .scratch_bytes = size_max(
            size_max(plan->kernel->scratch_bytes(&kernel), convolution_scratch_bytes(&weights)),
            size_max(dft_scratch_bytes(&theta), dft_scratch_bytes(&phi))),
    };
}

double workspace_memory(const sht_plan *plan, int signs)
{
    const layout n = layout_of(plan, signs);
    const double own = reals_memory(2.0 * (double)(n.rows + 2 * n.vectors), plan->precision) +
                       (double)n.scratch_bytes + 4 * MEMORY_ALIGNMENT;
    return (double)n.header_bytes + reals_memory(2.0 * (double)n.profiles, plan->precision) +
           2 * MEMORY_ALIGNMENT + (double)plan->options.threads * own;
}

static cplx *take_cplxs(char **cursor, size_t count, long precision)
{
    return cplxs_place(memory_take(cursor, reals_bytes(2 * count, precision)), count, precision);
}

static workspace *create(const sht_plan *plan, int signs)
{
    const double bytes = workspace_memory(plan, signs);
    char *cursor = memory_suffices(bytes) ? memory_create((size_t)bytes) : NULL;
    if (!cursor)
        return NULL;
    const layout n = layout_of(plan, signs);
    workspace *w = memory_take(&cursor, n.header_bytes);
    w->signs = signs;
    w->profiles = take_cplxs(&cursor, n.profiles, plan->precision);
    for (worker *own = w->workers; own < w->workers + plan->options.threads; own++) {
        own->rows = take_cplxs(&cursor, n.rows, plan->precision);
        own->modes = take_cplxs(&cursor, n.vectors, plan->precision);
        own->samples = take_cplxs(&cursor, n.vectors, plan->precision);
        own->scratch = memory_take(&cursor, n.scratch_bytes);
    }
    return w;
}

workspace *workspace_acquire(const sht_plan *plan, int signs)
{
    workspace *w = atomic_exchange(&plan->pool->spare, NULL);
    if (w && w->signs >= signs)
        return w;
    free(w);
    return create(plan, signs);
}

void workspace_release(const sht_plan *plan, workspace *w)
{
    free(atomic_exchange(&plan->pool->spare, w));
}
