/* Whole tables of roots of unity, much faster than one correctly rounded root at a time. */
#ifndef SPINSHT_MP_ROOTS_H
#define SPINSHT_MP_ROOTS_H

#include "arith.h"

#define roots_memory SPINSHT(roots_memory)
#define roots_create SPINSHT(roots_create)

double roots_memory(size_t count, long precision);

/* exp(2πi k/n) for k < |n|, each within 2^−precision. To be freed; NULL when memory runs out. */
cplx *roots_create(long n, long precision);

#endif
