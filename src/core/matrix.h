/* The matrix of one order: A_m[r,l] = N_l Δˡ(r,m) Δˡ(r,−s), with N_l = √((2l+1)/4π).
 *
 * Its columns are l = l₀..L, with l₀ = max(|m|,|s|). Only the rows r ≥ 0 are needed, since
 * A_m[−r,l] = (−1)^(m+s) A_m[r,l], and only m ≥ 0, since A_−m[r,l] = (−1)^(l+r) A_m[r,l]. */
#ifndef SPINSHT_MATRIX_H
#define SPINSHT_MATRIX_H

#include "core/delta.h"
#include "core/index.h"

#define matrix_memory SPINSHT(matrix_memory)
#define matrix_build SPINSHT(matrix_build)
#define matrix_destroy SPINSHT(matrix_destroy)
#define matrix_row SPINSHT(matrix_row)
#define matrix_create_norms SPINSHT(matrix_create_norms)

/* What the matrices of all orders share. */
typedef struct {
    const delta_source *delta;
    int lmax;
    int spin;
    real *weight; /* the triangle of N_l Δˡ(r,−s) */
} matrix_family;

/* N_l for l = 0..lmax, to be freed; NULL when memory runs out. */
real *matrix_create_norms(int lmax, long precision);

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

/* The entries of row r ≥ 0 that can be non-zero are those at l = first, first + step, ... */
typedef struct {
    int first;
    int step;
} matrix_span;

/* For spin 0, Δˡ(r,0) vanishes when l + r is odd: even and odd degrees never meet. */
static inline matrix_span matrix_span_of(int spin, int m, int r)
{
    const int first = int_max(r, lowest_degree(m, spin));
    return spin == 0 ? (matrix_span){first + (first + r) % 2, 2} : (matrix_span){first, 1};
}

/* row[l] = A_m[r,l] over that span, for m of either sign. `row` has lmax + 1 entries, and those
 * outside the span are unspecified afterwards. */
matrix_span matrix_row(const matrix_family *family, real *row, int m, int r);

#endif
