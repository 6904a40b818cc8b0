#include "mp/exact.h"

#include "backend/delta.h"

void exact_walk_init(exact_walk *w, int a, int b)
{
    w->l = w->a = a;
    w->b = b;
    mpz_inits(w->k, w->previous, w->binomial_a, w->binomial_b, w->root, w->rest, w->square, NULL);
    mpz_set_si(w->k, (a - b) % 2 == 0 ? 1 : -1);
    mpz_set_ui(w->binomial_a, 1);
    mpz_bin_uiui(w->binomial_b, 2 * (unsigned long)a, (unsigned long)a + (unsigned long)b);
}

void exact_walk_clear(exact_walk *w)
{
    mpz_clears(w->k, w->previous, w->binomial_a, w->binomial_b, w->root, w->rest, w->square, NULL);
}

/* C(2l+2,l+1+a) = C(2l,l+a) (2l+1)(2l+2)/((l+1)² − a²) */
static void step_binomial(mpz_ptr binomial, long l, long a)
{
    mpz_mul_si(binomial, binomial, (2 * l + 1) * (2 * l + 2));
    mpz_divexact_ui(binomial, binomial, (unsigned long)((l + 1) * (l + 1) - a * a));
}

/* l ((l+1)² − a²) K_{l+1} = −2(2l+1) ab K_l − 4(l+1)(l² − b²) K_{l−1} */
void exact_walk_step(exact_walk *w)
{
    const long l = w->l++, a = w->a, b = w->b;
    if (l > 0) {
        mpz_mul_si(w->previous, w->previous, -4 * (l + 1) * (l * l - b * b));
        mpz_submul_ui(w->previous, w->k, (unsigned long)(2 * (2 * l + 1) * a * b));
        mpz_divexact_ui(w->previous, w->previous, (unsigned long)(l * ((l + 1) * (l + 1) - a * a)));
    }
    mpz_swap(w->k, w->previous);
    step_binomial(w->binomial_a, l, a);
    step_binomial(w->binomial_b, l, b);
}

/* |Δ| 2^l = √(K² C_b/C_a), which is 0 or at least 1. Its integer root, with two more bits than the
 * precision and a last bit that tells whether anything was cut off, rounds as the true value does.
 */
int exact_walk_get(exact_walk *w, mpfr_ptr delta, mpfr_rnd_t rounding)
{
    const long shift = mpfr_get_prec(delta) + 2;
    mpz_mul(w->square, w->k, w->k);
    mpz_mul(w->square, w->square, w->binomial_b);
    mpz_mul_2exp(w->square, w->square, 2 * (mp_bitcnt_t)shift);
    mpz_tdiv_qr(w->square, w->rest, w->square, w->binomial_a);
    bool inexact = mpz_sgn(w->rest) != 0;
    mpz_sqrtrem(w->root, w->rest, w->square);
    inexact = inexact || mpz_sgn(w->rest) != 0;

    mpz_mul_2exp(w->root, w->root, 1);
    mpz_add_ui(w->root, w->root, inexact);
    mpz_mul_si(w->root, w->root, mpz_sgn(w->k));
    return mpfr_set_z_2exp(delta, w->root, -(w->l + shift + 1), rounding);
}

static void fill_row(const delta_source *delta, real *row, int lmax, int a, int b)
{
    (void)delta;
    exact_walk w;
    for (exact_walk_init(&w, a, b); w.l <= lmax; exact_walk_step(&w))
        (void)exact_walk_get(&w, row + w.l, MPFR_RNDN);
    exact_walk_clear(&w);
}

const delta_kind *delta_exact_kind(void)
{
    static const delta_kind exact = {.row = fill_row};
    return &exact;
}
