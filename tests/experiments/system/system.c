/* The exported systems, against the transforms' own matrices and Wigner's explicit sum. */
#include "experiments/system/system.h"

#include "experiments/system/rational.h"
#include "field/signal.h"
#include "tests/cli/harness.h"
#include "tests/support/oracle.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    BITS = 300
};

static system_order random_order(uint64_t *seed, int top)
{
    const int lmax = test_integer(seed, 0, top), spin = test_integer(seed, -lmax, lmax) / 2;
    return (system_order){lmax, spin, test_integer(seed, -lmax, lmax)};
}

static linear_system new_system(system_order o, mpfr_prec_t precision, mpfr_prec_t samples)
{
    const system_request request = {o,
                                    precision,
                                    samples,
                                    .seed = 7,
                                    .is_complex = true,
                                    .full = true,
                                    .engine = SPINSHT_OPTIONS_INIT};
    failure error = {0};
    linear_system s;
    REQUIRE(system_create(&s, &request, &error));
    return s;
}

/* N_l Δˡ(r,m) Δˡ(r,−s) */
static void oracle_entry(mpfr_ptr a, system_order o, int r, int l)
{
    MPFR_DECL_INIT(angle, BITS);
    MPFR_DECL_INIT(d, BITS);
    mpfr_set_zero(a, 1);
    if (abs(r) > l)
        return;
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_si_div(a, 2 * l + 1, angle, MPFR_RNDN);
    mpfr_sqrt(a, a, MPFR_RNDN);
    mpfr_div_2ui(a, a, 1, MPFR_RNDN);
    mpfr_div_2ui(angle, angle, 1, MPFR_RNDN);
    for (int i = 0; i < 2; i++) {
        oracle_wigner_d(d, l, r, i ? o.m : -o.spin, angle);
        mpfr_mul(a, a, d, MPFR_RNDN);
    }
}

TEST(entries_are_the_explicit_sums_rounded_once)
{
    uint64_t seed = 1;
    MPFR_DECL_INIT(a, BITS);
    for (int trial = 0; trial < 30; trial++) {
        const system_order o = random_order(&seed, 14);
        linear_system s = new_system(o, PRECISION_DOUBLE, PRECISION_UNSET);
        const int rows = 2 * o.lmax + 1, first = o.lmax + 1 - (int)s.matrix.columns;
        for (int i = 0; i < (int)s.matrix.values.count; i++) {
            oracle_entry(a, o, i % rows - o.lmax, first + i / rows);
            const double expected = mpfr_get_d(a, MPFR_RNDN);
            CHECK(numbers_get_double(&s.matrix.values, (size_t)i, PART_RE) ==
                      (fabs(expected) < 1e-80 ? 0 : expected),
                  "L = %d, s = %d, m = %d: entry %d", o.lmax, o.spin, o.m, i);
        }
        CHECK(numbers_get_double(&s.solution.values, 0, PART_IM) ==
                  signal_value(7, first, o.m, PART_IM),
              "the solution is not the test signal");
        system_destroy(&s);
    }
}

/* Row i of the inverse times column k of the triangle, where the column is walked from its foot. */
static void multiply(mpq_ptr sum, system_order o, int i, int k)
{
    mpq_t row[32], entry;
    rational_walk walk;
    rational_walk_inverse_row(&walk, o, i);
    for (int r = i; r <= k; r++) {
        mpq_init(row[r]);
        rational_walk_next(row[r], &walk);
    }
    rational_walk_clear(&walk);
    mpq_init(entry);
    rational_walk_column(&walk, o, k);
    mpq_set_ui(sum, 0, 1);
    for (int r = k; r >= i; r--) {
        rational_walk_next(entry, &walk);
        mpq_mul(entry, entry, row[r]);
        mpq_add(sum, sum, entry);
        mpq_clear(row[r]);
    }
    rational_walk_clear(&walk);
    mpq_clear(entry);
}

TEST(the_rational_inverse_is_exact)
{
    uint64_t seed = 2;
    mpq_t sum;
    mpq_init(sum);
    for (int trial = 0; trial < 40; trial++) {
        const system_order o = random_order(&seed, 31);
        for (int k = o.lmax + 1 - system_order_size(o); k <= o.lmax; k++)
            for (int i = o.lmax + 1 - system_order_size(o); i <= k; i++) {
                multiply(sum, o, i, k);
                CHECK(mpq_cmp_si(sum, i == k, 1) == 0, "s = %d, m = %d: (%d, %d)", o.spin, o.m, i,
                      k);
            }
    }
    mpq_clear(sum);
}

