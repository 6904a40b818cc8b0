/* Δ from integers:
 *
 *     Δˡ(a,b) = 2^−l √(C(2l,l+b)/C(2l,l+a)) K(l,a,b)
 *     K(l,a,b) = Σ_k (−1)^(k+a−b) C(l+b,k) C(l−b,k+a−b) */
#ifndef SPINSHT_EXACT_H
#define SPINSHT_EXACT_H

#include <spinsht_mp.h>

/* Walks up the degrees l = a, a+1, ... for a ≥ b ≥ 0. */
typedef struct {
    long l, a, b;
    mpz_t k, previous;            /* K at l and at l − 1 */
    mpz_t binomial_a, binomial_b; /* C(2l,l+a) and C(2l,l+b) */
    mpz_t root, rest, square;     /* scratch */
} exact_walk;

void exact_walk_init(exact_walk *w, int a, int b);
void exact_walk_clear(exact_walk *w);
void exact_walk_step(exact_walk *w);

/* Δˡ(a,b), rounded once in the given direction; returns MPFR's ternary value. */
int exact_walk_get(exact_walk *w, mpfr_ptr delta, mpfr_rnd_t rounding);

#endif
