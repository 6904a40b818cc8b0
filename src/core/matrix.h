/* Computes the rows of A_m from a source of Δ. */
#ifndef SPINSHT_MATRIX_H
#define SPINSHT_MATRIX_H

#include "backend/matrix.h"
#include "core/delta.h"

#define matrix_memory SPINSHT(matrix_memory)
#define matrix_build SPINSHT(matrix_build)
#define matrix_destroy SPINSHT(matrix_destroy)
#define matrix_row SPINSHT(matrix_row)

/* What the matrices of all orders share. */
typedef struct {
    const delta_source *delta;
    int lmax;
    int spin;
    real *weight; /* the triangle of N_l Δˡ(r,−s) */
} matrix_family;

double matrix_memory(int lmax, long precision);

/* At the precision of `delta`, which must outlive it. The family is NULL after a failure. */
spinsht_status matrix_build(matrix_family **family, const delta_source *delta, int lmax, int spin,
                            parallel_team team);
void matrix_destroy(matrix_family *family);

/* The same on this thread alone; NULL when memory runs out. */
static inline matrix_family *matrix_create(const delta_source *delta, int lmax, int spin)
{
    matrix_family *family = NULL;
    (void)matrix_build(&family, delta, lmax, spin, PARALLEL_ALONE);
    return family;
}

/* row[l] = A_m[r,l] over the row's span, for m of either sign. `row` has lmax + 1 entries, and
 * those outside the span are unspecified afterwards. */
matrix_span matrix_row(const matrix_family *family, real *row, int m, int r);

#endif
