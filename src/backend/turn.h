/* A quarter turn of one degree, which is a product with Δˡ. A rotation is two of them. */
#ifndef SPINSHT_TURN_H
#define SPINSHT_TURN_H

#include "arith.h"

typedef struct {
    double (*table_memory)(int lmax, long precision);
    size_t (*scratch_bytes)(int lmax, long precision);
    void *(*create)(int lmax, long precision); /* NULL when memory runs out */
    void (*destroy)(void *tables);

    /* sums[2r + k] = Σ Δˡ(r,m) in[m] over m = l − k, l − k − 2, ... ≥ 0, for k = 0 and 1, and for
     * the rows r = first, first + 2, ... ≤ l. The error is relative to the largest input. Input
     * that is not finite must make some of the output not finite. */
    void (*apply)(const void *tables, void *scratch, int l, int first, cplx *sums, const cplx *in);
} turn_class;

#endif
