#include "tests/core/fixture.h"

/* For spin 0, ð and ð̄ are −(∂θ ± i ∂φ/sinθ). On the equator they take sinθ cosφ to ±i sinφ. */
TEST(the_gradient_of_x_on_the_equator)
{
    cplx *flm = new_cplxs(4), *shifted = new_cplxs(4), *value = new_cplxs(2), *expected = value + 1;
    real *angles = new_reals(3);
    /* sinθ cosφ = √(2π/3) (Y_1,−1 − Y_1,1) */
    real_set_pi(angles);
    real_mul_si(cplx_re(flm + 1), angles, 2);
    real_div_si(cplx_re(flm + 1), cplx_re(flm + 1), 3);
    real_sqrt(cplx_re(flm + 1), cplx_re(flm + 1));
    real_neg(cplx_re(flm + 3), cplx_re(flm + 1));
    real_mul_2si(angles, angles, -1);
    real_from_text(angles + 1, "0.9");
    real_sin_cos(cplx_im(expected), angles + 2, angles + 1);

    for (int spin = 1; spin >= -1; spin -= 2) {
        REQUIRE((spin > 0 ? SPINSHT(eth) : SPINSHT(eth_bar))(shifted, flm, 1, 0) == SPINSHT_OK);
        REQUIRE(SPINSHT(eval)(value, shifted, 1, spin, angles, angles + 1, 1, NULL) == SPINSHT_OK);
        CHECK(cplx_ulps(value, expected, 1) < 16, "spin %d: %g ulps", spin,
              cplx_ulps(value, expected, 1));
        cplx_conj(expected, expected);
    }
    free(flm);
    free(shifted);
    free(value);
    free(angles);
}

/* ð̄ð = −(l − s)(l + s + 1), here in place. */
TEST(raising_then_lowering_is_the_laplacian)
{
    const int lmax = 5;
    for (int spin = -lmax; spin < lmax; spin++) {
        uint64_t seed = 9, same_seed = seed;
        cplx *flm = random_flm(lmax, spin, &seed), *expected = random_flm(lmax, spin, &same_seed);
        for (int l = 0; l <= lmax; l++)
            for (real *x = cplx_re(expected + flm_index(l, -l));
                 x <= cplx_im(expected + flm_index(l, l)); x++)
                real_mul_si(x, x, -(l - spin) * (l + spin + 1));
        REQUIRE(SPINSHT(eth)(flm, flm, lmax, spin) == SPINSHT_OK);
        REQUIRE(SPINSHT(eth_bar)(flm, flm, lmax, spin + 1) == SPINSHT_OK);
        CHECK(cplx_ulps(flm, expected, flm_count(lmax)) < 8, "spin %d", spin);
        free(flm);
        free(expected);
    }
}
