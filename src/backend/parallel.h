/* The parallel loop, for tasks that compute in the back end's arithmetic. */
#ifndef SPINSHT_BACKEND_PARALLEL_H
#define SPINSHT_BACKEND_PARALLEL_H

#include "arith.h"
#include "base/parallel.h"

#define parallel_is_safe SPINSHT(parallel_is_safe)
#define parallel_for SPINSHT(parallel_for)

/* Whether several threads may use the arithmetic at once. */
bool parallel_is_safe(void);

/* parallel_run, in which the workers have the caller's settings of the arithmetic. */
spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job);

#endif
