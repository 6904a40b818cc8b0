#include "tests/cli/fields.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *const GRIDS[] = {"mcewen",
                                    "mw",
                                    "mwss",
                                    "dh",
                                    "fejer1",
                                    "cc --ntheta 5 --nphi 7",
                                    "fejer1 --ntheta 9 --nphi 12 --phi0 -100 --degrees",
                                    "mw --phi0 0.3"};

/* f = (1 + 2i) Y_22 at spin −2, which is √(5/64π) (1 + cos θ)² exp(2iφ). */
TEST(every_grid_samples_a_known_harmonic_at_its_printed_angles)
{
    scratch_write("y.csv", "# L: 3\n# spin: -2\nl,m,re,im\n2,2,1,2\n");
    for (size_t g = 0; g < sizeof GRIDS / sizeof *GRIDS; g++) {
        SUCCEEDS("spinsht inverse y.csv --grid %s -o map.csv", GRIDS[g]);
        const char *map = scratch_read("map.csv");
        CHECK(csv_rows(map) >= 28, "%s", GRIDS[g]);
        for (size_t row = 0; row < csv_rows(map); row++) {
            const double bell = pow(1 + cos(csv_number(map, row, "theta")), 2);
            const double complex expected = (1 + 2 * I) * sqrt(5 / (64 * M_PI)) * bell *
                                            cexp(2 * I * csv_number(map, row, "phi"));
            CHECK(cabs(row_value(map, row) - expected) < 1e-14, "%s, row %zu", GRIDS[g], row);
        }
        SUCCEEDS("grep -v '^#' map.csv | spinsht forward - -s -2 -L 3 -o back.csv");
        CHECK(largest_error("y.csv back.csv") < 1e-14, "%s, recognised", GRIDS[g]);
        SUCCEEDS("spinsht inverse y.csv -p 200 --grid %s | spinsht forward - -o back.csv",
                 GRIDS[g]);
        CHECK(largest_error("y.csv back.csv") < 1e-56, "%s, at 200 bits", GRIDS[g]);
    }
}

TEST(earths_relief_gives_the_shipped_coefficients)
{
    WARNS("relative rms 5.71",
          "spinsht forward data:earth-relief-1deg.xyz -L 128 --residual -o e.csv");
    CHECK(strstr(scratch_read("e.csv"), "# real: true"), "a real field");
    CHECK(largest_error("data:earth-topography.csv e.csv") < 0.01, "metres");
}

TEST(each_source_of_delta_and_each_thread_count_agree)
{
    SUCCEEDS("spinsht random -L 9 -s 3 -o a.csv && spinsht inverse a.csv -p 128 -o truth.csv");
    const char *const engines[] = {"--wigner risbo", "--wigner exact", "--kernel reference",
                                   "--kernel portable", "--wigner exact -p 53"};
    for (size_t i = 0; i < sizeof engines / sizeof *engines; i++) {
        WARNS(" kernel", "spinsht inverse a.csv %s --time -o map.csv", engines[i]);
        CHECK(largest_error("truth.csv map.csv") < 1e-13, "%s", engines[i]);
    }
    SUCCEEDS(
        "spinsht inverse a.csv -j 1 -o one.csv && spinsht inverse a.csv -j 40 | cmp - one.csv");
}

TEST(the_triangular_method_warns_once_half_the_digits_go)
{
    const char *const trip = "| spinsht inverse - | spinsht forward - --method triangular -o b.csv";
    CHECK(!*SUCCEEDS("spinsht random -L 16 %s", trip)->err, "no warning at L = 16");
    WARNS("error of about 1e-05", "spinsht random -L 32 %s", trip);
    WARNS("--method quadrature", "spinsht random -L 16 -s 12 %s", trip);
    WARNS("samples have only 53", "spinsht random -L 32 %s -p 256", trip);
    WARNS("samples have only 20", "spinsht random -L 12 --real | spinsht inverse - | awk -F, "
                                  "'/^[0-9]/ { printf \"%%s %%s %%.5e\\n\", $1, $2, $3 }' | "
                                  "sed '1i theta phi re' | spinsht forward - --method triangular");
    CHECK(!*SUCCEEDS("spinsht random -L 32 -p 128 %s", trip)->err, "no warning at 128 bits");
}

TEST(digits_are_delivered_at_any_spin)
{
    for (int spin = 0; spin <= 24; spin += 6) {
        const run_result *r = SUCCEEDS(
            "spinsht random -L 24 -s %d -o a.csv && D='-q --digits 30 --method triangular' && "
            "spinsht inverse a.csv $D | spinsht forward - $D -o b.csv",
            spin);
        CHECK(!*r->err, "%s", r->err);
        const double error = largest_error("a.csv b.csv");
        CHECK(error < 1e-30 && error > 1e-42, "spin %d: %g", spin, error);
    }
    WARNS("working in double", "spinsht inverse a.csv --digits 12");
    WARNS("samples have only 53", "spinsht inverse a.csv | spinsht forward - --digits 30");
}

