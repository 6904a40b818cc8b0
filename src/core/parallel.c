#include "core/parallel.h"

#include "core/index.h"

#include <stdatomic.h>

#ifdef _OPENMP
#include <omp.h>
#endif

typedef struct {
    parallel_team team;
    size_t count;
    parallel_task *task;
    void *job;
    atomic_size_t next;
    atomic_bool cancelled;
} loop;

static void report(loop *p, size_t begun)
{
    watch w = p->team.watch;
    w.done += begun < p->count ? w.share * (double)begun / (double)p->count : w.share;
    if (!p->cancelled && watch_cancels(w))
        p->cancelled = true;
}

static void work(loop *p, size_t thread)
{
    for (size_t i = p->next++; i < p->count && !p->cancelled; i = p->next++) {
        if (thread == 0)
            report(p, i);
        if (!p->cancelled)
            p->task(p->job, i, thread);
    }
}

static void work_together(loop *p, int threads)
{
#ifdef _OPENMP
    arith_context context;
    (void)arith_capture(&context);
#pragma omp parallel num_threads(threads)
    {
        const size_t thread = (size_t)omp_get_thread_num();
        arith_context own;
        (void)arith_capture(&own);
        arith_enter(&context);
        work(p, thread);
        if (thread > 0)
            arith_leave(&own);
    }
#else
    (void)threads;
    work(p, 0);
#endif
}

spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job)
{
    loop p = {.team = team, .count = count, .task = task, .job = job};
    const size_t threads = size_min(team.threads, count);
    if (threads > 1)
        work_together(&p, (int)threads);
    else
        work(&p, 0);
    report(&p, count);
    return p.cancelled ? SPINSHT_ERR_CANCELLED : SPINSHT_OK;
}
