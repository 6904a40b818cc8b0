#include "tests/ball/exact.h"

#include "tests/support/oracle.h"

#include <math.h>
#include <stdlib.h>

acb_ptr exact_random(int lmax, int spin, bool real, uint64_t *seed)
{
    acb_ptr flm = _acb_vec_init((lmax + 1L) * (lmax + 1));
    for (long l = abs(spin); l <= lmax; l++)
        for (long m = l; m >= -l; m--) {
            acb_ptr f = flm + l * l + l + m;
            const double re = test_uniform(seed), im = test_uniform(seed);
            acb_set_d_d(f, re, real && m == 0 ? 0 : im);
            if (real && m < 0) {
                acb_conj(f, f - 2 * m);
                acb_mul_si(f, f, m % 2 ? -1 : 1, EXACT_BITS);
            }
        }
    return flm;
}

void exact_value(acb_ptr value, acb_srcptr flm, int lmax, int spin, arb_srcptr theta,
                 arb_srcptr phi)
{
    mpfr_t angle, y;
    mpfr_inits2(EXACT_BITS, angle, y, NULL);
    acb_ptr term = _acb_vec_init(2), harmonic = term + 1;
    arf_get_mpfr(angle, arb_midref(theta), MPFR_RNDN);
    acb_zero(value);
    for (int m = -lmax; m <= lmax; m++) {
        acb_zero(term);
        for (long l = abs(m) > abs(spin) ? abs(m) : abs(spin); l <= lmax; l++) {
            oracle_harmonic(y, spin, (int)l, m, angle);
            acb_zero(harmonic);
            arf_set_mpfr(arb_midref(acb_realref(harmonic)), y);
            acb_addmul(term, harmonic, flm + l * l + l + m, EXACT_BITS);
        }
        acb_zero(harmonic);
        arb_mul_si(acb_imagref(harmonic), phi, m, EXACT_BITS);
        acb_exp(harmonic, harmonic, EXACT_BITS);
        acb_addmul(value, term, harmonic, EXACT_BITS);
    }
    mag_set_ui_2exp_si(arb_radref(acb_realref(value)), 1, -TRUSTED_BITS);
    mag_set_ui_2exp_si(arb_radref(acb_imagref(value)), 1, -TRUSTED_BITS);
    _acb_vec_clear(term, 2);
    mpfr_clears(angle, y, NULL);
}

long exact_misses(arb_srcptr balls, arb_srcptr truth, long count, long shrink)
{
    long misses = 0;
    arb_t x;
    arb_init(x);
    for (long i = 0; i < count; i++) {
        arb_set(x, balls + i);
        mag_mul_2exp_si(arb_radref(x), arb_radref(x), -shrink);
        misses += !arb_is_finite(x) || !arb_overlaps(x, truth + i);
    }
    arb_clear(x);
    return misses;
}

double exact_widest(arb_srcptr balls, long count)
{
    double widest = 0;
    for (long i = 0; i < count; i++)
        widest = fmax(widest, mag_get_d(arb_radref(balls + i)));
    return log2(widest);
}
