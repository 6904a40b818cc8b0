/* The memory of one running transform. A plan keeps the last block for the next call, since fresh
 * pages would cost a good part of a transform; calls that overlap each get their own. */
#ifndef SPINSHT_WORKSPACE_H
#define SPINSHT_WORKSPACE_H

#include "core/plan.h"

#define workspace_pool_create SPINSHT(workspace_pool_create)
#define workspace_pool_destroy SPINSHT(workspace_pool_destroy)
#define workspace_memory SPINSHT(workspace_memory)
#define workspace_acquire SPINSHT(workspace_acquire)
#define workspace_release SPINSHT(workspace_release)

/* The buffers of one thread. */
typedef struct {
    cplx *rows;    /* of a band */
    cplx *sources; /* theirs, if the rings are resampled */
    cplx *modes;   /* for the DFTs of a band or of a batch of rings */
    cplx *samples; /* likewise */
    void *scratch; /* for the kernel, a DFT or the convolution */
} worker;

typedef struct {
    int signs;      /* 1 if it has room for a real field only, else 2 */
    cplx *profiles; /* each order's values on the rings, without the factor c_m */
    worker workers[];
} workspace;

/* Profiles start on cache lines, an odd number of them apart so that they share no cache set. */
static inline size_t workspace_stride(const sht_plan *plan)
{
    return ((plan->grid.ntheta + 3) / 4 | 1) * 4;
}

/* The ntheta values of the order ±m, for m < plan_orders. */
static inline cplx *workspace_profile(const workspace *w, const sht_plan *plan, int m, int negative)
{
    return w->profiles + (size_t)(negative * plan_orders(plan) + m) * workspace_stride(plan);
}

workspace_pool *workspace_pool_create(void);
void workspace_pool_destroy(workspace_pool *pool);

double workspace_memory(const sht_plan *plan, int signs);

/* NULL when memory runs out. */
workspace *workspace_acquire(const sht_plan *plan, int signs);
void workspace_release(const sht_plan *plan, workspace *w);

#endif
