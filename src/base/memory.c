#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise */

#include "base/memory.h"

#include <spinsht.h>

#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 << 20,
    SMALL_BLOCK = 256 << 10 /* bytes that are not worth asking the system about */
};

void *memory_create(size_t bytes)
{
    const bool huge = bytes >= 2 * (size_t)HUGE_PAGE;
    void *block = NULL;
    if (posix_memalign(&block, huge ? HUGE_PAGE : MEMORY_ALIGNMENT, bytes ? bytes : 1) != 0)
        return NULL;
#ifdef MADV_HUGEPAGE
    /* Large blocks are read in long strides, each of which would touch another small page. */
    if (huge)
        (void)madvise(block, bytes, MADV_HUGEPAGE);
#endif
    return block;
}

bool memory_suffices(double bytes)
{
    return bytes <= SMALL_BLOCK || bytes <= (double)spinsht_memory_available();
}
