#include "experiments/system/rational.h"

#include <stdlib.h>

static void start(rational_walk *w, system_order order, long nu)
{
    *w = (rational_walk){.nu = nu, .b = {order.m, -order.spin}};
    for (int i = 0; i < 2; i++) {
        mpz_init_set_si(w->k[i], i == 0 && (order.m + order.spin) % 2 != 0 ? -1 : 1);
        mpz_init(w->previous[i]);
        mpq_init(w->older[i]);
    }
    mpz_init_set_si(w->binomial, 1);
}

void rational_walk_column(rational_walk *w, system_order order, int l)
{
    start(w, order, l);
}

void rational_walk_inverse_row(rational_walk *w, system_order order, int l)
{
    start(w, order, -l - 1);
}

void rational_walk_clear(rational_walk *w)
{
    for (int i = 0; i < 2; i++) {
        mpz_clears(w->k[i], w->previous[i], NULL);
        mpq_clear(w->older[i]);
    }
    mpz_clear(w->binomial);
}

/* (j+1) k_{j+1} = 2b k_j − (2ν−j+1) k_{j−1} */
static void step(rational_walk *w)
{
    const long j = w->j++;
    for (int i = 0; i < 2; i++) {
        const unsigned long twice = 2 * (unsigned long)labs(w->b[i]);
        mpz_mul_si(w->previous[i], w->previous[i], j - 1 - 2 * w->nu);
        (w->b[i] < 0 ? mpz_submul_ui : mpz_addmul_ui)(w->previous[i], w->k[i], twice);
        mpz_divexact_ui(w->previous[i], w->previous[i], (unsigned long)j + 1);
        mpz_swap(w->k[i], w->previous[i]);
    }
    mpz_mul_si(w->binomial, w->binomial, 2 * w->nu - j);
    mpz_divexact_ui(w->binomial, w->binomial, (unsigned long)j + 1);
}

void rational_walk_next(mpq_ptr entry, rational_walk *w)
{
    mpz_mul(mpq_numref(entry), w->k[0], w->k[1]);
    mpq_set_den(entry, w->binomial);
    mpq_canonicalize(entry);
    if (w->nu < 0) {
        mpq_ptr older = w->older[w->j % 2];
        mpq_sub(older, entry, older);
        mpq_swap(entry, older);
    }
    step(w);
}

void rational_walk_next_rounded(mpfr_ptr entry, rational_walk *w)
{
    mpfr_set_z(entry, w->k[0], MPFR_RNDN);
    mpfr_mul_z(entry, entry, w->k[1], MPFR_RNDN);
    mpfr_div_z(entry, entry, w->binomial, MPFR_RNDN);
    step(w);
}
