#include "tests/core/fixture.h"

enum {
    LMAX = 9,
    COEFFICIENTS = (LMAX + 1) * (LMAX + 1)
};

static real *new_angles(const char *alpha, const char *beta, const char *gamma)
{
    real *euler = new_reals(3);
    real_from_text(euler, alpha);
    real_from_text(euler + 1, beta);
    real_from_text(euler + 2, gamma);
    return euler;
}

/* A rotation carries the meridian φ = −γ, with its tangent frames, onto the meridian φ = α, moving
 * it south by β. That fixes the convention for every spin. */
TEST(a_meridian_is_carried_along)
{
    uint64_t seed = 6;
    for (int spin = -3; spin <= 2; spin++) {
        real *euler = new_angles("0.625", spin < 0 ? "0.875" : "2.25", "-1.75");
        real *from = new_angles("0.5", "1.75", "0"), *to = new_reals(1);
        cplx *flm = random_flm(LMAX, spin, &seed), *rotated = new_cplxs(COEFFICIENTS);
        cplx *values = new_cplxs(2);
        real_add(to, from, euler + 1);
        REQUIRE(subject_rotate(rotated, flm, LMAX, euler, NULL) == SPINSHT_OK);
        REQUIRE(SPINSHT(eval)(values, flm, LMAX, spin, from, from + 1, 1, NULL) == SPINSHT_OK);
        REQUIRE(SPINSHT(eval)(values + 1, rotated, LMAX, spin, to, euler, 1, NULL) == SPINSHT_OK);
        CHECK(cplx_ulps(values + 1, values, 1) < 256, "spin %d: %g ulps", spin,
              cplx_ulps(values + 1, values, 1));
        free(euler);
        free(from);
        free(to);
        free(flm);
        free(rotated);
        free(values);
    }
}

TEST(the_opposite_rotation_undoes_it_and_the_spectrum_is_kept)
{
    uint64_t seed = 7;
    real *there = new_angles("0.3", "1.9", "4"), *back = new_angles("-4", "-1.9", "-0.3");
    real *before = new_reals(LMAX + 1), *after = new_reals(LMAX + 1);
    cplx *flm = random_flm(LMAX, 0, &seed), *rotated = new_cplxs(COEFFICIENTS);
    cplx *restored = new_cplxs(COEFFICIENTS);
    REQUIRE(subject_rotate(rotated, flm, LMAX, there, NULL) == SPINSHT_OK);
    REQUIRE(subject_rotate(restored, rotated, LMAX, back, NULL) == SPINSHT_OK);
    REQUIRE(SPINSHT(spectrum)(before, flm, LMAX) == SPINSHT_OK);
    REQUIRE(SPINSHT(spectrum)(after, rotated, LMAX) == SPINSHT_OK);
    CHECK(cplx_ulps(rotated, flm, COEFFICIENTS) > 1e12, "nothing turned");
    CHECK(cplx_ulps(restored, flm, COEFFICIENTS) < 64, "not undone");
    CHECK(real_ulps(after, before, LMAX + 1) < 64, "the spectrum changed");
    free(there);
    free(back);
    free(before);
    free(after);
    free(flm);
    free(rotated);
    free(restored);
}

TEST(the_spectrum_is_the_mean_square_of_each_degree)
{
    cplx *flm = new_cplxs(4);
    real *cl = new_reals(2), *expected = new_angles("4", "9", "0");
    real_set_si(cplx_im(flm), 2);
    real_set_si(cplx_re(flm + 1), 5);
    real_set_si(cplx_re(flm + 3), 1);
    real_set_si(cplx_im(flm + 3), -1);
    REQUIRE(SPINSHT(spectrum)(cl, flm, 1) == SPINSHT_OK);
    CHECK(real_ulps(cl, expected, 2) == 0, "not 4 and 9");
    free(flm);
    free(cl);
    free(expected);
}

static void check_against_direct_sum(int lmax, const real *euler, uint64_t *seed)
{
    const size_t count = flm_count(lmax);
    cplx *flm = random_flm(lmax, 0, seed), *got = new_cplxs(2 * count), *expected = got + count;
    spinsht_options options = {sizeof options, .kernel = SPINSHT_KERNEL_REFERENCE};
    REQUIRE(subject_rotate(expected, flm, lmax, euler, &options) == SPINSHT_OK);
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        options.kernel = kernels[k];
        for (size_t i = 0; i < count; i++)
            cplx_set(got + i, flm + i);
        REQUIRE(subject_rotate(got, got, lmax, euler, &options) == SPINSHT_OK);
        CHECK(cplx_ulps(got, expected, count) < 16 + 2 * lmax, "kernel %d, L = %d: %g ulps",
              kernels[k], lmax, cplx_ulps(got, expected, count));
    }
    free(flm);
    free(got);
}

TEST(quarter_turns_in_place_agree_with_the_direct_sum)
{
    static const char *const tilts[] = {"1.25", "-2.75", "1e-9", "3.140625", "0", "40"};
    uint64_t seed = 8;
    for (int i = 0; i < 7; i++) {
        real *euler = new_angles("-0.375", tilts[i % 6], "2.5");
        check_against_direct_sum(i < 6 ? i * i : 70, euler, &seed);
        free(euler);
    }
}

TEST(no_rotation_changes_no_bit)
{
    uint64_t seed = 9;
    real *euler = new_reals(3);
    cplx *flm = random_flm(LMAX, 0, &seed), *rotated = new_cplxs(COEFFICIENTS);
    REQUIRE(subject_rotate(rotated, flm, LMAX, euler, NULL) == SPINSHT_OK);
    CHECK(cplx_ulps(rotated, flm, COEFFICIENTS) == 0, "it changed");
    free(euler);
    free(flm);
    free(rotated);
}
