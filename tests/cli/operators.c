#include "tests/cli/fields.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* sin θ cos φ, the coordinate x. */
static const char X_FIELD[] = "# real: true\nl,m,re,im\n1,1,-1.4472025091165353,0\n";

TEST(eval_gives_the_reference_harmonics)
{
    FILE *file = fopen(SOURCE_DIR "/data/reference/harmonics.csv", "r");
    REQUIRE(file);
    char line[512], f[7][128];
    int rows = 0;
    while (fgets(line, sizeof line, file)) {
        if (sscanf(line, "%9[-0-9],%9[^,],%9[^,],%99[^,],%99[^,],%127[^,],%127s", f[0], f[1], f[2],
                   f[3], f[4], f[5], f[6]) != 7)
            continue;
        const char *precision = strlen(f[1]) > 3 ? "double" : "256";
        SUCCEEDS(
            "printf 'l,m,re,im\\n%s,%s,1,0\\n' | spinsht eval - -s %s --theta %s --phi %s -p %s | "
            "sed -n '$s/^[^,]*,[^,]*/l,m,re,im\\n0,0/p' >got.csv && "
            "printf 'l,m,re,im\\n0,0,%s,%s\\n' >wanted.csv",
            f[1], f[2], f[0], f[3], f[4], precision, f[5], f[6]);
        const double error = largest_error("wanted.csv got.csv -p 300");
        CHECK(error < (*precision == 'd' ? 1e-12 : 1e-68), "l = %s: %g", f[1], error);
        rows++;
    }
    (void)fclose(file);
    CHECK(rows == 15, "%d rows", rows);
}

TEST(points_come_in_radians_degrees_or_as_places)
{
    scratch_write("x.csv", X_FIELD);
    const char *const tables[][2] = {
        {"theta,phi\npi/3,45deg\n0,0\n", ""},
        {"60 45\n0 0\n", "--degrees"},
        {"name;lat;lon\nA;30;45,0\nB;90;0\n", ""},
        {"name,lat (°S),lon_w\nSite #3,-30,-45 # x\n\"1,234\",-90,0\n", ""},
        {"name\tlat\tlon\nTwo Words\t30\t45.0\nB\t90\t0\n", ""}};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        scratch_write("p.txt", tables[i][0]);
        const char *out = SUCCEEDS("spinsht eval x.csv --points p.txt %s", tables[i][1])->out;
        CHECK(cabs(row_value(out, 0) - sqrt(6) / 4) < 1e-15 && cabs(row_value(out, 1)) < 1e-15 &&
                  csv_number(out, 1, "theta") == 0 && strstr(out, "theta,phi,re\n"),
              "%s", out);
    }
    FAILS(1, ":2: theta '60' is not in 0..pi",
          "printf '1 1\\n60 45\\n' | spinsht eval x.csv --points -");
    WARNS(":1: this is skipped as a title, and the columns are read as theta and phi",
          "printf 'x,y\\n1,1\\n' | spinsht eval x.csv --points -");
    const char *out =
        SUCCEEDS("printf 'lat,lon (deg W)\\n0,30\\n' | spinsht eval x.csv --points -")->out;
    CHECK(fabs(csv_number(out, 0, "phi") + M_PI / 6) < 1e-15, "%s", out);
    WARNS(":2: this row is skipped",
          "printf 'name,lat,lon\\n#1,3,4\\nB,1,1\\n' | spinsht eval x.csv --points -");
    WARNS("only double's digits",
          "spinsht inverse x.csv -p 99 | spinsht eval x.csv -p 99 --points -");
    const char *const no_points[] = {"\"Two\\nlines\",1,2", "Nowhere,,", "Nowhere,-,-"};
    for (size_t i = 0; i < sizeof no_points / sizeof *no_points; i++)
        FAILS(1, ":2: ", "printf 'name,lat,lon\\n%s\\nB,1,1\\n' | spinsht eval x.csv --points -",
              no_points[i]);
    FAILS(2, "colatitude", "spinsht eval x.csv --theta 60 --phi 0");
}

TEST(a_point_after_the_closing_fence_is_spoken_of_and_prose_is_not)
{
    scratch_write("x.csv", X_FIELD);
    const struct {
        const char *table, *after;
        bool warns;
    } cases[] = {{"name,lat,lon\nA,1,2", "B,3,4", true},
                 {"name lat lon\nA 1 2", "B 3 4 # late", true},
                 {"# two columns\n1 2", "pi/2 0", true},
                 {"name,lat,lon\nA,1,2", "Well, that, is all", false},
                 {"name lat lon\nA 1 2", "See table 2", false}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const run_result *r =
            WARNS(cases[i].warns ? ":5: this row is skipped, since it follows the fence" : "",
                  "printf '```\n%s\n```\n%s\n' | spinsht eval x.csv --points -", cases[i].table,
                  cases[i].after);
        CHECK(csv_rows(r->out) == 1 && (cases[i].warns || !*r->err), "%zu: %s", i, r->err);
    }
}

