#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise */

#include "core/memory.h"

#include "core/cplx.h"

#include <stdint.h>
#include <sys/mman.h>

enum {
    HUGE_PAGE = 2 << 20,
    TRIFLE = 256 << 10 /* bytes that are not worth asking the system about */
};

void *memory_create(size_t bytes)
{
    const bool huge = bytes >= 2 * (size_t)HUGE_PAGE;
    void *block = NULL;
    if (posix_memalign(&block, huge ? HUGE_PAGE : MEMORY_ALIGNMENT, bytes ? bytes : 1) != 0)
        return NULL;
#ifdef MADV_HUGEPAGE
    /* The transposition between orders and rings touches a new small page at every step. */
    if (huge)
        (void)madvise(block, bytes, MADV_HUGEPAGE);
#endif
    return block;
}

bool memory_suffices(double bytes)
{
    return bytes <= TRIFLE || bytes <= (double)spinsht_memory_available();
}

static void *block_for(size_t count, size_t parts, long precision)
{
    if (count > SIZE_MAX / reals_bytes(parts, precision))
        return NULL;
    return memory_create(reals_bytes(parts * count, precision));
}

real *reals_create(size_t count, long precision)
{
    void *block = block_for(count, 1, precision);
    if (!block)
        return NULL;
    real *x = reals_place(block, count, precision);
    for (size_t i = 0; i < count; i++)
        real_set_si(x + i, 0);
    return x;
}

cplx *cplxs_create(size_t count, long precision)
{
    void *block = block_for(count, 2, precision);
    if (!block)
        return NULL;
    cplx *z = cplxs_place(block, count, precision);
    cplxs_zero(z, count);
    return z;
}
