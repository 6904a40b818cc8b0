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

/* The first four count complex numbers. */
typedef struct {
    size_t profiles, rows, sources, vectors;
    size_t header_bytes, scratch_bytes;
} layout;

static size_t scratch_bytes(const sht_plan *plan)
{
    const kernel_request kernel = plan_kernel_request(plan);
    const longitudes_request phi = plan_phi_request(plan);
    const dft_request theta = plan_theta_request(plan);
    const convolution_request weights = plan_weights_request(plan);
    return size_max(
        size_max(plan->kernel->scratch_bytes(&kernel), plan->longitudes->scratch_bytes(&phi)),
        size_max(plan->torus.steps ? dft_scratch_bytes(&theta) : 0,
                 grid_covers_torus(plan->options.grid) ? convolution_scratch_bytes(&weights) : 0));
}

static layout layout_of(const sht_plan *plan, int signs)
{
    const size_t width = (size_t)plan->kernel->width, lmax = (size_t)plan->lmax;
    return (layout){
        .profiles = (size_t)(signs * plan_orders(plan)) * workspace_stride(plan),
        .rows = 2 * width * (lmax + 1),
        .sources = 2 * width * plan->design.sources,
        .vectors = size_max(width * plan->torus.steps,
                            RING_BATCH * size_max(plan->grid.nphi, 2 * lmax + 1)),
        .header_bytes = sizeof(workspace) + plan->options.threads * sizeof(worker),
        .scratch_bytes = scratch_bytes(plan),
    };
}

double workspace_memory(const sht_plan *plan, int signs)
{
    const layout n = layout_of(plan, signs);
    const double own =
        reals_memory(2.0 * (double)n.rows, plan->precision) +
        reals_memory(2.0 * (double)(n.sources + 2 * n.vectors), plan_torus_precision(plan)) +
        (double)n.scratch_bytes + 5 * MEMORY_ALIGNMENT;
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
        own->sources = take_cplxs(&cursor, n.sources, plan_torus_precision(plan));
        own->modes = take_cplxs(&cursor, n.vectors, plan_torus_precision(plan));
        own->samples = take_cplxs(&cursor, n.vectors, plan_torus_precision(plan));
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
