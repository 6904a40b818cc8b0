/* The six condition figures of one order (SPINSHT_COND2 and the rest), from any method that
 * supplies the matrices and their extreme singular values.
 *
 * With `extra_rows` = k, T stands for the rows r ≥ max(l₀ − k, 0) of A, and T⁻¹ for their
 * pseudo-inverse. */
#ifndef SPINSHT_CORE_CONDITION_H
#define SPINSHT_CORE_CONDITION_H

#include "base/progress.h"
#include "core/condition/trapezoid.h"

#define condition_check_order SPINSHT(condition_check_order)
#define condition_memory SPINSHT(condition_memory)
#define condition_numbers SPINSHT(condition_numbers)

typedef struct {
    int lmax, spin, m;
} condition_order;

/* When m or the spin is 0, even and odd degrees are not coupled and the matrix falls into two
 * blocks. Otherwise it is one. A block has the degrees l = first, first + step, ... and the rows r
 * ≥ 0 that step down from them. */
typedef struct {
    condition_order order;
    int first, step;
    trapezoid full; /* of A */
    trapezoid kept; /* of T: the last rows of `full` */

    /* Of T⁻¹, while T is a triangle. If T is taller, column i holds row i of the pseudo-inverse,
     * followed by zeros; the singular values are the same. */
    trapezoid inverse;
} condition_block;

typedef struct {
    spinsht_status (*fill)(const condition_block *block, const void *source,
                           progress_range progress);
    /* The eigenvalues at the ends of AᵀA, whose largest entry is near 1. `low` may be NULL. */
    spinsht_status (*extremes)(real *high, real *low, const trapezoid *a, progress_range progress);
    const void *source;
} condition_method;

spinsht_status condition_check_order(condition_order order);

/* The most bytes in use at once, if `extremes` takes a Gram matrix of that precision. */
double condition_memory(condition_order order, int extra_rows, long precision);

/* Works at the precision of figures[0]. SPINSHT_ERR_NOT_FINITE still sets every figure. */
spinsht_status condition_numbers(real *figures, condition_order order, int extra_rows,
                                 const condition_method *method, progress_range progress);

#endif
