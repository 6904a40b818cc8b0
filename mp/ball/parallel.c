/* FLINT keeps its caches for each thread. They would leak when OpenMP ends the thread. */
#include "backend/parallel.h"

static void work_and_clean_up(const parallel_share *share, const void *context)
{
    (void)context;
    parallel_work(share);
    flint_cleanup();
}

bool parallel_is_safe(void)
{
    return FLINT_USES_TLS && mpfr_buildopt_tls_p();
}

spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job)
{
    return parallel_run(team, count, task, job, work_and_clean_up, NULL);
}
