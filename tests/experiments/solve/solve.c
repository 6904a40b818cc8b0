/* The command, and what it shows of the paper's system. */
#include "tests/cli/harness.h"

#include <string.h>

#define FIXTURES "\"$SOURCE/tests/experiments/solve/fixtures\""

TEST(at_256_bits_every_solver_finds_50_digits)
{
    const run_result *r = SUCCEEDS("spinsht solve data:system-L50-m38");
    CHECK(csv_rows(r->out) == 12 && !*r->err, "%s%s", r->out, r->err);
    for (size_t i = 0; i < csv_rows(r->out); i++)
        CHECK(csv_number(r->out, i, "forward_error") < 1e-50 &&
                  csv_field_is(r->out, i, "precision", "256"),
              "row %zu of %s", i, r->out);
}

TEST(the_noise_of_double_samples_defeats_the_triangle_and_not_the_full_matrix)
{
    SUCCEEDS("spinsht system -L 50 -m 38 -p 512 --full --complex --sample-precision double -o s");
    static const char *const data[] = {"s", "data:system-L50-m38-full --noise 1e-16"};
    for (size_t k = 0; k < 2; k++) {
        const char *out = WARNS("33 of 36", "spinsht solve %s -p double,128,512", data[k])->out;
        for (size_t i = 0; i < csv_rows(out); i++) {
            const double error = csv_number(out, i, "forward_error");
            CHECK(csv_field_is(out, i, "solver", "lsq")
                      ? error < 1e-14 && csv_field_is(out, i, "rows", "101")
                      : error > 0.01 && csv_number(out, i, "backward_error") < 1e-14,
                  "row %zu of %s", i, out);
        }
    }
}

TEST(the_precision_of_the_data_is_apart_from_the_solvers)
{
    const char *out = WARNS("--full", "spinsht solve data:system-L50-m38 --data-precision double "
                                      "--solver backsub")
                          ->out;
    CHECK(csv_field_is(out, 0, "precision", "256") &&
              csv_field_is(out, 0, "data_precision", "double") &&
              csv_number(out, 0, "forward_error") > 1e-8 && csv_number(out, 0, "residual") < 1e-70,
          "%s", out);
    out = SUCCEEDS("spinsht solve data:system-L50-m38 -p double --solver refine,refine-high")->out;
    CHECK(csv_number(out, 0, "forward_error") > 1e-8 && csv_number(out, 1, "forward_error") < 1e-15,
          "%s", out);
    out = SUCCEEDS("spinsht solve data:system-L50-m38 -p double --solver refine-high "
                   "--residual-precision 53")
              ->out;
    CHECK(csv_number(out, 0, "forward_error") > 1e-8, "%s", out);
    out = SUCCEEDS("spinsht solve data:system-L50-m38 --solver svd,tsvd --cutoff 1e-16")->out;
    CHECK(csv_number(out, 0, "rank") == 13 && csv_number(out, 1, "rank") == 12, "%s", out);
}

TEST(the_svd_converges_quickly_on_a_steeply_graded_triangle)
{
    const char *out =
        SUCCEEDS("spinsht system -L 1000 -m 960 -o steep && spinsht solve steep --solver svd")->out;
    CHECK(csv_field_is(out, 0, "status", "ok") && csv_number(out, 0, "iterations") <= 10 &&
              csv_number(out, 0, "rank") == 41,
          "%s", out);
}

/* [2 i; 1 3] (1, 2i) = (0, 1 + 6i) */
TEST(a_users_own_files_are_solved)
{
    scratch_write("a.mtx", "%%MatrixMarket matrix coordinate complex general\n2 2 4\n"
                           "1 1 2 0\n1 2 0 1\n2 1 1 0\n2 2 3 0\n");
    scratch_write("b.mtx", "%%MatrixMarket matrix array complex general\n2 1\n0 0\n1 6\n");
    const char *out = SUCCEEDS("spinsht solve a.mtx - --solutions x < b.mtx")->out;
    CHECK(csv_field_is(out, 0, "solver", "lu") && csv_field_is(out, 0, "forward_error", "") &&
              csv_number(out, 0, "residual") < 1e-15,
          "%s", out);
    CHECK(strstr(scratch_read("x/refine-high.mtx"), "\n2 1\n1 0\n0 2\n"), "%s",
          scratch_read("x/refine-high.mtx"));
    FAILS(1, "try --solver lu", "spinsht solve a.mtx b.mtx --solver backsub");
    FAILS(1, "a.mtx: the solution is 2 by 2", "spinsht solve a.mtx b.mtx a.mtx");
    FAILS(1, "b.mtx: the right-hand side has 2 rows",
          "spinsht solve data:system-L50-m38/matrix.mtx b.mtx -o none.csv");
    CHECK(!scratch_exists("none.csv"), "a failed run left its table");
    FAILS(2, "not a folder", "spinsht solve a.mtx");
    FAILS(1, "no such folder", "spinsht solve absent");
    FAILS(2, "--noise takes", "spinsht solve a.mtx b.mtx --noise -1");
}

TEST(doubtful_results_come_with_a_warning)
{
    static const char *const solvers[] = {"svd", "backsub", "gmres", "scale-svd"};
    for (size_t i = 0; i < sizeof solvers / sizeof *solvers; i++)
        WARNS("about 1e16 or more",
              "d=data:system-L50-m38; spinsht solve $d/matrix.mtx $d/rhs.mtx -p double --solver %s",
              solvers[i]);
    CHECK(!*SUCCEEDS("d=data:system-L50-m38-full; spinsht solve $d/matrix.mtx $d/rhs.mtx -p double "
                     "--solver lsq && spinsht solve $d/matrix.mtx $d/rhs.mtx")
                ->err,
          "a false alarm");
    WARNS("different commands",
          "spinsht system -L 4 -m 1 -o p && spinsht system -L 4 -m -1 -o q && "
          "spinsht solve p/matrix.mtx q/rhs.mtx");
}

TEST(the_systems_of_the_first_release_are_still_solved)
{
    const char *out = SUCCEEDS("spinsht solve " FIXTURES "/triangle-double")->out;
    CHECK(csv_field_is(out, 0, "precision", "double") &&
              csv_number(out, 0, "forward_error") < 1e-14,
          "%s", out);
    out = SUCCEEDS("spinsht solve " FIXTURES "/full-complex-100 --solver backsub,lsq")->out;
    CHECK(csv_field_is(out, 0, "rows", "3") && csv_field_is(out, 1, "rows", "9") &&
              csv_number(out, 1, "forward_error") < 1e-28,
          "%s", out);
}
