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

static size_t scratch_bytes(const sht_plan *plan)
{
    const kernel_request kernel = plan_kernel_request(plan);
    const longitudes_request phi = plan_phi_request(plan);
    return memory_round(size_max(
        size_max(plan->kernel->scratch_bytes(&kernel), plan->longitudes->scratch_bytes(&phi)),
        plan->colatitudes->scratch_bytes(plan)));
}

static size_t number_count(const sht_plan *plan, int signs)
{
    return band_row(plan_orders(plan, signs), 0, signs);
}

double workspace_memory(const sht_plan *plan, int signs)
{
    return sizeof(workspace) +
           reals_memory(2 * (double)number_count(plan, signs), plan->precision) +
           2 * MEMORY_ALIGNMENT + (double)plan->options.threads * (double)scratch_bytes(plan);
}

static workspace *create(const sht_plan *plan, int signs)
{
    const double bytes = workspace_memory(plan, signs);
    char *cursor = memory_suffices(bytes) ? memory_create((size_t)bytes) : NULL;
    if (!cursor)
        return NULL;
    workspace *w = memory_take(&cursor, sizeof *w);
    cplx *orders = cplxs_take(&cursor, number_count(plan, signs), plan->precision);
    *w = (workspace){signs, orders, cursor, scratch_bytes(plan)};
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
