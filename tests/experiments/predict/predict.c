#include "field/measures.h"
#include "field/signal.h"
#include "field/transform.h"
#include "tests/cli/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

TEST(the_rows_are_conds_and_the_norms_agree)
{
    static const char *const keys[] = {"L", "spin", "m"};
    const char *const lists = "-L 50,3,20 -s -14,0,2 -m 38,-3,0,20";
    WARNS("left out", "spinsht cond %s --digits 4 -o cond.csv", lists);
    const char *table = WARNS("left out", "spinsht predict %s", lists)->out;
    const char *cond = scratch_read("cond.csv");
    REQUIRE(csv_rows(table) == csv_rows(cond) && csv_rows(table) == 25);
    CHECK(strstr(table, "\nL,spin,m,rate,log2_inv_norm2,bits_lost\n"), "%s", table);
    for (size_t i = 0; i < csv_rows(table); i++) {
        for (size_t k = 0; k < 3; k++)
            CHECK(csv_number(table, i, keys[k]) == csv_number(cond, i, keys[k]), "row %zu", i);
        const double off =
            csv_number(table, i, "log2_inv_norm2") - log2(csv_number(cond, i, "inv_norm2"));
        CHECK(fabs(off) < 0.5, "row %zu is off by %g", i, off);
    }
}

TEST(predictions_are_csv_or_json)
{
    const char *table = SUCCEEDS("spinsht predict -L 100000 -m 70711")->out;
    CHECK(fabs(csv_number(table, 0, "rate") - log2(1 + M_SQRT2)) < 1e-10, "%s", table);
    CHECK(csv_rows(SUCCEEDS("spinsht predict -L 0,4")->out) == 6, "every order");
    SUCCEEDS("spinsht predict -L 7 -s 7 -m 7 -o p.json");
    CHECK(strstr(scratch_read("p.json"), "\"m\": 7, \"rate\": 2, "), "%s", scratch_read("p.json"));
    FAILS(2, "p.npy", "spinsht predict -L 7 -o p.npy");
    FAILS(2, "at least", "spinsht predict -L 7 -m 8");
    FAILS(2, "-L", "spinsht predict");
}

/* Adds each order's largest error in a triangular round trip to sum[m + L]. */
static void add_errors(magnitude *sum, transform *t, const coefficients *flm)
{
    failure error = {0};
    sphere_map map;
    coefficients back;
    REQUIRE(transform_inverse(&map, t, flm, &error) && transform_forward(&back, t, &map, &error));
    for (int m = -t->lmax; m <= t->lmax; m++) {
        magnitude largest = {0};
        for (int l = abs(m); l <= t->lmax; l++) {
            const size_t i = coefficient_index(l, m);
            largest = magnitude_max(largest, magnitude_between(&flm->values, i, &back.values, i));
        }
        sum[m + t->lmax] = magnitude_add(sum[m + t->lmax], largest);
    }
    map_destroy(&map);
    coefficients_destroy(&back);
}

static void check_orders(int lmax, int spin, mpfr_prec_t precision, spinsht_kernel kernel)
{
    enum {
        TRIALS = 4
    };
    const spinsht_options engine = {
        .size = sizeof engine, .method = SPINSHT_METHOD_TRIANGULAR, .kernel = kernel, .threads = 1};
    magnitude sum[81] = {{0}};
    failure error = {0};
    transform t;
    REQUIRE(transform_create(&t, lmax, spin, precision, NULL, &engine, &error));
    for (uint64_t seed = 1; seed <= TRIALS; seed++) {
        coefficients flm;
        REQUIRE(signal_create(&flm, lmax, spin, false, seed, PRECISION_DOUBLE, &error));
        add_errors(sum, &t, &flm);
        coefficients_destroy(&flm);
    }
    transform_destroy(&t);
    for (int m = -lmax; m <= lmax; m++) {
        double figures[SPINSHT_PREDICTION_FIGURES];
        REQUIRE(spinsht_predict(figures, lmax, spin, m) == SPINSHT_OK);
        const double lost =
            magnitude_log2(sum[m + lmax]) - log2(TRIALS) + (double)precision_bits(precision);
        CHECK(fabs(lost - figures[SPINSHT_BITS_LOST]) < 4, "L %d, spin %d, m %d: %g lost, not %g",
              lmax, spin, m, lost, figures[SPINSHT_BITS_LOST]);
    }
}

TEST(every_order_loses_what_is_predicted)
{
    static const int spins[] = {0, 1, -2, 11, -16};
    for (size_t i = 0; i < sizeof spins / sizeof *spins; i++) {
        check_orders(16, spins[i], PRECISION_DOUBLE, SPINSHT_KERNEL_AUTO);
        check_orders(16, spins[i], 70, SPINSHT_KERNEL_REFERENCE);
        check_orders(40, spins[i] * 5 / 2, 160, SPINSHT_KERNEL_AUTO);
    }
}

/* A random field, a smooth one, and a spike, whose rounding is concentrated in one place. */
TEST(the_digits_asked_for_are_delivered_for_any_field_and_kernel)
{
    static const char *const values[] = {"$3, $4", "$3 / 4 ^ $1, $4 / 4 ^ $1", "1, 0"};
    static const char *const shapes[] = {"--real", "-s -14", "-s 20"};
    for (size_t i = 0; i < 9; i++) {
        SUCCEEDS(
            "spinsht random -L 20 %s | awk -F, -v OFS=, '/^[0-9]/ { print $1, $2, %s; next } 1' "
            "| sed '/^# real/d' > f.csv",
            shapes[i / 3], values[i % 3]);
        const char *table =
            SUCCEEDS("spinsht sweep f.csv --digits 9 --method triangular,quadrature --kernel %s",
                     i % 2 ? "auto" : "reference")
                ->out;
        for (size_t row = 0; row < 2; row++)
            CHECK(csv_number(table, row, "precision") - csv_number(table, row, "bits_lost") >
                      9 * log2(10),
                  "%s", table);
    }
}

TEST(the_warning_expects_the_error_that_comes)
{
    static const char *const cases[][2] = {
        {"-L 50", ""}, {"-L 30 -s -21", "-p 256"}, {"-L 20 -p single", ""}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const run_result *r =
            SUCCEEDS("spinsht random %s -o f.csv && spinsht inverse f.csv | "
                     "spinsht forward - --method triangular %s | spinsht compare f.csv -",
                     cases[i][0], cases[i][1]);
        const char *expected = strstr(r->err, "error of about ");
        REQUIRE(expected != NULL);
        const double ratio =
            strtod(expected + strlen("error of about "), NULL) / csv_number(r->out, 0, "err_max");
        CHECK(ratio > 0.1 && ratio < 10, "%s%s", r->err, r->out);
    }
}

TEST(the_three_ways_to_a_precision_agree_but_for_the_margin)
{
    const double found =
        csv_number(SUCCEEDS("spinsht sweep -L 30 -s 2 --target-error 1e-15")->out, 0, "precision");
    const double chosen =
        csv_number(SUCCEEDS("spinsht sweep -L 30 -s 2 --digits 15")->out, 0, "precision");
    const char *needed =
        strstr(SUCCEEDS("spinsht diagnose -L 30 -s 2 --format json")->out, "\"bits_needed\": ");
    REQUIRE(needed != NULL);
    const double diagnosed = strtod(strchr(needed, ' '), NULL);
    CHECK(fabs(chosen - LOSS_MARGIN_BITS - found) <= 3 && fabs(diagnosed - found) <= 3,
          "%g, %g and %g", found, chosen, diagnosed);
}