TEST(a_row_of_totals_is_no_point)
{
    scratch_write("x.csv", X_FIELD);
    const struct {
        const char *last, *warning;
        size_t points;
    } cases[] = {{"total,40,60", ":4: this row is skipped, since it is the total", 2},
                 {"Sum of all,40,60", ":4: this row is skipped", 2},
                 {"Mean Street,1,2", "", 3},
                 {"Mean:,20,30", ":4: this row is skipped", 2},
                 {"C,70,0.04\nGrand Total,110,60.0", ":5: this row is skipped", 3},
                 {"Total,5,5", ":4: this row is named as a total", 3},
                 {",40,60", ":4: the last row is the sum of the others", 3},
                 {"C,1,2\nalles,41,62", ":5: the last row is the sum of the others", 4},
                 {"C,40,60", "", 3}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const run_result *r = WARNS(
            cases[i].warning,
            "printf 'name,lat,lon\\nA,10,20\\nB,30,40\\n%s\\n' | spinsht eval x.csv --points -",
            cases[i].last);
        CHECK(csv_rows(r->out) == cases[i].points && !*r->err == !*cases[i].warning, "%s: %s%s",
              cases[i].last, r->out, r->err);
    }
}

TEST(eth_bar_of_x_is_its_gradient_on_the_equator)
{
    scratch_write("x.csv", X_FIELD);
    const char *out =
        SUCCEEDS("spinsht eth x.csv --bar | spinsht eval - --theta pi/2 --phi 0.8")->out;
    CHECK(fabs(cabs(row_value(out, 0)) - sin(0.8)) < 1e-15 && strstr(out, "# spin: -1"), "%s", out);
    out = SUCCEEDS("spinsht eth x.csv | spinsht eth - --bar | spinsht eval - --theta pi/2 --phi 0")
              ->out;
    CHECK(cabs(row_value(out, 0) + 2) < 1e-14, "the Laplacian of x is −2x: %s", out);
    out = SUCCEEDS("spinsht eth x.csv | spinsht eth -")->out;
    CHECK(strstr(out, "# spin: 2") && row_value(out, 0) == 0, "%s", out);
}

TEST(rotate_takes_the_pole_to_beta_and_alpha)
{
    const char *out =
        SUCCEEDS("spinsht random -L 6 -o a.csv; spinsht eval a.csv --theta 0 --phi 0")->out;
    const double complex at_pole = row_value(out, 0);
    out = SUCCEEDS("spinsht rotate a.csv --alpha 20 --beta 50 --gamma 70 --degrees | "
                   "spinsht eval - --theta 50deg --phi 20deg")
              ->out;
    CHECK(cabs(row_value(out, 0) - at_pole) < 1e-13, "%s", out);
    scratch_write("x.csv", X_FIELD);
    out =
        SUCCEEDS("spinsht rotate x.csv --gamma pi/2 -p 80 | spinsht eval - --theta 1 --phi 2")->out;
    CHECK(cabs(row_value(out, 0) - sin(1) * sin(2)) < 1e-15, "x turns into y: %s", out);
}

TEST(the_spectrum_is_the_mean_power_of_each_degree)
{
    scratch_write("a.csv", "l,m,re,im\n0,0,3,4\n1,-1,3,0\n1,1,0,-3\n");
    const char *out = SUCCEEDS("spinsht spectrum a.csv")->out;
    CHECK(csv_number(out, 0, "cl") == 25 && csv_number(out, 1, "cl") == 6, "%s", out);
    WARNS("l = 0 is too small", "printf 'l,m,re,im\\n0,0,1e-200,0' | spinsht spectrum -");
    FAILS(1, "overflowed double", "printf 'l,m,re,im\\n0,0,1e200,0' | spinsht spectrum -");
}

TEST(wigner_gives_known_values_from_each_source)
{
    const char *const ways[] = {"--wigner recurrence",  "--wigner risbo", "--wigner exact",
                                "--wigner exact -p 99", "--beta 90deg",   "--beta pi/2 -p 99"};
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
        const char *out = SUCCEEDS("spinsht wigner -L 50 -m 0 -n 0 %s", ways[i])->out;
        CHECK(fabs(csv_number(out, 50, "d") + 0.1122751726592) < 1e-13, "%s", ways[i]);
    }
    const char *out = SUCCEEDS("spinsht wigner -l 1 -m 1 -n 0 --beta 0.7")->out;
    CHECK(fabs(csv_number(out, 0, "d") + sin(0.7) / sqrt(2)) < 1e-15, "%s", out);
    CHECK(csv_rows(SUCCEEDS("spinsht wigner -L 2")->out) == 1 + 9 + 25, "every l, m and n");
}
