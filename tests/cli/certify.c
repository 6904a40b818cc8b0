#include "config.h"

#include "tests/cli/harness.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>

#ifdef HAVE_ARB
#define NEEDS_ARB (void)0
#else
#define NEEDS_ARB                                                                                  \
    FAILS(1, "needs Arb", "spinsht wigner -L 1 --certify");                                        \
    test_skip("no Arb")
#endif

/* The rows in which a column of `certified` is further from that of `truth` than its radius, once
 * that is multiplied by `factor`. */
static size_t misses(const char *certified, const char *truth, const char *column,
                     const char *radius, double factor)
{
    char *a = strdup(scratch_read(certified));
    const char *b = scratch_read(truth);
    REQUIRE(a && csv_rows(a) > 0 && csv_rows(a) == csv_rows(b) && *csv_field(a, 0, radius));
    mpfr_t x, y;
    mpfr_inits2(600, x, y, NULL);
    size_t count = 0;
    for (size_t row = 0; row < csv_rows(a); row++) {
        mpfr_strtofr(x, csv_field(a, row, column), NULL, 10, MPFR_RNDN);
        mpfr_strtofr(y, csv_field(b, row, column), NULL, 10, MPFR_RNDN);
        mpfr_sub(x, x, y, MPFR_RNDN);
        count += fabs(mpfr_get_d(x, MPFR_RNDN)) > factor * csv_number(a, row, radius) + 1e-100;
    }
    mpfr_clears(x, y, NULL);
    free(a);
    return count;
}

/* The truth reads the same decimals at 400 bits, for which their stated precision must go. */
TEST(printed_decimals_are_within_their_radii)
{
    NEEDS_ARB;
    static const char *const commands[][2] = {{"inverse flm.csv --grid mw --phi0 10deg", "re"},
                                              {"inverse flm.csv --grid gl", "im"},
                                              {"forward map.csv", "re"},
                                              {"forward map.csv --method triangular", "im"},
                                              {"eval flm.csv --points points.csv", "im"},
                                              {"wigner -L 4 --beta 0.1", "d"}};
    SUCCEEDS("spinsht random -L 5 -s -2 -p 20 | grep -v '^# [fp]' >flm.csv && "
             "spinsht inverse flm.csv --grid cc | grep -v '^# [fp]' >map.csv");
    scratch_write("points.csv", "lon,lat\n10.1,90\n-33.3,0.1\n200,-45.7\n1,2\n3,4\n");
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        for (int bits = 10; bits < 200; bits = 3 * bits + 23) {
            SUCCEEDS("spinsht %s --certify -p %d -o c.csv && spinsht %s -p 400 -o t.csv",
                     commands[i][0], bits, commands[i][0]);
            CHECK(!misses("c.csv", "t.csv", commands[i][1], "rad", 1) &&
                      misses("c.csv", "t.csv", commands[i][1], "rad", 0.01) &&
                      csv_number(scratch_read("c.csv"), 0, "rad") < ldexp(1, 6 - bits),
                  "%s at %d bits", commands[i][0], bits);
        }
}

TEST(radii_carry_on_with_certify_and_are_passed_over_without)
{
    NEEDS_ARB;
    for (int real = 0; real < 2; real++) {
        SUCCEEDS("spinsht random -L 6 -p 12 %s -o flm.csv && "
                 "spinsht inverse flm.csv --certify -o map.csv && "
                 "spinsht forward map.csv --certify -p 200 -o back.csv && "
                 "spinsht inverse back.csv --certify -o again.csv",
                 real ? "--real" : "");
        CHECK(!misses("back.csv", "flm.csv", "re", "rad", 1), "the map's radii were dropped");
        CHECK(csv_number(scratch_read("again.csv"), 3, "rad") > 1e-4, "those of the coefficients");
        const run_result *r = SUCCEEDS("spinsht forward map.csv | spinsht compare - back.csv");
        CHECK(!*r->err && csv_number(r->out, 0, "err_max") < 0.02, "%s%s", r->out, r->err);
    }
    WARNS("has no ending", "printf %%s \"$(cat map.csv)\" | spinsht forward - --certify");
    scratch_write("bad.csv", "l,m,re,im,rad\n0,0,1,0,0\n1,0,1,0,-1e-3\n");
    FAILS(1, "bad.csv:3: the radius '-1e-3' is negative", "spinsht inverse bad.csv --certify");
    scratch_write("sun.csv", "lon,lat,rad\n0,45,2\n180,45,2\n0,-45,2\n180,-45,2\n");
    const run_result *r = SUCCEEDS("spinsht forward sun.csv --certify");
    CHECK(fabs(csv_number(r->out, 0, "re") - 4 * sqrt(M_PI)) < 1e-14, "%s", r->out);
}

