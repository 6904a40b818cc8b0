/* Allocation that first checks the memory available. Estimates are doubles, so that their
 * arithmetic cannot overflow. */
#ifndef SPINSHT_BASE_ALLOCATE_H
#define SPINSHT_BASE_ALLOCATE_H

#include "base/error.h"

/* Fails with "WHAT needs about 3.2 GiB of memory, but only 1.0 GiB is available". */
bool memory_check(double bytes, const char *what, failure *error);

/* Makes the estimates hold under ulimit -v. To be called before any thread starts. */
void memory_prepare(void);

/* calloc after memory_check; NULL on failure. */
void *memory_allocate(size_t count, size_t size, const char *what, failure *error);

/* realloc after memory_check. On failure the result is NULL and `block` is still the caller's. */
void *memory_resize(void *block, size_t count, size_t size, const char *what, failure *error);

/* A new string, made as by printf, for the caller to free; NULL on failure. */
PRINTF_LIKE(2, 3) char *string_format(failure *error, const char *format, ...);

#endif
