#include "core/options.h"

#include "core/grid.h"
#include "core/index.h"

#include <string.h>

#ifdef _OPENMP
#include <omp.h>
#include <sys/resource.h>
#endif

/* No release has had smaller options. */
#define FIRST_OPTIONS_SIZE (offsetof(spinsht_options, progress_data) + sizeof(void *))

/* A later release's options will do, if what this release does not know is left at zero. */
static bool size_is_usable(const spinsht_options *given)
{
    enum {
        IMPLAUSIBLE = 4096
    };
    if (given->size < FIRST_OPTIONS_SIZE || given->size > IMPLAUSIBLE)
        return false;
    for (size_t i = sizeof *given; i < given->size; i++)
        if (((const unsigned char *)given)[i] != 0)
            return false;
    return true;
}

#ifdef _OPENMP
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

static size_t thread_count(size_t wanted)
{
    arith_context context;
    if (wanted == 1 || !arith_capture(&context))
        return 1;
    return size_min(wanted ? wanted : (size_t)omp_get_max_threads(), affordable_threads());
}
#else
static size_t thread_count(size_t wanted)
{
    (void)wanted;
    return 1;
}
#endif

spinsht_status options_resolve(spinsht_options *options, const spinsht_options *given)
{
    *options = (spinsht_options)SPINSHT_OPTIONS_INIT;
    if (given) {
        if (!size_is_usable(given))
            return SPINSHT_ERR_OPTIONS;
        memcpy(options, given, size_min(given->size, sizeof *options));
        options->size = sizeof *options;
    }
    if (!grid_is_known(options->grid) || (unsigned)options->method > SPINSHT_METHOD_TRIANGULAR ||
        (unsigned)options->wigner > SPINSHT_WIGNER_EXACT ||
        (unsigned)options->kernel > SPINSHT_KERNEL_AVX512 || options->threads > SPINSHT_MAX_THREADS)
        return SPINSHT_ERR_OPTIONS;
    options->threads = thread_count(options->threads);
    return SPINSHT_OK;
}
