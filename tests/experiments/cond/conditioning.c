/* The libraries' condition numbers. */
#include "experiments/cond/conditioning.h"
#include "mp/condition/refine.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdlib.h>

enum {
    FIGURES = SPINSHT_CONDITION_FIGURES
};

static numbers figures_by(system_order o, conditioning_method method)
{
    failure error = {0};
    numbers figures;
    REQUIRE(conditioning_compute(&figures, o, &method, NULL, &error));
    return figures;
}

static numbers figures_of(system_order o, int digits, mpfr_prec_t precision, spinsht_wigner wigner)
{
    return figures_by(o, (conditioning_method){digits, precision, wigner, 0, false});
}

/* Checks the figures, and destroys them. */
static void check_digits(numbers got, const numbers *expected, int digits, system_order o)
{
    for (size_t i = 0; i < FIGURES; i++) {
        const double error = magnitude_log10(
            magnitude_divide(magnitude_between(&got, i, expected, i), magnitude_at(expected, i)));
        CHECK(error < -digits, "L = %d, s = %d, m = %d, %ld bits, figure %zu: off by 1e%.1f",
              o.lmax, o.spin, o.m, (long)got.precision, i, error);
    }
    numbers_destroy(&got);
}

static bool read_reference(system_order *o, int *extra_rows, numbers *figures, char *line)
{
    if (line[0] < '0' || line[0] > '9')
        return false;
    int *const integers[] = {&o->lmax, &o->spin, &o->m, extra_rows};
    for (size_t i = 0; i < (extra_rows ? 4 : 3); i++, line++)
        *integers[i] = (int)strtol(line, &line, 10);
    for (size_t i = 0; i < FIGURES; i++, line++)
        mpfr_strtofr(numbers_mpfr(figures, i, PART_RE), line, &line, 10, MPFR_RNDN);
    return true;
}

TEST(every_method_matches_the_reference)
{
    failure error = {0};
    numbers expected;
    FILE *file = fopen(SOURCE_DIR "/data/reference/conditioning.csv", "r");
    REQUIRE(file && numbers_create(&expected, FIGURES, false, 128, &error));
    int rows = 0;
    system_order o;
    for (char line[512]; fgets(line, sizeof line, file);) {
        if (!read_reference(&o, NULL, &expected, line))
            continue;
        check_digits(figures_of(o, 29, PRECISION_UNSET, 0), &expected, 28, o);
        check_digits(figures_of(o, 1, 256, SPINSHT_WIGNER_RECURRENCE), &expected, 28, o);
        check_digits(figures_of(o, 1, PRECISION_DOUBLE, SPINSHT_WIGNER_RECURRENCE), &expected, 11,
                     o);
        rows++;
    }
    CHECK(rows == 8, "%d rows", rows);
    (void)fclose(file);
    numbers_destroy(&expected);
}

TEST(closed_forms_agree_with_back_substitution_at_any_spin)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 150; trial++) {
        const int lmax = test_integer(&seed, 0, trial < 60 ? 3 : 36);
        const int spin = test_integer(&seed, -lmax, lmax) / (1 + trial % 3 * 4);
        const system_order o = {lmax, spin, test_integer(&seed, -lmax, lmax) / (1 + trial % 2 * 7)};
        const int digits = test_integer(&seed, 1, 70);
        numbers expected = figures_of(o, 1, 400, SPINSHT_WIGNER_EXACT);
        check_digits(figures_of(o, digits, PRECISION_UNSET, 0), &expected, digits + 6, o);

        double model[SPINSHT_PREDICTION_FIGURES];
        REQUIRE(spinsht_predict(model, lmax, spin, o.m) == SPINSHT_OK);
        const double gap = magnitude_log2(magnitude_at(&expected, SPINSHT_INV_NORM2)) -
                           model[SPINSHT_LOG2_INV_NORM2];
        CHECK(gap > -1e-9 && gap < 0.5, "L = %d, s = %d, m = %d: the model is %g bits short", lmax,
              spin, o.m, gap);
        numbers_destroy(&expected);
    }
}

TEST(taller_matrices_match_mpmath)
{
    failure error = {0};
    numbers expected;
    FILE *file = fopen(SOURCE_DIR "/tests/experiments/cond/fixtures/extra_rows.csv", "r");
    REQUIRE(file && numbers_create(&expected, FIGURES, false, 128, &error));
    int rows = 0, k = 0;
    system_order o;
    for (char line[512]; fgets(line, sizeof line, file);) {
        if (!read_reference(&o, &k, &expected, line))
            continue;
        const conditioning_method methods[] = {{29, PRECISION_UNSET, .extra_rows = k},
                                               {1, 256, .extra_rows = k},
                                               {1, PRECISION_DOUBLE, .extra_rows = k}};
        for (size_t i = 0; i < 3; i++)
            check_digits(figures_by(o, methods[i]), &expected, i < 2 ? 28 : 7, o);
        rows++;
    }
    CHECK(rows == 14, "%d rows", rows);
    (void)fclose(file);
    numbers_destroy(&expected);
}

