#include "tests/ball/exact.h"

#include "tests/support/oracle.h"

#include <stdlib.h>

/* The ball is centred beside the angle, which is on its edge. */
static void blur(arb_ptr ball, arb_srcptr angle, long exponent)
{
    arb_one(ball);
    arb_mul_2exp_si(ball, ball, exponent);
    arb_add(ball, ball, angle, EXACT_BITS);
    arb_add_error_2exp_si(ball, exponent);
}

TEST(values_hold_for_every_angle_in_a_ball)
{
    uint64_t seed = 4;
    long caught = 0;
    acb_ptr value = _acb_vec_init(2);
    arb_ptr angle = _arb_vec_init(4);
    for (int k = 0; k < 500; k++) {
        const int lmax = test_integer(&seed, 1, 6), spin = test_integer(&seed, -lmax, lmax);
        const long bits = k % 4 ? test_integer(&seed, 10, 150) : 10;
        acb_ptr flm = exact_random(lmax, spin, false, &seed);
        arb_set_d(angle, k % 50 ? 1.57 * (1 + test_uniform(&seed)) : 0);
        arb_set_d(angle + 1, 7 * test_uniform(&seed));
        for (int i = 0; i < 2; i++)
            blur(angle + 2 + i, angle + i, k % 2 ? -bits : -bits - 40);
        exact_value(value + 1, flm, lmax, spin, angle, angle + 1);
        REQUIRE(spinsht_ball_eval(value, flm, lmax, spin, angle + 2, angle + 3, 1, bits, NULL) ==
                SPINSHT_OK);
        CHECK(!exact_misses(acb_realref(value), acb_realref(value + 1), 2, 0), "case %d", k);
        CHECK(exact_widest(acb_realref(value), 2) < 13.0 - (double)bits, "case %d is wide", k);
        caught += exact_misses(acb_realref(value), acb_realref(value + 1), 2, 12) > 0;
        _acb_vec_clear(flm, (lmax + 1L) * (lmax + 1));
    }
    CHECK(caught > 400, "%ld shrunk radii were caught", caught);
    _acb_vec_clear(value, 2);
    _arb_vec_clear(angle, 4);
}

TEST(wigners_d_is_held_tightly_at_high_degrees)
{
    uint64_t seed = 5;
    mpfr_t beta, d;
    mpfr_inits2(EXACT_BITS, beta, d, NULL);
    for (int k = 0; k < 300; k++) {
        const int l = test_integer(&seed, 0, k % 10 ? 12 : 300);
        const int m = test_integer(&seed, -l, l) / (1 + k % 3), n = test_integer(&seed, -l, l) / 2;
        const long bits = test_integer(&seed, 10, 200);
        arb_ptr x = _arb_vec_init(l + 4), angle = x + l + 1, blurred = angle + 1, truth = angle + 2;
        mpfr_set_d(beta, 4 * test_uniform(&seed), MPFR_RNDN);
        arf_set_mpfr(arb_midref(angle), beta);
        blur(blurred, angle, k % 2 ? -bits : -bits - 20);
        oracle_wigner_d(d, l, m, n, beta);
        arf_set_mpfr(arb_midref(truth), d);
        arb_add_error_2exp_si(truth, -TRUSTED_BITS);
        REQUIRE(spinsht_ball_wigner_d(x, l, m, n, blurred, bits) == SPINSHT_OK);
        CHECK(!exact_misses(x + l, truth, 1, 0) &&
                  exact_widest(x, l + 1) < (k % 2 ? 10.0 : 2.0) - (double)bits,
              "d(%d,%d,%d) at %ld bits", l, m, n, bits);
        _arb_vec_clear(x, l + 4);
    }
    mpfr_clears(beta, d, NULL);
}
