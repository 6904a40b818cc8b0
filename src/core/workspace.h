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

typedef struct {
    int signs;    /* 1 if it has room for a real field only, else 2 */
    cplx *orders; /* see plan_orders; the profiles lack the factor c_m */
    char *scratch;
    size_t scratch_bytes; /* of each thread */
} workspace;

static inline void *workspace_scratch(const workspace *w, size_t thread)
{
    return w->scratch + thread * w->scratch_bytes;
}

workspace_pool *workspace_pool_create(void);
void workspace_pool_destroy(workspace_pool *pool);

double workspace_memory(const sht_plan *plan, int signs);

/* NULL when memory runs out. */
workspace *workspace_acquire(const sht_plan *plan, int signs);
void workspace_release(const sht_plan *plan, workspace *w);

#endif
