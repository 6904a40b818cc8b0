#include "base/threads.h"

#include "base/minmax.h"

#include <spinsht.h>

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef _OPENMP
#include <omp.h>
#endif

size_t threads_parse_stack_size(const char *text)
{
    static const char units[] = "BKMGT";
    char *end = NULL;
    const size_t number = strtoul(text, &end, 10);
    while (isspace((unsigned char)*end))
        end++;
    const char *unit = strchr(units, *end ? toupper((unsigned char)*end) : 'K');
    if (!unit)
        return 0;
    const int shift = 10 * (int)(unit - units);
    return number > SIZE_MAX >> shift ? SIZE_MAX : number << shift;
}

#ifdef _OPENMP
enum {
    USUAL_STACK = 8 << 20,
    HEAP = 64 << 20 /* the addresses that glibc reserves for each thread's heap */
};

/* SIZE_MAX if there is none. */
static size_t limit_of(int resource)
{
    struct rlimit limit;
    const bool limited = getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
    return limited ? limit.rlim_cur : SIZE_MAX;
}

/* At least the stack of one thread. Which setting counts depends on the OpenMP library, so this
 * takes the largest. */
static size_t stack_bytes(void)
{
    static const char *const variables[] = {"OMP_STACKSIZE", "OMP_STACKSIZE_ALL", "GOMP_STACKSIZE",
                                            "KMP_STACKSIZE"};
    const size_t limit = limit_of(RLIMIT_STACK);
    size_t bytes = size_max(USUAL_STACK, limit == SIZE_MAX ? 0 : limit);
    for (size_t i = 0; i < sizeof variables / sizeof *variables; i++) {
        const char *text = getenv(variables[i]);
        bytes = size_max(bytes, text ? threads_parse_stack_size(text) : 0);
    }
    return bytes;
}

/* OpenMP ends the process if a thread cannot have its stack. Linux refuses a stack larger than the
 * machine's memory, and a ulimit counts the whole of each stack and heap, used or not. Under a
 * ulimit, threads get at most a quarter of what is left. */
static size_t affordable_threads(void)
{
    const size_t stack = stack_bytes();
    if (stack / (size_t)sysconf(_SC_PAGESIZE) >= (size_t)sysconf(_SC_PHYS_PAGES))
        return 1;
    if (limit_of(RLIMIT_AS) == SIZE_MAX && limit_of(RLIMIT_DATA) == SIZE_MAX)
        return SPINSHT_MAX_THREADS;
    return size_min(SPINSHT_MAX_THREADS, 1 + spinsht_memory_available() / 4 / (stack + HEAP));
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
