/* Arrays of numbers. Each is one block, released by free(), so that running out of memory gives a
 * NULL here rather than an abort inside GMP. */
#ifndef SPINSHT_BACKEND_ARRAYS_H
#define SPINSHT_BACKEND_ARRAYS_H

#include "backend/cplx.h"
#include "base/memory.h"

#include <stdint.h>

static inline double reals_memory(double count, long precision)
{
    return count * (double)reals_bytes(1, precision);
}

/* An array of zeros. */
static inline real *reals_create(size_t count, long precision)
{
    if (count > SIZE_MAX / reals_bytes(1, precision))
        return NULL;
    void *block = memory_create(reals_bytes(count, precision));
    if (!block)
        return NULL;
    real *x = reals_place(block, count, precision);
    for (size_t i = 0; i < count; i++)
        real_set_si(x + i, 0);
    return x;
}

static inline cplx *cplxs_create(size_t count, long precision)
{
    return count > SIZE_MAX / 2 ? NULL : (cplx *)reals_create(2 * count, precision);
}

/* The bytes of an array in a block of scratch, and that array, of unspecified values. */
static inline size_t cplxs_room(size_t count, long precision)
{
    return memory_round(reals_bytes(2 * count, precision));
}

static inline cplx *cplxs_take(char **cursor, size_t count, long precision)
{
    return cplxs_place(memory_take(cursor, reals_bytes(2 * count, precision)), count, precision);
}

#endif
