/* Aligned blocks of memory, which free() releases. */
#ifndef SPINSHT_MEMORY_H
#define SPINSHT_MEMORY_H

#include <stdbool.h>
#include <stdlib.h>

#define memory_create spinsht_base_memory_create
#define memory_suffices spinsht_base_memory_suffices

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

/* Whether the process may have this much more. Estimates are doubles so as not to overflow. */
bool memory_suffices(double bytes);

#endif