/* One order of a coefficient file, as a solution in Matrix Market. */
#define ORDER_AS_MARKET                                                                            \
    "awk -F, 'BEGIN { print \"%%%%MatrixMarket matrix array complex general\"; print %d, 1 } "     \
    "/^[0-9]/ && $2 == %d && $1 >= %d { print $3, $4 }'"

TEST(noisy_data_gives_what_the_triangular_transform_of_rounded_samples_gives)
{
    const system_order orders[] = {{9, 0, 6}, {8, 2, -3}, {8, -1, 5}, {7, 3, 2}};
    for (const system_order *o = orders; o < orders + 4; o++) {
        const int n = system_order_size(*o);
        SUCCEEDS("spinsht random -L %d -s %d -p 200 | spinsht inverse - | spinsht convert - -p 20 |"
                 "spinsht forward - -q -p 200 --method triangular |" ORDER_AS_MARKET "> x.mtx",
                 o->lmax, o->spin, n, o->m, o->lmax + 1 - n);
        SUCCEEDS("spinsht system -L %d -s %d -m %d -p 200 --complex --sample-precision 20 -o noisy",
                 o->lmax, o->spin, o->m);
        const char *out =
            SUCCEEDS("spinsht solve noisy/matrix.mtx noisy/rhs.mtx x.mtx -p 200")->out;
        CHECK(csv_number(out, 0, "forward_error") < 1e-18, "%s", out);
        out = SUCCEEDS("spinsht solve noisy")->out;
        CHECK(csv_number(out, 0, "forward_error") > 1e-8, "%s", out);
    }
}

/* L = 2, m = 0: P₀ = 1, P₁ = cos θ and P₂ = 1/4 + (3/4) cos 2θ. */
TEST(exact_files_hold_the_fractions)
{
    static const char *const files[][2] = {
        {"rational_numerator", "3 3 1 0 0 0 1 0 2 0 1 "},
        {"rational_denominator", "3 3 1 1 1 1 1 1 3 1 1 "},
        {"inverse_numerator", "3 3 1 0 0 0 1 0 -2 0 1 "},
        {"inverse_denominator", "3 3 1 1 1 1 1 1 3 1 1 "},
        {"scaling", "3 1 0.28209479177387814 0.24430125595145996 0.23654367393938999 "},
    };
    SUCCEEDS("spinsht system -L 2 -m 0 --exact -o exact");
    for (size_t i = 0; i < 5; i++) {
        const char *out = SUCCEEDS("grep -v %% exact/%s.mtx | tr '\\n' ' '", files[i][0])->out;
        CHECK(!strcmp(out, files[i][1]), "%s: %s", files[i][0], out);
    }
    SUCCEEDS("spinsht system -L 2 -m 1 --full --exact -o exact");
    const char *out = SUCCEEDS("grep -v %% exact/rational_numerator.mtx | tr '\\n' ' '")->out;
    CHECK(!strcmp(out, "5 2 0 1 0 -1 0 1 0 0 0 -1 "), "%s", out);
    WARNS("an earlier --exact", "spinsht system -L 3 -m 0 -o exact");
}

TEST(the_shipped_systems_are_what_their_commands_make)
{
    for (int full = 0; full < 2; full++)
        SUCCEEDS("d=\"$SOURCE/data/system-L50-m38%s\" && rm -rf again && "
                 "$(sed -n 's/^%% command: //p' \"$d/matrix.mtx\") -o again && "
                 "diff -r -I '^%% versions' \"$d\" again",
                 full ? "-full" : "");
}

TEST(digits_chooses_a_precision_that_suffices)
{
    const char *out =
        SUCCEEDS("spinsht system -L 60 -s 9 -m 40 --digits 20 -o d && spinsht solve d")->out;
    CHECK(csv_number(out, 0, "forward_error") < 1e-20 && csv_number(out, 0, "precision") < 200,
          "%s", out);
}

TEST(digits_are_not_promised_that_the_samples_lack)
{
    WARNS("samples have only 53",
          "spinsht system -L 50 -m 38 --sample-precision double --digits 10 -o few");
    const run_result *r = SUCCEEDS("spinsht system -L 50 -m 5 --sample-precision double --digits 7 "
                                   "-o enough && spinsht solve enough --solver backsub");
    CHECK(!*r->err && csv_number(r->out, 0, "forward_error") < 1e-7, "%s%s", r->out, r->err);
    WARNS("samples have only 24",
          "spinsht random -L 8 | spinsht inverse - | spinsht convert - -p 24 | "
          "spinsht system - -m 1 --digits 12 -o few_in_a_map");
}

