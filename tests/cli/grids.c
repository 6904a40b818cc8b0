/* The grids beyond equal steps around the torus. transforms.c checks their values too. */
#include "tests/cli/fields.h"

#include "config.h"

#include <math.h>
#include <string.h>

static const char Y22[] = "# L: 3\n# spin: -2\nl,m,re,im\n2,2,1,2\n";

/* The three-point rule has the latitudes ±50.7685° and 0. The field is z = sin(latitude). */
TEST(gauss_latitudes_are_known_south_first_and_in_single_precision)
{
    SUCCEEDS("for lat in -50.768478 0 50.768478; do for lon in -180 -108 -36 36 108; do "
             "echo $lon $lat; done; done | "
             "awk '{ print $1, $2, $2 == 0 ? 0 : $2 < 0 ? \"-0.7745966692414834\" : "
             "\"0.7745966692414834\" }' > z.xyz");
    const run_result *r = SUCCEEDS("spinsht forward z.xyz");
    CHECK(csv_rows(r->out) == 6 && fabs(csv_number(r->out, 1, "re") - sqrt(4 * M_PI / 3)) < 1e-15 &&
              !*r->err,
          "%s%s", r->out, r->err);
    CHECK(strstr(SUCCEEDS("spinsht convert z.xyz")->out, "# grid: gl\n"), "its name");
    FAILS(1, "those of the gl grid", "spinsht forward z.xyz --grid fejer1");
}

TEST(the_triangular_method_keeps_to_equal_steps)
{
    scratch_write("y.csv", Y22);
    static const char *const grids[] = {"gl", "shtools", "healpix"};
    for (size_t g = 0; g < 3; g++) {
        SUCCEEDS("spinsht inverse y.csv --grid %s -o map.csv", grids[g]);
        FAILS(2, "six grids of equal steps", "spinsht forward map.csv --method triangular");
        FAILS(2, "six grids of equal steps", "spinsht diagnose map.csv");
    }
}

TEST(least_squares_reports_its_steps_and_warns_if_they_run_out)
{
    SUCCEEDS("spinsht random -L 8 --real -o f.csv && spinsht inverse f.csv --nside 4 -o map.npy");
    const run_result *r =
        WARNS("steps, relative residual", "spinsht forward map.npy --grid healpix -o back.csv");
    CHECK(!strstr(r->err, "warning") && largest_error("f.csv back.csv") < 1e-14, "converged");
    CHECK(strstr(scratch_read("back.csv"), "# method: least-squares"), "the method");
    WARNS("not converged in 2 steps", "spinsht forward map.npy --nside 4 --max-steps 2 -q");
    FAILS(1, "above 11", "spinsht forward map.npy --nside 4 -L 12");
    SUCCEEDS("spinsht inverse f.csv --nside 1 -o coarse.csv");
    WARNS("alias", "spinsht forward coarse.csv");
}

TEST(healpix_maps_pass_through_every_format_in_either_order)
{
#ifndef HAVE_CFITSIO
    SKIP_UNLESS(false, "built without CFITSIO");
#endif
    static const int spins[] = {0, 1, 2, -2};
    for (size_t i = 0; i < 4; i++) {
        SUCCEEDS("spinsht random -L 4 -s %d | spinsht inverse - --nside 2 -o a.csv && "
                 "spinsht convert a.csv --nested -o b.fits.gz && gzip -t b.fits.gz && "
                 "spinsht convert b.fits.gz --nested -o c.npy && "
                 "spinsht convert c.npy --nested -s %d -o d.xyz && spinsht convert d.xyz -o e.fits",
                 spins[i], spins[i]);
        CHECK(largest_error("a.csv e.fits") == 0, "spin %d", spins[i]);
    }
    /* Pixel 0 in NESTED order is pixel 13 in RING order. */
    const double first = csv_number(SUCCEEDS("spinsht convert a.csv --nested")->out, 0, "re");
    CHECK(first == csv_number(scratch_read("a.csv"), 13, "re"), "the rows' order");
    FAILS(2, "power of two", "spinsht random -L 2 | spinsht inverse - --nside 3 --nested");
    FAILS(2, "--nside", "spinsht random -L 2 | spinsht inverse - --grid healpix --nphi 8");
    FAILS(2, "on the HEALPix grid", "spinsht random -L 2 | spinsht inverse - -o no.fits");
    CHECK(!scratch_exists("no.fits"), "a file was left");
}

