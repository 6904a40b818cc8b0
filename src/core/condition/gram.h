/* The extreme eigenvalues of G = AᵀA, by Householder's reduction to a tridiagonal matrix.
 *
 * A's largest entry must be near 1. `sign` is +1 for the top of G's spectrum and −1 for its bottom,
 * which is the top of −G's. No array is allocated here and only arith.h's inline functions are
 * used, so that the multiprecision library can hold the double version too. */
#ifndef SPINSHT_GRAM_H
#define SPINSHT_GRAM_H

#include "base/progress.h"
#include "core/condition/trapezoid.h"

#define gram_reduce SPINSHT(gram_reduce)
#define gram_top SPINSHT(gram_top)
#define gram_factor SPINSHT(gram_factor)
#define gram_solve SPINSHT(gram_solve)

typedef struct {
    trapezoid half; /* G's upper half; then the diagonal, with a reflection above each entry */
    real *off;      /* off[k] joins k − 1 and k */
    real *pivot;
} gram;

/* The reals that it needs for n columns. */
static inline size_t gram_count(size_t n)
{
    return trapezoid_count(n, 0) + 2 * n;
}

static inline gram gram_place(real *memory, size_t n)
{
    return (gram){{memory + 2 * n, n, 0, 0}, memory, memory + n};
}

/* Forms G and reduces it. It fails only by being cancelled. */
spinsht_status gram_reduce(const gram *g, const trapezoid *a, progress_range progress);

/* The largest eigenvalue of sign·G. */
void gram_top(real *top, const gram *g, int sign);

/* Factors shift·I − sign·G, if that is positive definite; gram_solve then applies its inverse. */
bool gram_factor(const gram *g, int sign, const real *shift);
void gram_solve(real *x, const gram *g, int sign);

#endif
