/* Pictures of tables. What is drawn is read back from the blocks of the script. */
#include "tests/cli/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The number in a line and a column, both from 0, of a block of p.gp. */
static double in_block(const char *name, int line, int column)
{
    return strtod(SUCCEEDS("sed -n '/^$%s <</,/^END/p' p.gp | sed -n %dp | cut -d, -f%d", name,
                           line + 2, column + 1)
                      ->out,
                  NULL);
}

static bool starts_with(const char *file, const char *text)
{
    return !strncmp(scratch_read(file), text, strlen(text));
}

static const char ZERO[] = "l,m,re,im\n2,0,0,0\n";

TEST(a_heat_map_has_each_value_in_its_cell)
{
    SUCCEEDS("spinsht cond -L 32,2:16:x2 --digits 6 -o t.csv --plot p.svg");
    CHECK(starts_with("p.plot.csv", "L,spin,m,log10_cond2,inv_norm2\n32,0,0,"), "the data");
    uint64_t seed = 3;
    for (int trial = 0; trial < 8; trial++) {
        const int row = test_integer(&seed, 0, 4), lmax = 2 << row;
        const int m = test_integer(&seed, 0, lmax);
        const double norm = csv_number(SUCCEEDS("grep -e '^L,' -e '^%d,0,%d,' t.csv", lmax, m)->out,
                                       0, "inv_norm2");
        CHECK(fabs(in_block("cells1", row, m) - log10(norm)) < 1e-5, "L = %d, m = %d", lmax, m);
    }
    CHECK(in_block("cells1", 0, 3) == 3e38, "there is no case with m > L");
    CHECK(strstr(scratch_read("p.gp"), "\n2 0.000\n4 1.000\n8 2.000\n16 3.000\n32 4.000\n"),
          "the axis of L");
}

TEST(lines_run_along_the_longest_list)
{
    const double second =
        csv_number(SUCCEEDS("spinsht cond -L 8:14:1 -m 5,7 --plot p.svg")->out, 1, "log10_cond2");
    CHECK(starts_with("p.plot.csv", "L,spin,m,log10_cond2\n"), "the released columns");
    CHECK(strstr(scratch_read("p.gp"), "x_label = \"band limit L\"") &&
              strstr(scratch_read("p.gp"), "\nm = 5\nm = 7\nEND"),
          "the axis and the lines");
    CHECK(in_block("points", 9, 0) == 8 && fabs(in_block("points", 9, 1) - second) < 1e-6,
          "the second line's start");
}

/* At m = L the triangle is one number, √((2L+1) C(2L,L)/4π) 2^−2L. */
TEST(values_beyond_double_keep_their_size)
{
    SUCCEEDS("spinsht cond -L 1200 -m 1200 --plot p.svg --plot-column inv_norm2");
    const double entry =
        (log(2401 / (4 * M_PI)) + lgamma(2401) - 2 * lgamma(1201)) / 2 - 2400 * M_LN2;
    CHECK(fabs(in_block("points", 0, 1) + entry / M_LN10) < 1e-4, "%g", entry / M_LN10);
}

TEST(more_lists_give_panels_and_then_their_largest_value)
{
    SUCCEEDS("spinsht cond -L 4:8 -s 0:2 --plot p.svg --plot-column n");
    CHECK(in_block("cells1", 4, 0) == 9 && in_block("cells3", 4, 0) == 7, "n = L - |s| + 1");
    SUCCEEDS("spinsht cond -L 7:19 -m -6:7 -s -6:6 -p double --plot p.svg --plot-column n");
    CHECK(strstr(scratch_read("p.gp"), "the largest over spin") && in_block("cells1", 0, 6) == 8,
          "thirteen spins");
}

TEST(a_cell_of_a_long_list_has_the_largest_of_its_values)
{
    const char *table = SUCCEEDS("spinsht predict -L 900 --plot p.svg --plot-style heat-map")->out;
    const double rising = csv_number(table, 32, "log2_inv_norm2");
    const double falling =
        fmax(csv_number(table, 870, "log2_inv_norm2"), csv_number(table, 871, "log2_inv_norm2"));
    CHECK(strstr(scratch_read("p.gp"), "\nnx = 301\n"), "three orders in a cell");
    CHECK(in_block("cells1", 0, 10) == rising && in_block("cells1", 0, 290) == falling,
          "the cells");
}

TEST(each_layout_is_drawn_without_complaint)
{
    NEEDS_PROGRAM("gnuplot");
    scratch_write("zero.csv", ZERO);
    static const char *const cases[][2] = {
        {"cond -L 2:6 -s 0,1", ">spin = 1<"},
        {"cond -L 3 --plot-style heat-map --plot-column n", ">unknowns<"},
        {"cond -L 1:9 --plot-style lines --plot-column cond2_full", ">L = 9<"},
        {"cond -L 1020,1100 -m 1019,1020 -p double --plot-style heat-map --plot-column cond2",
         "overflow<"},
        {"sweep zero.csv -L 0:2 -p double,128 --plot-style heat-map", "zero<"},
        {"sweep -L 0:2 --method triangular,quadrature --plot-column bits_lost", ">quadrature<"},
        {"sweep -L 2,20 --sample-precision 24 --target-error 1e-5 --trials 1", ">none<"},
        {"predict -L 8 -s -4:4 -o t.json --plot-column rate", ">rate R"},
        {"diagnose -L 0", ">predicted<"},
        {"diagnose -L 0 -m 0", ">0<"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const run_result *r = SUCCEEDS("spinsht %s --plot p.svg", cases[i][0]);
        CHECK(!strstr(r->err, "\" line ") && strstr(scratch_read("p.svg"), cases[i][1]), "%s: %s",
              cases[i][0], r->err);
    }
}

TEST(a_table_without_a_finite_value_gets_one_warning_and_a_notice)
{
    NEEDS_PROGRAM("gnuplot");
    scratch_write("zero.csv", ZERO);
    static const char *const styles[] = {"lines", "heat-map"};
    for (size_t i = 0; i < 2; i++) {
        const char *err = WARNS("err_max is 0 in every row",
                                "spinsht sweep zero.csv --plot p.svg --plot-style %s", styles[i])
                              ->err;
        CHECK(strchr(err, '\n') == strrchr(err, '\n'), "%s", err);
        CHECK(strstr(scratch_read("p.svg"), "Nothing to draw"), "%s", styles[i]);
    }
}

TEST(a_view_that_cannot_be_had_is_refused_or_replaced)
{
    CHECK(
        !*FAILS(2, "choose from n, cond2,", "spinsht cond -L 4 --plot p.svg --plot-column L")->out,
        "it began");
    FAILS(2, "--plot-column needs --plot", "spinsht sweep -L 4 --plot-column err_rms");
    WARNS("it would have 34 lines",
          "spinsht cond -L 1:17 -s 0,1 -p double --plot p.svg --plot-style lines");
}
