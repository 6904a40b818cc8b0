/* The one parallel loop. Its tasks are independent and are cut the same way for any number of
 * threads, which is why results do not depend on that number. */
#ifndef SPINSHT_BASE_PARALLEL_H
#define SPINSHT_BASE_PARALLEL_H

#include "base/progress.h"

#define parallel_run spinsht_base_parallel_run
#define parallel_work spinsht_base_parallel_work

/* `thread` is below the team's count, and no two tasks run with the same one at once. */
typedef void parallel_task(void *job, size_t index, size_t thread);

typedef struct {
    size_t threads;
    progress_range progress;
} parallel_team;

/* The caller's thread alone, without reports of progress. */
#define PARALLEL_ALONE ((parallel_team){.threads = 1})

/* The team that resolved options ask for. */
static inline parallel_team parallel_team_of(const spinsht_options *options, double from, double to)
{
    return (parallel_team){options->threads, progress_range_of(options, from, to)};
}

/* One thread's share of a loop, which parallel_work carries out. */
typedef struct parallel_share parallel_share;
void parallel_work(const parallel_share *share);

/* Runs on each thread but the caller's. It sets the thread up as `context` says, calls
 * parallel_work, and puts the thread back as it was. */
typedef void parallel_wrapper(const parallel_share *share, const void *context);

/* Runs task(job, i, thread) for each i < count, handing them out in order. It fails only by being
 * cancelled. `wrapper` may be NULL. */
spinsht_status parallel_run(parallel_team team, size_t count, parallel_task *task, void *job,
                            parallel_wrapper *wrapper, const void *context);

#endif