TEST(grevilles_updates_agree_with_givens_rotations)
{
    uint64_t seed = 4;
    for (int trial = 0; trial < 100; trial++) {
        const int lmax = test_integer(&seed, 0, trial < 40 ? 4 : trial < 96 ? 24 : 90);
        const int spin = test_integer(&seed, -lmax, lmax) / (1 + trial % 3 * 20);
        const system_order o = {lmax, spin, test_integer(&seed, -lmax, lmax)};
        const int k = test_integer(&seed, 1, lmax + 2), digits = test_integer(&seed, 1, 40);
        numbers expected =
            figures_by(o, (conditioning_method){1, 500, SPINSHT_WIGNER_EXACT, k, false});
        check_digits(figures_by(o, (conditioning_method){digits, PRECISION_UNSET, .extra_rows = k}),
                     &expected, digits + 6, o);
        numbers_destroy(&expected);
    }
}

/* [1 e; 0 1] has σ² = 1 + e²/2 ± e √(1 + e²/4), which double sees as equal if e is small. */
TEST(eigenvalues_that_double_cannot_separate_are_still_right)
{
    mpfr_ptr x = spinsht_mp_real_array_create(6, 300), high = x + 3, low = x + 4, exact = x + 5;
    REQUIRE(x);
    for (long bits = 10; bits < 130; bits += 7) {
        mpfr_set_ui(x, 1, MPFR_RNDN);
        mpfr_set_ui_2exp(x + 1, 1, -bits, MPFR_RNDN);
        mpfr_set_ui(x + 2, 1, MPFR_RNDN);
        REQUIRE(refine_extremes(high, low, &(trapezoid){x, 2, 0, 0}, (progress_range){0}) ==
                SPINSHT_OK);
        mpfr_set_ui_2exp(exact, 1, -bits - 1, MPFR_RNDN);
        mpfr_hypot(exact, exact, x, MPFR_RNDN);
        mpfr_mul_2si(exact, exact, 1 - bits, MPFR_RNDN);
        mpfr_sub(high, high, low, MPFR_RNDN);
        mpfr_sub(high, high, exact, MPFR_RNDN);
        CHECK(fabs(mpfr_get_d(high, MPFR_RNDN)) < 0x1p-280, "e = 2^-%ld: the gap is off by %g",
              bits, mpfr_get_d(high, MPFR_RNDN));
    }
    spinsht_mp_real_array_destroy(x, 6);
}

TEST(bad_arguments_get_their_status)
{
    double d[FIGURES];
    mpfr_ptr x = spinsht_mp_real_array_create(FIGURES, 64);
    spinsht_options exact = SPINSHT_OPTIONS_INIT;
    exact.wigner = SPINSHT_WIGNER_EXACT;
    const spinsht_status cases[][2] = {
        {spinsht_condition(NULL, 4, 0, 0, NULL), SPINSHT_ERR_ARGUMENT},
        {spinsht_condition(d, -1, 0, 0, NULL), SPINSHT_ERR_LMAX},
        {spinsht_condition(d, 4, 5, 0, NULL), SPINSHT_ERR_SPIN},
        {spinsht_condition(d, 4, 0, -5, NULL), SPINSHT_ERR_ARGUMENT},
        {spinsht_condition(d, 4, 0, 0, &exact), SPINSHT_ERR_UNSUPPORTED},
        {spinsht_condition(d, 1100, 0, 1090, NULL), SPINSHT_ERR_NOT_FINITE},
        {spinsht_mp_condition(x, 4, 0, 5, NULL), SPINSHT_ERR_ARGUMENT},
        {spinsht_mp_condition_digits(x, 4, 0, 0, 0, NULL), SPINSHT_ERR_ARGUMENT},
        {spinsht_mp_condition_digits(x, 4, 0, 0, 20, NULL), SPINSHT_ERR_PRECISION},
        {spinsht_mp_condition_digits(x, 4, 0, 0, 19, NULL), SPINSHT_OK},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK(cases[i][0] == cases[i][1], "case %zu: %s", i, spinsht_strerror(cases[i][0]));
    spinsht_mp_real_array_destroy(x, FIGURES);
}

static int count_down(void *left, double fraction)
{
    CHECK(fraction >= 0 && fraction <= 1, "the fraction is %g", fraction);
    return --*(int *)left == 0;
}

TEST(a_cancellation_is_heeded_wherever_it_comes)
{
    mpfr_ptr x = spinsht_mp_real_array_create(FIGURES, 64);
    int left = 0;
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.progress = count_down;
    options.progress_data = &left;
    for (int digits = 0; digits <= 15; digits += 15)
        for (int calls = 1; calls == 1 || left <= 0; calls++) {
            left = calls;
            const spinsht_status status =
                digits ? spinsht_mp_condition_digits(x, 7, 0, 2, digits, &options)
                       : spinsht_mp_condition(x, 7, 0, 2, &options);
            CHECK(left > 0 ? status == SPINSHT_OK && calls > 20
                           : status == SPINSHT_ERR_CANCELLED && left == 0,
                  "at call %d: %s", calls, spinsht_strerror(status));
        }
    spinsht_mp_real_array_destroy(x, FIGURES);
}
