/* A_m in exact arithmetic: A_m = R diag(d_l), where R is rational and d_l is as in
 * mp/condition/entries.h. That header's c_j gives R, and the inverse of R's triangle:
 *
 *     R[l−j, l] = (−1)^(m+s) c_j(l)        R⁻¹[l, l+j] = (−1)^(m+s) (c_j(−l−1) − c_{j−2}(−l−1)) */
#ifndef SPINSHT_SYSTEM_RATIONAL_H
#define SPINSHT_SYSTEM_RATIONAL_H

#include "experiments/cond/orders.h"
#include "field/precision.h"

/* Walks along j = 0, 1, ..., up a column of R as far as j = 2l, or along a row of R⁻¹. */
typedef struct {
    long nu, j;
    long b[2];               /* m and −s */
    mpz_t k[2], previous[2]; /* ±k_j(ν,b), and the same at j − 1 */
    mpz_t binomial;          /* C(2ν,j) */
    mpq_t older[2];          /* ±c_{j−2} is older[j % 2], in a row of R⁻¹ */
} rational_walk;

void rational_walk_column(rational_walk *w, system_order order, int l);
void rational_walk_inverse_row(rational_walk *w, system_order order, int l);
void rational_walk_clear(rational_walk *w);

/* Each gives the next entry. The second is for columns, and is good to a few units in the last
 * place. */
void rational_walk_next(mpq_ptr entry, rational_walk *w);
void rational_walk_next_rounded(mpfr_ptr entry, rational_walk *w);

#endif
