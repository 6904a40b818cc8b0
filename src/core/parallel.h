/* The one parallel loop. Its tasks are independent and are cut the same way for any number of
 * threads, which is why results do not depend on that number. */
#ifndef SPINSHT_PARALLEL_H
#define SPINSHT_PARALLEL_H

#include "arith.h"

#define parallel_for SPINSHT(parallel_for)

/* `thread` is below the team's count, and no two tasks run with the same one at once. */
typedef void parallel_task(void *job, size_t index, size_t thread);

typedef struct {
    size_t threads;
    spinsht_progress progress; /* or NULL */
    void *progress_data;
    double from, to; /* the part of the whole work that this loop reports as its own */
} parallel_team;

/* The team that resolved options ask for. */
static inline parallel_team parallel_team_of(const spinsht_options *options, double from, double to)
{
    return (parallel_team){options->threads, options->progress, options->progress_data, from, to};
}

/* Runs task(job, i, thread) for each i < count, handing them out in order. It fails only by being
 * cancelled. */
spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job);

#endif
