#include "tests/cli/harness.h"

#include <math.h>
#include <string.h>

/* An awk program over the rows of a CSV file, which keeps every digit of a double. */
#define EDIT(program) "awk -F, -v OFS=, -v CONVFMT=%%.17g '/^[-0-9]/ {" program "} 1'"

static void make_field(const char *options)
{
    SUCCEEDS("spinsht random -L 9 -s 2 -o flm.csv && spinsht inverse flm.csv %s -o map.csv",
             options);
}

TEST(the_row_is_the_error_against_more_bits)
{
    static const char *const grids[] = {"", "--grid gl", "--grid cc --phi0 -180deg", "--nside 4"};
    for (size_t i = 0; i < sizeof grids / sizeof *grids; i++) {
        make_field(grids[i]);
        const double expected = csv_number(
            SUCCEEDS("spinsht inverse flm.csv %s -p 300 | spinsht compare - map.csv", grids[i])
                ->out,
            0, "err_max");
        const run_result *r = SUCCEEDS("spinsht verify flm.csv map.csv --tolerance 1e-12");
        const double lost = csv_number(r->out, 0, "bits_lost");
        CHECK(!*r->err && fabs(csv_number(r->out, 0, "err_max") / expected - 1) < 1e-9 &&
                  lost > 0 && lost < 6,
              "%s: %g, %s%s", grids[i], expected, r->out, r->err);
    }
}

TEST(a_planted_error_is_found_with_its_place)
{
    make_field("--grid cc");
    SUCCEEDS(EDIT("if (++n == 45) $4 += 1e-7") " map.csv >bad.csv");
    const run_result *r = FAILS(1, "above the tolerance",
                                "spinsht verify flm.csv bad.csv --tolerance 9e-8 -o row.csv");
    const char *row = scratch_read("row.csv");
    CHECK(fabs(csv_number(row, 0, "err_max") - 1e-7) < 1e-13 &&
              fabs(csv_number(row, 0, "theta") - M_PI / 5) < 1e-15 &&
              fabs(csv_number(row, 0, "phi") - 0.4 * M_PI) < 1e-15,
          "%s%s", row, r->err);
    r = SUCCEEDS(EDIT(
        "if ($1 == 7 && $2 == -3) $3 += 1e-9") " flm.csv | spinsht verify - map.csv --forward");
    CHECK(csv_number(r->out, 0, "l") == 7 && csv_number(r->out, 0, "m") == -3, "%s", r->out);
}

TEST(a_nan_is_an_infinite_error)
{
    make_field("--grid cc");
    SUCCEEDS(EDIT("if (++n == 45) $3 = \"nan\"") " map.csv >bad.csv");
    const run_result *r = FAILS(1, "tolerance", "spinsht verify flm.csv bad.csv --tolerance 1e300");
    CHECK(csv_field_is(r->out, 0, "err_max", "inf") &&
              csv_number(r->out, 0, "err_median") < 1e-13 &&
              fabs(csv_number(r->out, 0, "theta") - M_PI / 5) < 1e-15,
          "%s", r->out);
    SUCCEEDS(EDIT("if ($1 == 4 && $2 == 1) $4 = \"NaN\"") " flm.csv >bad.csv");
    r = SUCCEEDS("spinsht verify bad.csv map.csv --forward");
    CHECK(csv_field_is(r->out, 0, "bits_lost", "inf") && csv_number(r->out, 0, "l") == 4, "%s",
          r->out);
    FAILS(1, "bad.csv:", "spinsht verify bad.csv map.csv");
}

TEST(points_and_coarse_grids_are_judged_where_they_lie)
{
    scratch_write("one.csv", "l,m,re,im\n1,0,1,0\n");
    scratch_write("values.csv", "lon,lat,value\n10,30,0.25\n77,-90,-0.48860251190291992\n");
    const run_result *r = WARNS("its own 2 points", "spinsht verify one.csv values.csv");
    CHECK(fabs(csv_number(r->out, 0, "err_max") - (0.25 - sqrt(3 / M_PI) / 4)) < 1e-13, "%s",
          r->out);
    r = SUCCEEDS("spinsht convert one.csv -L 1 | spinsht inverse - --grid gl -o map.csv && "
                 "spinsht verify one.csv map.csv -L 20");
    CHECK(csv_number(r->out, 0, "err_max") < 1e-15, "%s", r->out);
    FAILS(1, "COEFFS and then MAP", "spinsht verify map.csv one.csv");
}

/* The other program's harmonics differ, which is the same as an edit of the coefficients. */
TEST(each_difference_of_convention_is_named_alone)
{
    static const char *const cases[][2] = {
        {"if ($2 % 2) { $3 *= -1; $4 *= -1 }", "convention: the Condon-Shortley"},
        {"$4 *= -1", "convention: conjugation of the coefficients. "},
        {"$3 *= 3.5449077018110318; $4 *= 3.5449077018110318", "normalisation (4 pi)"},
        {"w = sqrt(12.566370614359172/(2*$1 + 1)); $3 *= w; $4 *= w", "normalisation (Schmidt)"},
        {"c = cos(0.3*$2); s = sin(0.3*$2); x = $3*c - $4*s; $4 = $3*s + $4*c; $3 = x",
         "convention: a first longitude shifted by 0.3 rad"},
        {"$3 = sin(NR*NR)", "none of the usual"}};
    make_field("");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        for (int forward = 0; forward < 2; forward++) {
            const run_result *r =
                WARNS(cases[i][1],
                      EDIT("%s") " flm.csv | spinsht inverse - | spinsht verify flm.csv - %s",
                      cases[i][0], forward ? "--forward" : "");
            CHECK(!strchr(r->err, ';'), "%s", r->err);
        }
    WARNS("convention: the sign of the spin. ",
          "sed 's/spin: 2/spin: -2/' flm.csv | spinsht inverse - | spinsht verify flm.csv -");
    WARNS("convention: conjugation of the map. ",
          EDIT("$4 *= -1") " map.csv | spinsht verify flm.csv - --forward");
    make_field("--grid cc");
    WARNS("convention: rings that run south first. ",
          EDIT("$1 = 3.141592653589793 - $1") " map.csv | spinsht verify flm.csv -");
}

TEST(the_errors_are_drawn)
{
    NEEDS_PROGRAM("gnuplot");
    make_field("");
    const run_result *r = SUCCEEDS("spinsht verify flm.csv map.csv --plot rings.svg && "
                                   "spinsht verify flm.csv map.csv --forward --plot degrees.svg");
    CHECK(!*r->err && strstr(scratch_read("rings.svg"), "colatitude") &&
              strstr(scratch_read("degrees.svg"), "error of the analysis"),
          "%s", r->err);
}
