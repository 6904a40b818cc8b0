#include "base/threads.h"

#include "base/minmax.h"

#include <spinsht.h>

#include <stdbool.h>

#ifdef _OPENMP
#include <omp.h>
#include <sys/resource.h>

static bool is_limited(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

/* OpenMP ends the process if a thread cannot have its stack, and a ulimit counts the whole of each.
 * It also counts the addresses that glibc reserves for each thread's heap. Under one, threads get
 * at most a quarter of what is left. */
static size_t affordable_threads(void)
{
    enum {
        USUAL_STACK = 8 << 20,
        HEAP = 64 << 20
    };
    if (!is_limited(RLIMIT_AS) && !is_limited(RLIMIT_DATA))
        return SPINSHT_MAX_THREADS;
    struct rlimit stack;
    const bool stated = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur != RLIM_INFINITY;
    const size_t each = HEAP + size_max(USUAL_STACK, stated ? stack.rlim_cur : 0);
    return size_min(SPINSHT_MAX_THREADS, 1 + spinsht_memory_available() / 4 / each);
}

size_t threads_usable(size_t wanted)
{
    if (wanted == 1)
        return 1;
    return size_min(wanted ? wanted : (size_t)omp_get_max_threads(), affordable_threads());
}
#else
size_t threads_usable(size_t wanted)
{
    (void)wanted;
    return 1;
}
#endif
