/* The statements of docs/theorem.md. */
#include "experiments/predict/bounds.h"

#include "field/certify.h"
#include "field/magnitude.h"
#include "tests/support/test.h"

#include <math.h>

/* log₂ of the certified norm, whose radius is far below the bounds' slack. */
static double certified(int lmax, int spin, int m)
{
    numbers figures = {0}, radii = {0};
    failure error = {0};
    REQUIRE(
        certify_condition(&figures, &radii, (certified_order){lmax, spin, m, 0}, 40, NULL, &error));
    const double norm = magnitude_log2(magnitude_at(&figures, SPINSHT_INV_NORM2));
    CHECK(magnitude_log2(magnitude_at(&radii, SPINSHT_INV_NORM2)) < norm - 36, "a wide radius");
    numbers_destroy(&figures);
    numbers_destroy(&radii);
    return norm;
}

static double check_order(int lmax, int spin, int m)
{
    const double norm = certified(lmax, spin, m), side = log2(lmax + 1);
    const norm_bounds b = bounds_on_inverse(lmax, spin, m);
    double figures[SPINSHT_PREDICTION_FIGURES];
    REQUIRE(spinsht_predict(figures, lmax, spin, m) == SPINSHT_OK);
    const double growth = lmax * figures[SPINSHT_RATE];
    CHECK(b.lower + 1e-9 < norm && norm + 1e-9 < b.upper && b.upper - b.lower <= 4 + 2 * side,
          "L = %d, spin %d, m = %d: %g, %g, %g", lmax, spin, m, b.lower, norm, b.upper);
    CHECK(growth - log2(34) - 5.5 * side <= b.lower && b.upper <= growth + 3 + side,
          "L = %d, spin %d, m = %d: LR = %g", lmax, spin, m, growth);
    return norm;
}

TEST(the_bounds_hold_certified_norms)
{
    SKIP_UNLESS(certify_available(&(failure){0}), "no Arb");
    for (int lmax = 0; lmax <= 8; lmax++)
        for (int spin = 0; spin <= lmax; spin++)
            for (int m = -lmax; m <= lmax; m++)
                (void)check_order(lmax, spin, m);
    uint64_t seed = 1;
    for (int k = 0; k < 12; k++) {
        const int lmax = test_integer(&seed, 20, 70), spin = test_integer(&seed, -lmax, lmax);
        (void)check_order(lmax, spin, test_integer(&seed, lmax / 2, lmax));
    }
}

TEST(the_worst_order_grows_as_the_silver_ratio)
{
    SKIP_UNLESS(certify_available(&(failure){0}), "no Arb");
    for (int lmax = 0; lmax <= 36; lmax += 1 + lmax / 2) {
        double worst = 0;
        for (int m = 0; m <= lmax; m++)
            worst = fmax(worst, check_order(lmax, 0, m));
        const double excess = worst - lmax * log2(1 + M_SQRT2), side = log2(lmax + 1);
        CHECK(-log2(3) - 2.5 * side <= excess && excess <= 3 + side, "L = %d: %g", lmax, excess);
    }
}
