/* How many threads a computation gets. */
#ifndef SPINSHT_BASE_THREADS_H
#define SPINSHT_BASE_THREADS_H

#include <stddef.h>

#define threads_usable spinsht_base_threads_usable
#define threads_parse_stack_size spinsht_base_threads_parse_stack_size

/* From 1 to `wanted`, or to OpenMP's default if that is 0. */
size_t threads_usable(size_t wanted);

/* The bytes that a value of OMP_STACKSIZE asks for: a number, and then B, K, M or G in either case,
 * with K if there is no unit. LLVM also knows T, and "MB" for M. 0 if the text is no size. */
size_t threads_parse_stack_size(const char *text);

#endif