static double complex inner_product(const char *a, const char *b)
{
    double complex values[64], sum = 0;
    const char *text = scratch_read(a);
    const size_t rows = csv_rows(text);
    REQUIRE(rows <= 64);
    for (size_t i = 0; i < rows; i++)
        values[i] = row_value(text, i);
    text = scratch_read(b);
    for (size_t i = 0; i < rows; i++)
        sum += conj(values[i]) * row_value(text, i);
    return sum;
}

TEST(adjoints_move_across_the_inner_product)
{
    SUCCEEDS(
        "G='--grid cc --ntheta 7 --nphi 9'; spinsht random -L 2 -s 1 -o a.csv && "
        "spinsht random -L 4 -s 1 --seed 5 | spinsht inverse - $G -o g.csv && "
        "spinsht inverse a.csv $G -o Sa.csv && spinsht forward g.csv -L 2 --adjoint -o Stg.csv && "
        "spinsht forward g.csv -L 2 -o Ag.csv && spinsht inverse a.csv $G --adjoint -o Ata.csv");
    CHECK(cabs(inner_product("Sa.csv", "g.csv") - inner_product("a.csv", "Stg.csv")) < 1e-12, "S");
    CHECK(cabs(inner_product("Ata.csv", "g.csv") - inner_product("a.csv", "Ag.csv")) < 1e-13, "A");
}

/* The values are SplitMix64's, worked out in Python's integers. */
TEST(a_seed_fixes_the_signal_for_every_size_and_precision)
{
    const char *out = SUCCEEDS("spinsht random -L 1 --seed 7")->out;
    CHECK(row_value(out, 0) == 0.4430163612099405 + 0.2994086729369114 * I &&
              row_value(out, 3) == 0.8313550191478447 + 0.8037523763743688 * I,
          "%s", out);
    SUCCEEDS("spinsht random -L 5 -o a.csv && spinsht random -L 9 -p 300 -o b.csv");
    CHECK(largest_error("a.csv b.csv -L 5") == 0, "the same values");
    out = SUCCEEDS("spinsht random -L 2 --real")->out;
    CHECK(csv_rows(out) == 6 && csv_number(out, 3, "im") == 0, "%s", out);
}

TEST(the_five_measures_hold_far_outside_doubles_range)
{
    const char *const columns[] = {"err_max", "err_mean", "err_median", "err_rms"};
    const char *const fractions[] = {"5.00000000000", "2.25000000000", "2.00000000000",
                                     "2.95803989155"};
    for (int decade = -5000; decade <= 5000; decade += 5000) {
        const char *out =
            SUCCEEDS("printf 'l,m,re,im\\n0,0,3E,4E\\n1,1,2E,0\\n' | sed s/E/e%d/g >a.csv && "
                     "printf 'l,m,re,im\\n1,0,0,1E\\n1,1,5E,0\\n' | sed s/E/e%d/g >b.csv && "
                     "spinsht compare a.csv b.csv -p 64",
                     decade, decade)
                ->out;
        for (int i = 0; i < 4; i++) {
            char expected[64];
            (void)snprintf(expected, sizeof expected, "%se%+03d,", fractions[i], decade);
            CHECK(!strncmp(csv_field(out, 0, columns[i]), expected, strlen(expected)), "%s", out);
        }
        CHECK(fabs(csv_number(out, 0, "err_relrms") - sqrt(35.0 / 29)) < 1e-11, "%s", out);
    }
}

TEST(only_like_fields_are_compared)
{
    SUCCEEDS("spinsht random -L 2 -o a.csv && spinsht random -L 2 -s 1 -o b.csv && "
             "spinsht inverse a.csv -o m.csv && spinsht inverse a.csv --grid mw -o n.csv");
    FAILS(1, "spin", "spinsht compare a.csv b.csv");
    FAILS(1, "spin", "spinsht compare b.csv a.csv");
    FAILS(1, "is a map", "spinsht compare a.csv m.csv");
    FAILS(1, "different grids", "spinsht compare m.csv n.csv");
    FAILS(1, "m.csv:6: the file states the grid mcewen", "spinsht forward m.csv --grid mw");
    FAILS(1, "needs 4 x 5", "spinsht inverse a.csv --grid cc --ntheta 3");
}

TEST(the_triangular_method_warns_of_degrees_above_l)
{
    WARNS("above L = 4 is amplified",
          "spinsht random -L 8 | spinsht inverse - | spinsht forward - -L 4 --method triangular");
}

TEST(an_inherited_descriptor_keeps_what_its_file_held)
{
    SUCCEEDS("echo kept > kept.log; spinsht random -L 1 -o /dev/fd/3 3>> kept.log && "
             "grep -qx kept kept.log && grep -qx l,m,re,im kept.log");
}
