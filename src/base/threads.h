/* How many threads a computation gets. */
#ifndef SPINSHT_BASE_THREADS_H
#define SPINSHT_BASE_THREADS_H

#include <stddef.h>

#define threads_usable spinsht_base_threads_usable

/* From 1 to `wanted`, or to OpenMP's default if that is 0. */
size_t threads_usable(size_t wanted);

#endif
