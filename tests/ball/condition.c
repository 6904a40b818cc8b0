#include "tests/ball/exact.h"

enum {
    FIGURES = SPINSHT_CONDITION_FIGURES,
    TEXTBOOK_BITS = 600
};

/* The textbook method takes Δ from its recurrence and T⁻¹ from back-substitution. */
TEST(figures_hold_those_of_the_textbook_method)
{
    uint64_t seed = 6;
    long caught = 0;
    mpfr_ptr textbook = spinsht_mp_real_array_create(FIGURES, TEXTBOOK_BITS);
    arb_ptr figures = _arb_vec_init(2L * FIGURES), truth = figures + FIGURES;
    for (int k = 0; k < 60; k++) {
        const int lmax = test_integer(&seed, 0, 20), m = test_integer(&seed, -lmax, lmax);
        const int spin = k % 2 ? test_integer(&seed, -lmax, lmax) : 0;
        const long bits = test_integer(&seed, 10, 100);
        REQUIRE(spinsht_mp_condition(textbook, lmax, spin, m, NULL) == SPINSHT_OK);
        REQUIRE(spinsht_ball_condition(figures, lmax, spin, m, 0, bits, NULL) == SPINSHT_OK);
        for (int i = 0; i < FIGURES; i++) {
            arb_zero(truth + i);
            arf_set_mpfr(arb_midref(truth + i), textbook + i);
            arb_add_error_2exp_si(truth + i, mpfr_get_exp(textbook + i) - 450);
            CHECK(arb_rel_accuracy_bits(figures + i) >= bits, "figure %d is wide", i);
        }
        CHECK(!exact_misses(figures, truth, FIGURES, 0), "L = %d, spin %d, m = %d", lmax, spin, m);
        caught += exact_misses(figures, truth, FIGURES, 16) > 0;
    }
    CHECK(caught > 40, "%ld shrunk radii were caught", caught);
    _arb_vec_clear(figures, 2L * FIGURES);
    spinsht_mp_real_array_destroy(textbook, FIGURES);
}
