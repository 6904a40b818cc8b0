/* The Gauss–Legendre rule. */
#ifndef SPINSHT_GAUSS_H
#define SPINSHT_GAUSS_H

#include "backend/parallel.h"
#include "core/colatitude.h"

#define gauss_memory SPINSHT(gauss_memory)
#define gauss_rule SPINSHT(gauss_rule)

double gauss_memory(size_t n, long precision, size_t threads);

/* The n zeros of P_n(cos θ), north first, and their weights, which add up to 2. It works at the
 * precision of the weights, in O(n²) operations. */
spinsht_status gauss_rule(colatitude theta, real *weight, size_t n, parallel_team team);

#endif
