/* The six figures of one order, from any method that supplies the matrices and their extreme
 * singular values. */
#ifndef SPINSHT_FIGURES_H
#define SPINSHT_FIGURES_H

#include "core/condition/trapezoid.h"
#include "core/watch.h"

#define figures_check SPINSHT(figures_check)
#define figures_memory SPINSHT(figures_memory)
#define figures_compute SPINSHT(figures_compute)

typedef struct {
    int lmax, spin, m;
} figures_order;

/* When m or the spin is 0, even and odd degrees never meet and the matrix falls into two blocks.
 * Otherwise it is one. A block has the degrees l = first, first + step, ... and the rows r ≥ 0 that
 * step down from them. */
typedef struct {
    figures_order order;
    int first, step;
    trapezoid full;    /* of A; its triangle is that of T */
    trapezoid inverse; /* of T⁻¹ */
} figures_block;

typedef struct {
    spinsht_status (*fill)(const figures_block *block, const void *source, watch w);
    /* The eigenvalues at the ends of AᵀA, whose largest entry is near 1. `low` may be NULL. */
    spinsht_status (*extremes)(real *high, real *low, const trapezoid *a, watch w);
    const void *source;
} figures_method;

spinsht_status figures_check(figures_order order);

/* The most bytes in use at once, if `extremes` takes a Gram matrix of that precision. */
double figures_memory(figures_order order, long precision);

/* Works at the precision of figures[0]. SPINSHT_ERR_NOT_FINITE still sets every figure. */
spinsht_status figures_compute(real *figures, figures_order order, const figures_method *method,
                               watch w);

#endif
