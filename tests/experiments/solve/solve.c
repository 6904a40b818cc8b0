/* The command, and what it shows of the paper's system. */
#include "tests/cli/harness.h"

#include <math.h>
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
    FAILS(1, "too large for double", "spinsht solve a.mtx b.mtx --lambda 1e400");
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

TEST(the_data_is_no_more_precise_than_its_source)
{
    const char *out = SUCCEEDS("spinsht solve " FIXTURES "/double-samples-200 --solver lsq")->out;
    CHECK(csv_field_is(out, 0, "precision", "200") &&
              csv_field_is(out, 0, "data_precision", "double"),
          "%s", out);
    static const char *const cases[][2] = {{"0.25", "256"},
                                           {"123456789", "256"},
                                           {"0.333333", "20"},
                                           {"3.333333333333333148e-01", "double"}};
    scratch_write("one.mtx", "%%MatrixMarket matrix array integer general\n1 1\n1\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        out = SUCCEEDS("sed 's/integer/real/; 3s/.*/%s/' one.mtx | spinsht solve one.mtx - -p 256",
                       cases[i][0])
                  ->out;
        CHECK(csv_field_is(out, 0, "data_precision", cases[i][1]), "%s: %s", cases[i][0], out);
    }
}

/* At m = L the condition number is 1, and yet the samples' errors grow by 2^L. */
TEST(errors_in_the_data_are_warned_of_without_the_true_solution)
{
    WARNS("rounding errors are multiplied by about 1e1",
          "spinsht system -L 50 -m 50 -p 256 --sample-precision double -o last && "
          "rm last/solution.mtx && spinsht solve last");
    WARNS("condition number is about 1e16",
          "d=data:system-L50-m38; spinsht solve $d/matrix.mtx $d/rhs.mtx --noise 1e-16");
    CHECK(!*SUCCEEDS("d=data:system-L50-m38-full; "
                     "spinsht solve $d/matrix.mtx $d/rhs.mtx --noise 1e-16,1e-3 --solver lsq")
                ->err,
          "a false alarm");
}

/* The expected errors are mpmath's, from the normal equations. */
TEST(extra_rows_lead_from_the_triangle_to_the_cure)
{
    static const double rows[] = {13, 21, 29, 37, 51, 51},
                        errors[] = {14.85, 6.496e-6, 3.014e-10, 4.88e-14, 5.926e-17, 5.926e-17};
    SUCCEEDS("spinsht system -L 50 -m 38 -p 256 --full --sample-precision double -o noisy");
    const char *out =
        SUCCEEDS("spinsht solve noisy --solver lsq,svd --extra-rows 0:24:8,38,99")->out;
    CHECK(csv_rows(out) == 12 && csv_number(out, 11, "extra_rows") == 99, "%s", out);
    for (size_t i = 0; i < 12; i++)
        CHECK(csv_number(out, i, "rows") == rows[i / 2] &&
                  fabs(csv_number(out, i, "forward_error") / errors[i / 2] - 1) < 1e-3,
              "row %zu of %s", i, out);
    out = WARNS("left out", "spinsht solve noisy --solver backsub,lsq --extra-rows 0,2")->out;
    CHECK(csv_rows(out) == 3, "%s", out);
    out = SUCCEEDS("grep -v '^%% ' noisy/matrix.mtx | spinsht solve - noisy/rhs.mtx --extra-rows 4")
              ->out;
    CHECK(csv_rows(out) == 3 && csv_number(out, 0, "rows") == 17, "%s", out);
    FAILS(1, "try --solver lsq", "spinsht solve noisy --solver backsub --extra-rows 2");
    FAILS(1, "system --full", "spinsht solve data:system-L50-m38 --extra-rows 0,2");
    SUCCEEDS("spinsht system -L 4 -m 0 -o whole && spinsht solve whole --extra-rows 2");
    FAILS(1, "not of that kind",
          "spinsht system -L 4 -m 1 -o s && spinsht solve s/rhs.mtx s/rhs.mtx --extra-rows 1");
}

