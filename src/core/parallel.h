/* The one parallel loop. Its tasks are independent and are cut the same way for any number of
 * threads, which is why results do not depend on that number. */
#ifndef SPINSHT_PARALLEL_H
#define SPINSHT_PARALLEL_H

#include "arith.h"
#include "core/watch.h"

#define parallel_for SPINSHT(parallel_for)

/* `thread` is below the team's count, and no two tasks run with the same one at once. */
typedef void parallel_task(void *job, size_t index, size_t thread);

typedef struct {
    size_t threads;
    watch watch;
} parallel_team;

/* The caller's thread, with nobody to report to. */
#define PARALLEL_ALONE ((parallel_team){.threads = 1})

/* The team that resolved options ask for. */
static inline parallel_team parallel_team_of(const spinsht_options *options, double from, double to)
{
    return (parallel_team){options->threads, watch_of(options, from, to)};
}

/* Runs task(job, i, thread) for each i < count, handing them out in order. It fails only by being
 * cancelled. */
spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job);

#endif
