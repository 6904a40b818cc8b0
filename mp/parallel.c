/* MPFR keeps its exponent range, its flags and its caches for each thread. */
#include "backend/parallel.h"

typedef struct {
    mpfr_exp_t emin, emax;
} exponent_range;

static exponent_range get_range(void)
{
    return (exponent_range){mpfr_get_emin(), mpfr_get_emax()};
}

static void set_range(const exponent_range *range)
{
    mpfr_set_emin(range->emin);
    mpfr_set_emax(range->emax);
}

/* The worker gets its own range and flags back, since the program may have other uses for that
 * thread. Its caches would leak when OpenMP ends the thread. */
static void work_in_range(const parallel_share *share, const void *callers_range)
{
    const exponent_range own = get_range();
    const mpfr_flags_t flags = mpfr_flags_save();
    set_range(callers_range);
    parallel_work(share);
    set_range(&own);
    mpfr_flags_restore(flags, MPFR_FLAGS_ALL);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

bool parallel_is_safe(void)
{
    return mpfr_buildopt_tls_p();
}

spinsht_status parallel_for(parallel_team team, size_t count, parallel_task *task, void *job)
{
    const exponent_range range = get_range();
    return parallel_run(team, count, task, job, work_in_range, &range);
}
