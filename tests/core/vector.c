#include "tests/core/fixture.h"

/* f = z + x = cosθ + sinθ cosφ, whose Laplacian is −2f. */
static cplx *new_laplacian(void)
{
    cplx *flm = new_cplxs(4);
    real *root = new_reals(1);
    real_set_pi(root);
    real_mul_si(root, root, 8);
    real_div_si(root, root, 3);
    real_sqrt(cplx_re(flm + 3), root);
    real_neg(cplx_re(flm + 1), cplx_re(flm + 3));
    real_mul_2si(root, root, 1);
    real_sqrt(root, root);
    real_neg(cplx_re(flm + 2), root);
    free(root);
    return flm;
}

/* The gradient of f is ∂θf + i ∂φf/sinθ. With f as the stream function, the flow is the gradient
 * turned left: east = ∂θf and north = ∂φf/sinθ, which is i times it. */
TEST(a_potential_and_a_stream_function_give_their_flows)
{
    cplx *laplacian = new_laplacian(), *zero = new_cplxs(4), *vlm = new_cplxs(4);
    cplx *value = new_cplxs(3), *gradient = value + 1, *expected = value + 2;
    real *angles = new_reals(6), *sines = angles + 2, *cosines = angles + 4;
    real_from_text(angles, "0.4");
    real_from_text(angles + 1, "2.1");
    for (int i = 0; i < 2; i++)
        real_sin_cos(sines + i, cosines + i, angles + i);
    real_neg(cplx_re(gradient), sines);
    real_addmul(cplx_re(gradient), cosines, cosines + 1);
    real_neg(cplx_im(gradient), sines + 1);

    for (int turns = 0; turns < 2; turns++) {
        REQUIRE(SPINSHT(join_vector)(vlm, turns ? laplacian : zero, turns ? zero : laplacian, 1) ==
                SPINSHT_OK);
        REQUIRE(SPINSHT(eval)(value, vlm, 1, 1, angles, angles + 1, 1, NULL) == SPINSHT_OK);
        cplx_mul_i_power(expected, gradient, turns);
        CHECK(cplx_ulps(value, expected, 1) < 16, "%d turns: %g ulps", turns,
              cplx_ulps(value, expected, 1));
    }
    free(laplacian);
    free(zero);
    free(vlm);
    free(value);
    free(angles);
}

TEST(splitting_recovers_any_real_vorticity_and_divergence)
{
    uint64_t seed = 4;
    for (int lmax = 1; lmax < 9; lmax += 3) {
        const size_t count = flm_count(lmax);
        cplx *vorticity = random_flm(lmax, 1, &seed), *divergence = random_flm(lmax, 1, &seed);
        cplx *vlm = random_cplxs(3 * count, &seed), *found = vlm + count;
        make_real_field(vorticity, lmax);
        make_real_field(divergence, lmax);
        cplx_zero(vorticity);
        cplx_zero(divergence);
        REQUIRE(SPINSHT(join_vector)(vlm, vorticity, divergence, lmax) == SPINSHT_OK);
        REQUIRE(SPINSHT(split_vector)(found, found + count, vlm, lmax) == SPINSHT_OK);
        CHECK(cplx_ulps(found, vorticity, count) < 8, "vorticity at L = %d", lmax);
        CHECK(cplx_ulps(found + count, divergence, count) < 8, "divergence at L = %d", lmax);
        free(vorticity);
        free(divergence);
        free(vlm);
    }
}

TEST(vectors_need_degree_1_and_three_arrays)
{
    cplx *a = new_cplxs(12);
    CHECK(SPINSHT(split_vector)(a, a + 4, a + 8, 0) == SPINSHT_ERR_SPIN, "L = 0");
    CHECK(SPINSHT(join_vector)(a, a + 4, a + 8, -1) == SPINSHT_ERR_LMAX, "L = -1");
    CHECK(SPINSHT(split_vector)(a, NULL, a + 8, 1) == SPINSHT_ERR_ARGUMENT, "no divergence");
    CHECK(SPINSHT(join_vector)(a, a + 4, NULL, 1) == SPINSHT_ERR_ARGUMENT, "no divergence");
    free(a);
}
