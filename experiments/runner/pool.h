/* Threads that compute cases, so that their owner stays free to write rows and answer ranks. */
#ifndef SPINSHT_RUNNER_POOL_H
#define SPINSHT_RUNNER_POOL_H

#include "experiments/runner/cases.h"
#include "experiments/runner/message.h"

typedef struct pool pool;

/* NULL on failure. The cases' warnings go where those of `error` do. */
pool *pool_create(const case_list *cases, size_t workers, failure *error);
void pool_destroy(pool *threads);

/* A worker must be idle: one whose last case has been collected. */
void pool_submit(pool *threads, size_t index);

/* A finished case's row or failure; false if none comes within that time. */
bool pool_collect(message *result, pool *threads, double seconds);

/* Asks the running cases to fail at their next update. They must still be collected. */
void pool_cancel(pool *threads);

/* The work done so far on cases that are not yet collected, in the units of case_cost. */
double pool_cost_under_way(const pool *threads);

#endif
