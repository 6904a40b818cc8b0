/* Wigner's d at any angle. */
#include "tests/core/fixture.h"
#include "tests/support/oracle.h"

#include <math.h>

/* The error of the last few degrees, which may be tiny, relative to the largest of them. */
static double error_at(int lmax, int m, int n, const char *angle)
{
    const int count = int_min(4, lmax + 1 - lowest_degree(m, n)), first = lmax + 1 - count;
    real *beta = new_reals(1), *got = new_reals((size_t)lmax + 1), *expected = new_reals(4);
    mpfr_t exact_beta, d;
    mpfr_inits2(PRECISION + EXTRA_BITS, exact_beta, d, NULL);
    real_from_text(beta, angle);
    real_to_mpfr(exact_beta, beta);
    for (int i = 0; i < count; i++) {
        oracle_wigner_d(d, first + i, m, n, exact_beta);
        real_from_mpfr(expected + i, d);
    }
    mpfr_clears(exact_beta, d, NULL);
    REQUIRE(subject_wigner_d(got, lmax, m, n, beta) == SPINSHT_OK);
    const double ulps = real_ulps(got + first, expected, (size_t)count);
    free(beta);
    free(got);
    free(expected);
    return ulps;
}

TEST(all_indices_and_angles_match_the_explicit_sum)
{
    static const char *const angles[] = {"0",   "2e-10",   "0.7",  "1.5707",
                                         "1.6", "3.14159", "-2.2", "8"};
    for (size_t i = 0; i < COUNT(angles); i++) {
        for (int m = -3; m <= 3; m++) {
            for (int n = -3; n <= 3; n++) {
                const double ulps = error_at(7, m, n, angles[i]);
                CHECK(ulps < 64, "d(%d,%d) at %s: %g ulps", m, n, angles[i], ulps);
            }
        }
    }
}

/* The usual recurrence in cos β would lose about l² ulps at the first three. */
TEST(high_degrees_keep_their_accuracy_near_the_poles_and_past_underflow)
{
    CHECK(error_at(1000, 0, 0, "1e-4") < 128, "%g ulps", error_at(1000, 0, 0, "1e-4"));
    CHECK(error_at(1000, 3, 2, "1e-3") < 128, "%g ulps", error_at(1000, 3, 2, "1e-3"));
    CHECK(error_at(1000, 2, -2, "3.141") < 128, "%g ulps", error_at(1000, 2, -2, "3.141"));
    CHECK(error_at(2200, 800, 5, "0.4") < 8192, "%g ulps", error_at(2200, 800, 5, "0.4"));
}

TEST(degree_fifty_at_a_right_angle)
{
    real *d = new_reals(52), *beta = d + 51;
    real_set_pi(beta);
    real_mul_2si(beta, beta, -1);
    REQUIRE(subject_wigner_d(d, 50, 0, 0, beta) == SPINSHT_OK);
    MPFR_DECL_INIT(value, 53);
    real_to_mpfr(value, d + 50);
    CHECK(fabs(mpfr_get_d(value, MPFR_RNDN) + 0.1122751726592) < 1e-13, "wrong d(50,0,0)");
    CHECK(subject_wigner_d(d, 50, 51, 0, beta) == SPINSHT_ERR_ARGUMENT, "took m > lmax");
    free(d);
}
