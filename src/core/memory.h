/* Blocks and arrays. Each is one allocation, released by free(), so that running out of memory is
 * a NULL here rather than an abort inside GMP. */
#ifndef SPINSHT_MEMORY_H
#define SPINSHT_MEMORY_H

#include "arith.h"

#include <stdlib.h>

#define memory_create SPINSHT(memory_create)
#define memory_suffices SPINSHT(memory_suffices)
#define reals_create SPINSHT(reals_create)
#define cplxs_create SPINSHT(cplxs_create)

enum {
    MEMORY_ALIGNMENT = 64 /* a cache line, and the widest vector */
};

static inline size_t memory_round(size_t bytes)
{
    return (bytes + MEMORY_ALIGNMENT - 1) / MEMORY_ALIGNMENT * MEMORY_ALIGNMENT;
}

/* Takes the next aligned piece of a block. */
static inline void *memory_take(char **cursor, size_t bytes)
{
    void *piece = *cursor;
    *cursor += memory_round(bytes);
    return piece;
}

/* An aligned block of unspecified bytes. */
void *memory_create(size_t bytes);

/* Whether the process may have this much more. Estimates are doubles, which cannot wrap around. */
bool memory_suffices(double bytes);

static inline double reals_memory(double count, long precision)
{
    return count * (double)reals_bytes(1, precision);
}

/* Arrays of zeros. */
real *reals_create(size_t count, long precision);
cplx *cplxs_create(size_t count, long precision);

#endif
