/* The three sources of Δ against Wigner's explicit sum. */
#include "tests/core/fixture.h"
#include "tests/support/oracle.h"

static void set_expected(real *x, int l, int a, int b)
{
    mpfr_t right_angle, d;
    mpfr_init2(right_angle, PRECISION + 2 * l + 200);
    mpfr_init2(d, PRECISION + EXTRA_BITS);
    mpfr_const_pi(right_angle, MPFR_RNDN);
    mpfr_div_2ui(right_angle, right_angle, 1, MPFR_RNDN);
    oracle_wigner_d(d, l, a, b, right_angle);
    real_from_mpfr(x, d);
    mpfr_clears(right_angle, d, NULL);
}

static void check_pair(const delta_source *delta, int lmax, int a, int b, double tolerance)
{
    real *got = new_reals((size_t)lmax + 1), *expected = new_reals((size_t)lmax + 1);
    for (int l = lowest_degree(a, b); l <= lmax; l++)
        set_expected(expected + l, l, a, b);
    REQUIRE(SPINSHT(delta_get)(delta, got, lmax, a, b) == SPINSHT_OK);
    const double ulps = real_ulps(got, expected, (size_t)lmax + 1);
    CHECK(ulps <= tolerance, "Δ(%d,%d) to degree %d: %g ulps", a, b, lmax, ulps);
    free(got);
    free(expected);
}

TEST(every_source_matches_the_explicit_sum)
{
    for (spinsht_wigner w = SPINSHT_WIGNER_RECURRENCE; w <= SPINSHT_WIGNER_EXACT; w++) {
        const double tolerance = w == SPINSHT_WIGNER_EXACT ? 1e-6 : 32;
        uint64_t seed = 8;
        delta_source *delta = NULL;
        REQUIRE(subject_delta(&delta, 40, w) == SPINSHT_OK);
        for (int a = -3; a <= 3; a++)
            for (int b = -3; b <= 3; b++)
                check_pair(delta, 6, a, b, tolerance);
        for (int trial = 0; trial < 20; trial++) {
            const int a = test_integer(&seed, -40, 40);
            check_pair(delta, 40, a, test_integer(&seed, -40, 40), tolerance);
        }
        SPINSHT(delta_destroy)(delta);
    }
}

TEST(a_grown_source_is_the_same_as_a_new_one)
{
    for (spinsht_wigner w = SPINSHT_WIGNER_RECURRENCE; w <= SPINSHT_WIGNER_EXACT; w++) {
        delta_source *grown = NULL, *whole = NULL;
        real *a = new_reals(21), *b = new_reals(21);
        REQUIRE(subject_delta(&grown, 0, w) == SPINSHT_OK);
        REQUIRE(subject_delta(&whole, 20, w) == SPINSHT_OK);
        CHECK(SPINSHT(delta_get)(grown, a, 20, 3, 1) == SPINSHT_ERR_ARGUMENT, "read past its end");
        REQUIRE(SPINSHT(delta_grow)(grown, 9) == SPINSHT_OK);
        REQUIRE(SPINSHT(delta_grow)(grown, 20) == SPINSHT_OK);
        REQUIRE(SPINSHT(delta_grow)(grown, 5) == SPINSHT_OK);
        REQUIRE(SPINSHT(delta_get)(grown, a, 20, 3, 1) == SPINSHT_OK);
        REQUIRE(SPINSHT(delta_get)(whole, b, 20, 3, 1) == SPINSHT_OK);
        CHECK(real_ulps(a, b, 21) == 0, "source %d", w);
        SPINSHT(delta_destroy)(grown);
        SPINSHT(delta_destroy)(whole);
        free(a);
        free(b);
    }
}

/* Δˡ(1080,1070) starts near 2^−1050 and has climbed to order 1 by l = 1600. */
TEST(the_recurrence_climbs_from_below_the_range_of_double)
{
    const int lmax = PRECISION <= 53 ? 1600 : 160, a = lmax * 27 / 40, b = lmax * 107 / 160;
    delta_source *delta = NULL;
    real *got = new_reals((size_t)lmax + 1), *expected = new_reals(2);
    REQUIRE(subject_delta(&delta, lmax, SPINSHT_WIGNER_RECURRENCE) == SPINSHT_OK);
    REQUIRE(SPINSHT(delta_get)(delta, got, lmax, a, b) == SPINSHT_OK);
    set_expected(expected, lmax - 1, a, b);
    set_expected(expected + 1, lmax, a, b);
    CHECK(real_ulps(got + lmax - 1, expected, 2) < 2048, "%g ulps",
          real_ulps(got + lmax - 1, expected, 2));
    SPINSHT(delta_destroy)(delta);
    free(got);
    free(expected);
}