TEST(own_rings_keep_their_order_and_their_digits)
{
    scratch_write("y.csv", Y22);
    scratch_write("rings.txt", "lat\n10\n-70.5\n60\n-25\n35\n");
    SUCCEEDS("spinsht inverse y.csv --colatitudes rings.txt -p 200 -o map.csv");
    const char *map = scratch_read("map.csv");
    CHECK(fabs(csv_number(map, 7, "theta") - 160.5 * M_PI / 180) < 1e-15, "the second ring");
    SUCCEEDS("spinsht forward map.csv -o back.csv");
    CHECK(largest_error("y.csv back.csv") < 1e-57, "at 200 bits");
    SUCCEEDS("spinsht convert map.csv -p double -o map.npy && spinsht convert map.csv -p double | "
             "grep -v '^#' > bare.csv");
    CHECK(largest_error("map.csv map.npy") < 1e-15, "as an array");
    FAILS(1, "--grid rings", "spinsht forward bare.csv");
    SUCCEEDS("spinsht forward bare.csv --grid rings -s -2 -o back.csv");
    CHECK(largest_error("y.csv back.csv") < 1e-14, "from the coordinates");
    FAILS(1, "--colatitudes", "spinsht forward map.npy --grid rings");
    scratch_write("other.txt", "lat\n10\n-70.5\n60\n-25\n36\n");
    FAILS(1, "not among --colatitudes", "spinsht forward bare.csv --colatitudes other.txt");
}

/* Simpson's rule in cos θ is exact to degree 3. */
TEST(own_weights_are_used_and_checked)
{
    scratch_write("simpson.csv", "theta,weight\n0,0.33333333333333333\npi/2,1.3333333333333333\n"
                                 "pi,0.33333333333333333\n");
    SUCCEEDS("spinsht random -L 1 -o f.csv && "
             "spinsht inverse f.csv --colatitudes simpson.csv --nphi 5 -o map.csv");
    CHECK(!*SUCCEEDS("spinsht forward map.csv --colatitudes simpson.csv -o back.csv")->err,
          "silent");
    CHECK(largest_error("f.csv back.csv") < 1e-15, "exact");
    FAILS(1, "do not determine L = 2", "spinsht forward map.csv -L 2");
    scratch_write("flat.csv", "0 1\n90 0\n180 1\n");
    WARNS("degree 2", "spinsht forward map.csv --colatitudes flat.csv --degrees");
    scratch_write("half.csv", "0 0.5\n90 0\n180 0.5\n");
    WARNS("add up to 1", "spinsht forward map.csv --colatitudes half.csv --degrees");
}

TEST(a_bad_list_of_rings_is_refused_with_its_line)
{
    static const char *const cases[][2] = {
        {"1\n90\n", "r.txt:2: the colatitude '90' is beyond a pole; for degrees give --degrees"},
        {"lat\n10\nx\n", "r.txt:3: 'x' is not a finite angle"},
        {"1 0.5\n2\n", "r.txt:2: this row has 1 fields"},
        {"1 nan\n", "r.txt:1: the weight"},
        {"height\n1\n", "r.txt:1: the header must be theta or lat"},
        {"1\n1.0\n", "two rings have the colatitude 1"},
        {"# none\n", "no rings"}};
    scratch_write("y.csv", Y22);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        scratch_write("r.txt", cases[i][0]);
        FAILS(1, cases[i][1], "spinsht inverse y.csv --colatitudes r.txt");
    }
}

TEST(a_list_of_rings_may_have_titles_units_and_other_columns)
{
    static const char *const texts[] = {
        "weight,lat\n1.5,30\n0.5,-60\n", "Gauss;;\nname;Lat;gw\na b;30;1,5\nc;-60;0,5\n",
        "theta weight\ndeg -\n60 1.5\n150 .5\n", "# lat (deg S), weight\n-30, 1.5\n60, 0.5\n"};
    scratch_write("plain.txt", "pi/3 1.5\n5pi/6 0.5\n");
    SUCCEEDS("spinsht random -L 1 | spinsht inverse - --colatitudes plain.txt -o map.npy && "
             "spinsht forward map.npy --colatitudes plain.txt -o a.csv");
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        scratch_write("r.txt", texts[i]);
        SUCCEEDS("spinsht forward map.npy --colatitudes r.txt -o b.csv");
        CHECK(largest_error("a.csv b.csv") < 1e-15, "%s", texts[i]);
    }
}
