#include "backend/parallel.h"

bool parallel_is_safe(void)
{
    return true;
}

spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job)
{
    return parallel_run(team, count, task, job, NULL, NULL);
}
