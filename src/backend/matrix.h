/* The matrix of one order: A_m[r,l] = N_l Δˡ(r,m) Δˡ(r,−s), with N_l = √((2l+1)/4π).
 *
 * Its columns are l = l₀..L, with l₀ = max(|m|,|s|). Only the rows r ≥ 0 are needed, since
 * A_m[−r,l] = (−1)^(m+s) A_m[r,l], and only m ≥ 0, since A_−m[r,l] = (−1)^(l+r) A_m[r,l]. */
#ifndef SPINSHT_BACKEND_MATRIX_H
#define SPINSHT_BACKEND_MATRIX_H

#include "backend/arrays.h"
#include "backend/index.h"

/* The entries of row r ≥ 0 that can be non-zero are those at l = first, first + step, ... */
typedef struct {
    int first;
    int step;
} matrix_span;

/* For spin 0, Δˡ(r,0) vanishes when l + r is odd: even and odd degrees are not coupled. */
static inline matrix_span matrix_span_of(int spin, int m, int r)
{
    const int first = int_max(r, lowest_degree(m, spin));
    return spin == 0 ? (matrix_span){first + (first + r) % 2, 2} : (matrix_span){first, 1};
}

/* N_l for l = 0..lmax, to be freed; NULL when memory runs out. */
static inline real *matrix_create_norms(int lmax, long precision)
{
    real *norm = reals_create((size_t)lmax + 1, precision);
    if (!norm)
        return NULL;
    real_t sphere;
    real_init(sphere, precision);
    real_set_pi(sphere);
    real_mul_si(sphere, sphere, 4);
    for (int l = 0; l <= lmax; l++) {
        real_set_si(norm + l, 2 * l + 1);
        real_div(norm + l, norm + l, sphere);
        real_sqrt(norm + l, norm + l);
    }
    real_clear(sphere);
    return norm;
}

#endif
