#include "mp/condition/entries.h"

#include "backend/cplx.h"

#include <stdlib.h>

/* k[j % 2] is K_j. */
typedef struct {
    real_t k[2];
    long b;
} series;

static void series_init(series *s, long b, long precision)
{
    real_init(s->k[0], precision);
    real_init(s->k[1], precision);
    real_set_si(s->k[0], 1);
    s->b = b;
}

static void series_clear(series *s)
{
    real_clear(s->k[0]);
    real_clear(s->k[1]);
}

/* K_{j+1} = 2b K_j − j(2ν−j+1) K_{j−1} */
static void series_step(series *s, long nu, long j, real *t)
{
    real *next = s->k[(j + 1) % 2];
    real_mul_si(next, next, -j * (2 * nu - j + 1));
    real_mul_si(t, s->k[j % 2], 2 * s->b);
    real_add(next, next, t);
}

/* c[j] = (−1)^(m+s) weight c_j(ν) for j = 0..last. Overwrites `weight`. */
static void expand(real *c, real *weight, condition_order order, long nu, long last)
{
    const long precision = real_precision(c);
    series first, second;
    series_init(&first, order.m, precision);
    series_init(&second, -order.spin, precision);
    real_alternate(weight, order.m + order.spin);
    real_set(c, weight);
    for (long j = 0; j < last; j++) {
        real *next = c + j + 1;
        series_step(&first, nu, j, next);
        series_step(&second, nu, j, next);
        real_div_si(weight, weight, (j + 1) * (2 * nu - j));
        real_mul(next, first.k[(j + 1) % 2], second.k[(j + 1) % 2]);
        real_mul(next, next, weight);
    }
    series_clear(&first);
    series_clear(&second);
}

/* d_l² = (2l+1) C(2l,l+m) C(2l,l+s) / (π 4^(2l+1)) */
void entries_scale(real *d, condition_order order, int l)
{
    mpz_t product, binomial;
    mpz_inits(product, binomial, NULL);
    mpz_bin_uiui(product, 2 * (unsigned long)l, (unsigned long)l + (unsigned long)abs(order.m));
    mpz_bin_uiui(binomial, 2 * (unsigned long)l, (unsigned long)l + (unsigned long)abs(order.spin));
    mpz_mul(product, product, binomial);
    mpz_mul_si(product, product, 2 * l + 1);
    real_set_pi(d);
    mpfr_div_z(d, d, product, MPFR_RNDN);
    mpfr_rec_sqrt(d, d, MPFR_RNDN);
    real_mul_2si(d, d, -2 * l - 1);
    mpz_clears(product, binomial, NULL);
}

void entries_column(real *column, condition_order order, int l)
{
    real_t weight;
    real_init(weight, real_precision(column));
    entries_scale(weight, order, l);
    expand(column, weight, order, l, l);
    real_clear(weight);
}

void entries_inverse_row(real *row, condition_order order, int l)
{
    real_t weight;
    real_init(weight, real_precision(row));
    entries_scale(weight, order, l);
    mpfr_ui_div(weight, 1, weight, MPFR_RNDN);
    expand(row, weight, order, -l - 1, order.lmax - l);
    for (int j = order.lmax - l; j >= 2; j--)
        real_sub(row + j, row + j, row + j - 2);
    real_clear(weight);
}