/* A file of the test signal must give the very systems that its seed gives. */
TEST(a_users_coefficients_are_the_solution)
{
    static const char *const flags[] = {"", "-L 7 -p 100 --full --sample-precision 20"};
    SUCCEEDS("spinsht random -L 9 -s -2 --seed 5 -o f.csv");
    for (size_t i = 0; i < 2; i++)
        SUCCEEDS("spinsht system f.csv -m -3 %s -o own && "
                 "spinsht system %s -s -2 -m -3 --seed 5 --complex %s -o seeded && "
                 "diff -r -I '^%% command' -I '^%% seed' own seeded",
                 flags[i], i ? "" : "-L 9", flags[i]);
    const char *out = SUCCEEDS("spinsht random -L 9 --real | spinsht system - -m 6 -p 200 "
                               "--sample-precision 30 -o real && spinsht solve real")
                          ->out;
    CHECK(csv_number(out, 0, "forward_error") > 1e-10 && csv_number(out, 0, "forward_error") < 1e-5,
          "%s", out);
    FAILS(2, "L = 9 is below", "spinsht system f.csv -m 10 -o none");
    FAILS(2, "--seed is for", "spinsht system f.csv -m 1 --seed 2 -o none");
    FAILS(2, "describes a file", "spinsht system -L 4 -m 1 --grid mw -o none");
}

TEST(a_map_gives_the_right_side_of_its_coefficients_and_no_solution)
{
    static const char *const cases[][3] = {
        {"-s 2", "mcewen", "-3"}, {"-s -1", "cc", "5"}, {"--real", "fejer1", "3"}};
    for (size_t i = 0; i < 3; i++) {
        SUCCEEDS("spinsht random -L 7 %s -p 150 -o f.csv && "
                 "spinsht inverse f.csv --grid %s -o map.csv && "
                 "spinsht system f.csv -m %s --full -o of_f && "
                 "spinsht system map.csv -m %s --full -o of_map",
                 cases[i][0], cases[i][1], cases[i][2], cases[i][2]);
        static const char *const references[] = {"of_f/solution", "of_map/quadrature"};
        for (size_t k = 0; k < 2; k++) {
            const char *out = SUCCEEDS("spinsht solve of_map/matrix.mtx of_map/rhs.mtx %s.mtx "
                                       "--solver backsub,lsq",
                                       references[k])
                                  ->out;
            CHECK(csv_number(out, 0, "forward_error") < 1e-38 &&
                      csv_number(out, 1, "forward_error") < 1e-42,
                  "%s", out);
        }
    }
    CHECK(!scratch_exists("of_map/solution.mtx"), "a map has no known solution");
    FAILS(1, "would be taken for it", "spinsht system map.csv -m 1 -o of_f");
    WARNS("resolves degree 7", "spinsht system map.csv -L 5 -m 1 -o cut");
    const char *out = SUCCEEDS("spinsht system map.csv -m 3 --sample-precision 20 -o rough && "
                               "spinsht solve rough/matrix.mtx rough/rhs.mtx of_f/solution.mtx")
                          ->out;
    CHECK(csv_field_is(out, 0, "data_precision", "20") &&
              csv_number(out, 0, "forward_error") > 1e-9,
          "%s", out);
}

TEST(a_failed_export_leaves_the_folder_as_it_was)
{
    SUCCEEDS("spinsht system -L 3 -m 1 -o good && cp -r good copy");
    FAILS(1, "cannot write",
          "ulimit -f 8; spinsht system -L 40 -m 40 --full --exact -p 999 -o good");
    FAILS(1, "scaling.mtx: cannot write",
          "mkdir good/scaling.mtx; spinsht system -L 4 -m 1 --exact -o good");
    SUCCEEDS("rmdir good/scaling.mtx && diff -r good copy");
    FAILS(2, "L = 4 is below", "spinsht system -L 4 -m 5 -o none");
    FAILS(2, "-o", "spinsht system -L 4 -m 1");
    FAILS(1, "of memory", "spinsht system -L 46341 -m 0 -p 100000 -o none");
    FAILS(1, "of memory", "ulimit -t 5; spinsht system -L 20000 -m 10000 --digits 99999 -o none");
    FAILS(1, "Not a directory", "ulimit -t 5; spinsht system -L 3000 -m 0 -o good/rhs.mtx/a/b");
    CHECK(!scratch_exists("none"), "a refused export made its folder");
    WARNS("underflows double", "spinsht system -L 1100 -m 1099 -o tiny");
}