/* For A = [1 1; 0 1; 1 0], b = (3, 1, 5) and λ = 2, (AᵀA + λ²I) x = Aᵀb gives x = (44, 16)/35. */
TEST(tikhonov_solves_the_damped_normal_equations)
{
    scratch_write("a.mtx", "%%MatrixMarket matrix array real general\n3 2\n1\n0\n1\n1\n1\n0\n");
    scratch_write("b.mtx", "%%MatrixMarket matrix array real general\n3 1\n105\n35\n175\n");
    scratch_write("x.mtx", "%%MatrixMarket matrix array real general\n2 1\n44\n16\n");
    const char *out =
        SUCCEEDS("spinsht solve a.mtx b.mtx x.mtx --solver tikhonov --lambda 2,0 -p double,200")
            ->out;
    CHECK(csv_number(out, 0, "forward_error") < 1e-15 &&
              csv_number(out, 2, "forward_error") < 1e-58 && csv_field_is(out, 1, "lambda", "0") &&
              csv_number(out, 1, "forward_error") > 2,
          "%s", out);
    out = SUCCEEDS("spinsht solve a.mtx b.mtx --solver tikhonov")->out;
    CHECK(fabs(csv_number(out, 0, "lambda") / (2 * 0x1p-52 * sqrt(3)) - 1) < 1e-3, "%s", out);
    CHECK(!strstr(SUCCEEDS("spinsht solve a.mtx b.mtx")->out, "tikhonov"), "it was not asked for");
    CHECK(strstr(SUCCEEDS("spinsht solve a.mtx b.mtx --lambda 1")->out, "\ntikhonov,"), "it was");
    WARNS("uses --lambda", "spinsht solve a.mtx b.mtx --lambda 1 --solver lsq");
}

TEST(lists_give_the_rows_of_their_single_values_and_a_file_for_each)
{
    const char *out =
        SUCCEEDS(
            "spinsht solve " FIXTURES "/full-complex-100 --solver lsq,tsvd,tikhonov "
            "--noise 1e-9:1e-5:x100,.1e-4 --data-precision 20,double -p 60,70,60 "
            "--cutoff 0:0.3:0.1 --lambda 1e-3,1 --extra-rows 0,1 --solutions all | tee all.csv")
            ->out;
    CHECK(strstr(out, ",status,extra_rows,noise,rounded_to,cutoff,lambda\n") &&
              csv_rows(out) == (size_t)3 * 2 * 2 * 2 * (1 + 4 + 2),
          "%.2000s", out);
    SUCCEEDS("test $(ls all | wc -l) = 168");
    out = SUCCEEDS(
              "spinsht solve " FIXTURES "/full-complex-100 --solver tsvd --noise 1e-7 "
              "--data-precision 20 -p 70 --cutoff 0.3 --extra-rows 1 --solutions one | tee one.csv")
              ->out;
    CHECK(strstr(out, ",status,extra_rows\n"), "%s", out);
    SUCCEEDS("grep -x \"$(tail -n 1 one.csv),1e-07,20,0.3,\" all.csv && diff -I '^%% command' "
             "one/tsvd.mtx "
             "all/tsvd_precision=70_extra_rows=1_noise=1e-07_rounded_to=20_cutoff=0.3.mtx");
    static const char *const bad[][2] = {{"1,", "takes numbers"},    {"1:2", "takes numbers"},
                                         {"nan", "takes numbers"},   {"0:1:x2", "does not rise"},
                                         {"1:2:0", "does not rise"}, {"2:1:1", "does not rise"},
                                         {"0:1:1e-30", "the limit"}};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        FAILS(2, bad[i][1], "spinsht solve data:system-L50-m38 --cutoff %s", bad[i][0]);
}

TEST(the_table_is_json_by_its_name_and_never_passes_for_an_array)
{
    SUCCEEDS("spinsht solve data:system-L50-m38 --solver backsub -o x.json");
    CHECK(strstr(scratch_read("x.json"), "{\"solver\": \"backsub\", \"rows\": 13,"), "%s",
          scratch_read("x.json"));
    CHECK(run("spinsht solve data:system-L50-m38 -o x.npy")->status != 0 &&
              !scratch_exists("x.npy"),
          "CSV was written as x.npy");
}
