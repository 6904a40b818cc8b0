/* Reading a system from Matrix Market files. */
#ifndef SPINSHT_SOLVE_LOAD_H
#define SPINSHT_SOLVE_LOAD_H

#include "experiments/system/system.h"

/* Reads a folder's files, or the matrix, the right-hand sides and perhaps the solution. Those that
 * state no precision are read at `precision`. */
bool system_load(linear_system *s, const char *const *paths, size_t count, mpfr_prec_t precision,
                 failure *error);

#endif