TEST(a_sample_error_shows_the_instability)
{
    NEEDS_ARB;
    SUCCEEDS(
        "spinsht random -L 24 --real -p 100 -o flm.csv && spinsht inverse flm.csv -p 24 -o m.csv");
    SUCCEEDS("spinsht forward m.csv --certify -p 100 --sample-error 1e-4 -o q.csv");
    WARNS(
        "no proved digit",
        "spinsht forward m.csv --certify -p 100 --sample-error 1e-4 --method triangular -o t.csv");
    CHECK(!misses("q.csv", "flm.csv", "re", "rad", 1) &&
              !misses("t.csv", "flm.csv", "im", "rad", 1),
          "the true coefficients are outside");
    FAILS(2, "needs --certify", "spinsht forward m.csv --sample-error 1");
    FAILS(2, "not negative", "spinsht forward m.csv --certify --sample-error -1");
}

TEST(what_has_no_proof_or_no_room_is_refused)
{
    NEEDS_ARB;
    SUCCEEDS("spinsht random -L 2 -o flm.csv && spinsht inverse flm.csv --nside 2 -o pixels.csv");
    FAILS(1, "iterated", "spinsht forward pixels.csv --certify");
    FAILS(2, "no room for the radii", "spinsht inverse flm.csv --certify -o map.npy");
    FAILS(2, "--adjoint", "spinsht inverse flm.csv --certify --adjoint");
    FAILS(2, "--precision", "spinsht cond -L 4 --certify -p 100");
    FAILS(2, "--epoch", "spinsht inverse flm.csv --certify --epoch 2020");
    FAILS(1, "memory", "spinsht inverse flm.csv --certify -L 100000 -p 4096");
}

TEST(condition_figures_are_within_a_unit_of_their_last_digit)
{
    NEEDS_ARB;
    static const char *const names[] = {"cond2", "cond1",     "condinf",
                                        "skeel", "inv_norm2", "cond2_full"};
    const char *cases = "cond -L 12 -s 0,3 -m 0,8 --extra-rows 0,3";
    SUCCEEDS("spinsht %s --digits 6 --certify -o c.csv && spinsht %s --digits 60 -o t.csv && "
             "cp c.csv whole.csv && sed '$d' whole.csv >c.csv && "
             "spinsht %s --digits 6 --certify -o c.csv --resume && cmp c.csv whole.csv",
             cases, cases, cases);
    SUCCEEDS("spinsht cond -L 50 -m 38 --digits 80 -o t50.csv && "
             "cp \"$SOURCE/data/cond-L50-m38-certified.csv\" c50.csv");
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        char radius[32];
        (void)snprintf(radius, sizeof radius, "%s_rad", names[i]);
        CHECK(!misses("c.csv", "t.csv", names[i], radius, 1) &&
                  misses("c.csv", "t.csv", names[i], radius, 0.9) &&
                  !misses("c50.csv", "t50.csv", names[i], radius, 1),
              "%s", names[i]);
        const char *table = scratch_read("c.csv");
        for (size_t row = 0; row < csv_rows(table); row++)
            CHECK(csv_number(table, row, radius) <=
                      pow(10, floor(log10(csv_number(table, row, names[i]))) - 5),
                  "%s in row %zu", radius, row);
    }
}

/* Written at format version 1. */
TEST(certified_files_of_a_release_still_read)
{
    NEEDS_ARB;
    SUCCEEDS("cp \"$SOURCE\"/tests/cli/fixtures/certified-*.csv . && "
             "spinsht forward certified-map.csv --certify -o back.csv && "
             "spinsht inverse certified-coefficients.csv --certify -o again.csv");
    CHECK(!misses("back.csv", "certified-coefficients.csv", "re", "rad", 1) &&
              !misses("again.csv", "certified-map.csv", "im", "rad", 1),
          "they have changed");
}
