#include "mp/ball/entries.h"

#include <stdlib.h>

/* k_j(ν,b) is the coefficient of z^j in (1+z)^(ν+b) (1−z)^(ν−b). From k[j % 2] = k_j this makes
 *
 *     k_{j+1} = (2b k_j − (2ν−j+1) k_{j−1}) / (j+1) */
static void step(fmpz k[2], long nu, long b, long j)
{
    fmpz *next = k + (j + 1) % 2;
    fmpz_mul_si(next, next, j - 1 - 2 * nu);
    fmpz_addmul_si(next, k + j % 2, 2 * b);
    fmpz_divexact_si(next, next, j + 1);
}

/* c[j] = k_j(ν,m) k_j(ν,−s) / C(2ν,j) for j = 0..last */
static void expand(arb_ptr c, long nu, int spin, int m, long last, long precision)
{
    fmpz first[2] = {1, 0}, second[2] = {1, 0}, binomial = 1, product = 0;
    arb_one(c);
    for (long j = 0; j < last; j++) {
        step(first, nu, m, j);
        step(second, nu, -spin, j);
        fmpz_mul_si(&binomial, &binomial, 2 * nu - j);
        fmpz_divexact_si(&binomial, &binomial, j + 1);
        fmpz_mul(&product, first + (j + 1) % 2, second + (j + 1) % 2);
        arb_fmpz_div_fmpz(c + j + 1, &product, &binomial, precision);
    }
    for (int i = 0; i < 2; i++) {
        fmpz_clear(first + i);
        fmpz_clear(second + i);
    }
    fmpz_clear(&binomial);
    fmpz_clear(&product);
}

/* The diagonal entry (−1)^(m+s) d_l, where d_l² = (2l+1) C(2l,l+m) C(2l,l+s) / (π 4^(2l+1)). */
static void diagonal(arb_ptr d, int spin, int m, int l, long precision)
{
    fmpz product = 0, binomial = 0;
    fmpz_bin_uiui(&product, 2 * (ulong)l, (ulong)l + (ulong)abs(m));
    fmpz_bin_uiui(&binomial, 2 * (ulong)l, (ulong)l + (ulong)abs(spin));
    fmpz_mul(&product, &product, &binomial);
    fmpz_mul_si(&product, &product, 2L * l + 1);
    arb_const_pi(d, precision);
    arb_div_fmpz(d, d, &product, precision);
    arb_rsqrt(d, d, precision);
    arb_mul_2exp_si(d, d, -2L * l - 1);
    if ((m + spin) % 2 != 0)
        arb_neg(d, d);
    fmpz_clear(&product);
    fmpz_clear(&binomial);
}

void ball_column(arb_ptr column, int spin, int m, int l, long precision)
{
    expand(column, l, spin, m, l, precision);
    diagonal(column, spin, m, l, precision);
    _arb_vec_scalar_mul(column + 1, column + 1, l, column, precision);
}

void ball_inverse_row(arb_ptr row, int lmax, int spin, int m, int l, long precision)
{
    expand(row, -l - 1, spin, m, lmax - l, precision);
    for (int j = lmax - l; j >= 2; j--)
        arb_sub(row + j, row + j, row + j - 2, precision);
    diagonal(row, spin, m, l, precision);
    arb_inv(row, row, precision);
    _arb_vec_scalar_mul(row + 1, row + 1, lmax - l, row, precision);
}
