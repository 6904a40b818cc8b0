#include "tests/support/oracle.h"

/* dˡ_mn = √((l+m)!(l−m)!/((l+n)!(l−n)!))
 *         Σ_k (−1)^(k+m−n) C(l+n,k) C(l−n,k+m−n) cos^(2l−2k−m+n)(β/2) sin^(2k+m−n)(β/2) */
void oracle_wigner_d(mpfr_ptr d, int l, int m, int n, mpfr_srcptr beta)
{
    mpfr_t s, c, term, power, sum;
    mpz_t a, b;
    mpfr_inits2(mpfr_get_prec(d) + 2 * l + 32, s, c, term, power, sum, NULL);
    mpz_inits(a, b, NULL);
    mpfr_div_2ui(term, beta, 1, MPFR_RNDN);
    mpfr_sin_cos(s, c, term, MPFR_RNDN);
    mpfr_set_zero(sum, 1);
    for (int k = n > m ? n - m : 0; k <= l + n && k <= l - m; k++) {
        mpz_bin_uiui(a, l + n, k);
        mpz_bin_uiui(b, l - n, k + m - n);
        mpz_mul(a, a, b);
        mpfr_pow_si(term, c, 2 * l - 2 * k - m + n, MPFR_RNDN);
        mpfr_pow_si(power, s, 2 * k + m - n, MPFR_RNDN);
        mpfr_mul(term, term, power, MPFR_RNDN);
        mpfr_mul_z(term, term, a, MPFR_RNDN);
        ((k + m - n) % 2 == 0 ? mpfr_add : mpfr_sub)(sum, sum, term, MPFR_RNDN);
    }
    mpz_bin_uiui(a, 2 * l, l + n);
    mpz_bin_uiui(b, 2 * l, l + m);
    mpfr_set_z(term, a, MPFR_RNDN);
    mpfr_div_z(term, term, b, MPFR_RNDN);
    mpfr_sqrt(term, term, MPFR_RNDN);
    mpfr_mul(d, sum, term, MPFR_RNDN);
    mpfr_clears(s, c, term, power, sum, NULL);
    mpz_clears(a, b, NULL);
}

void oracle_harmonic(mpfr_ptr y, int spin, int l, int m, mpfr_srcptr theta)
{
    mpfr_t norm;
    mpfr_init2(norm, mpfr_get_prec(y) + 8);
    mpfr_const_pi(norm, MPFR_RNDN);
    mpfr_si_div(norm, 2 * l + 1, norm, MPFR_RNDN);
    mpfr_sqrt(norm, norm, MPFR_RNDN);
    mpfr_div_si(norm, norm, spin % 2 == 0 ? 2 : -2, MPFR_RNDN);
    oracle_wigner_d(y, l, m, -spin, theta);
    mpfr_mul(y, y, norm, MPFR_RNDN);
    mpfr_clear(norm);
}
