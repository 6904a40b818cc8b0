#include "tests/support/test.h"

#include <spinsht.h>

#include <math.h>

static double figure(int which, int lmax, int spin, int m)
{
    double figures[SPINSHT_PREDICTION_FIGURES];
    REQUIRE(spinsht_predict(figures, lmax, spin, m) == SPINSHT_OK);
    return figures[which];
}

/* From mpmath at 50 digits. The first few are where the formula's terms vanish or cancel. */
TEST(the_rate_has_twelve_digits)
{
    static const struct {
        int lmax, spin, m;
        double rate;
    } cases[] = {{0, 0, 0, 0},
                 {7, 0, 0, 0.0},
                 {7, 0, 7, 1.0},
                 {7, -7, 7, 2.0},
                 {100000, 0, 1, 0.0001805233551530173},
                 {100000, 1, -1, 0.0003610467103060346},
                 {100000, 3, 99999, 1.0000854551835845},
                 {50, 0, 38, 1.2656794140971579},
                 {50, -35, 35, 2.5429011890285844},
                 {50, 40, -9, 1.4365922034968847}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const double rate = figure(SPINSHT_RATE, cases[i].lmax, cases[i].spin, cases[i].m);
        CHECK(fabs(rate - cases[i].rate) <= 1e-14 * cases[i].rate, "case %zu: %.17g", i, rate);
    }
}

TEST(the_norm_is_a_lower_bound_within_half_a_bit)
{
    uint64_t seed = 11;
    for (int trial = 0; trial < 200; trial++) {
        const int lmax = test_integer(&seed, 0, 24), reach = trial % 3 ? lmax : lmax / 8;
        const int spin = test_integer(&seed, -reach, reach), m = test_integer(&seed, -reach, reach);
        double exact[SPINSHT_CONDITION_FIGURES];
        REQUIRE(spinsht_condition(exact, lmax, spin, m, NULL) == SPINSHT_OK);
        const double short_by =
            log2(exact[SPINSHT_INV_NORM2]) - figure(SPINSHT_LOG2_INV_NORM2, lmax, spin, m);
        CHECK(short_by > -1e-6 && short_by < 0.5, "L %d, spin %d, m %d: %g", lmax, spin, m,
              short_by);
    }
}

/* The norm comes from a recurrence and the rate from a saddle point, so each checks the other. */
TEST(at_the_largest_degree_the_norm_follows_the_rate)
{
    uint64_t seed = 12;
    const int lmax = SPINSHT_MAX_LMAX;
    for (int trial = 0; trial < 12; trial++) {
        const int spin = trial % 3 ? test_integer(&seed, -lmax, lmax) : 0;
        const int m = trial % 4 ? test_integer(&seed, -lmax, lmax) : spin;
        const double gap = lmax * figure(SPINSHT_RATE, lmax, spin, m) -
                           figure(SPINSHT_LOG2_INV_NORM2, lmax, spin, m);
        CHECK(fabs(gap) < log2(lmax) + 3, "spin %d, m %d: %g", spin, m, gap);
    }
}

TEST(a_transform_loses_one_bit_more_than_its_worst_order)
{
    for (int lmax = 0; lmax < 300; lmax += 1 + lmax / 4) {
        for (int spin = 0; spin <= lmax; spin += 1 + lmax / 40) {
            double worst = 0;
            for (int m = 0; m <= lmax; m++)
                worst = fmax(worst, figure(SPINSHT_BITS_LOST, lmax, spin, m));
            const double lost = spinsht_expected_bits_lost(SPINSHT_METHOD_TRIANGULAR, lmax, -spin);
            CHECK(fabs(lost - 1 - worst) < 0.1, "L %d, spin %d: %g, %g", lmax, spin, lost, worst);
        }
    }
    for (int lmax = SPINSHT_MAX_LMAX; lmax <= 10 * SPINSHT_MAX_LMAX; lmax *= 10) {
        const double lost = spinsht_expected_bits_lost(SPINSHT_METHOD_TRIANGULAR, lmax, 0);
        CHECK(fabs(lost / lmax - log2(1 + M_SQRT2)) < 3e-4, "L %d: %g", lmax, lost);
    }
}

TEST(bad_orders_have_no_prediction)
{
    double figures[SPINSHT_PREDICTION_FIGURES];
    CHECK(spinsht_predict(NULL, 4, 0, 0) == SPINSHT_ERR_ARGUMENT, "no output");
    CHECK(spinsht_predict(figures, 4, 0, -5) == SPINSHT_ERR_ARGUMENT, "the order");
    CHECK(spinsht_predict(figures, 4, 5, 0) == SPINSHT_ERR_SPIN, "the spin");
    CHECK(spinsht_predict(figures, -1, 0, 0) == SPINSHT_ERR_LMAX, "the degree");
}
