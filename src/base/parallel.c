#include "base/parallel.h"

#include "base/float_guard.h"
#include "base/minmax.h"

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

struct parallel_share {
    loop *loop;
    size_t thread;
};

static void report(loop *p, size_t begun)
{
    progress_range range = p->team.progress;
    range.done += begun < p->count ? range.share * (double)begun / (double)p->count : range.share;
    if (!p->cancelled && progress_cancels(range))
        p->cancelled = true;
}

void parallel_work(const parallel_share *share)
{
    loop *p = share->loop;
    for (size_t i = p->next++; i < p->count && !p->cancelled; i = p->next++) {
        if (share->thread == 0)
            report(p, i);
        if (!p->cancelled)
            p->task(p->job, i, share->thread);
    }
}

static size_t thread_number(void)
{
#ifdef _OPENMP
    return (size_t)omp_get_thread_num();
#else
    return 0;
#endif
}

/* New threads inherit the floating-point environment and outlive the loop, so they are started in
 * the program's. */
static void work_together(loop *p, size_t threads, parallel_wrapper *wrapper, const void *context)
{
    (void)threads; /* without OpenMP */
    float_guard *callers = float_guard_suspend();
#pragma omp parallel num_threads((int)threads)
    {
        FLOAT_GUARD;
        const parallel_share share = {p, thread_number()};
        if (share.thread > 0 && wrapper)
            wrapper(&share, context);
        else
            parallel_work(&share);
    }
    float_guard_resume(callers);
}

spinsht_status parallel_run(parallel_team team, size_t count, parallel_task *task, void *job,
                            parallel_wrapper *wrapper, const void *context)
{
    FLOAT_GUARD;
    loop p = {.team = team, .count = count, .task = task, .job = job};
    const size_t threads = size_min(team.threads, count);
    if (threads > 1)
        work_together(&p, threads, wrapper, context);
    else
        parallel_work(&(parallel_share){&p, 0});
    report(&p, count);
    return p.cancelled ? SPINSHT_ERR_CANCELLED : SPINSHT_OK;
}
