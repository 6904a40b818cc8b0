/* The command. conditioning.c checks the figures themselves. */
#include "experiments/cond/conditioning.h"
#include "tests/cli/harness.h"

#include <math.h>
#include <string.h>

#define FIXTURES "\"$SOURCE/tests/experiments/cond/fixtures\""

TEST(the_papers_figure_belongs_to_the_next_order)
{
    const char *out = SUCCEEDS("spinsht cond -L 50 -m 38,39 --digits 5")->out;
    CHECK(strstr(out, "\nL,spin,m,n,cond2,cond1,condinf,skeel,inv_norm2,cond2_full,log10_cond2\n"
                      "50,0,38,13,1.3058e+16,1.6865e+16,1.6683e+16,8.9907e+11,1.7117e+18,"
                      "1.1098e+00,16.116\n50,0,39,12,6.0431e+14,"),
          "%s", out);
    out = WARNS("unconfirmed", "spinsht cond -L 50 -m 39 -p double --wigner risbo")->out;
    CHECK(fabs(csv_number(out, 0, "cond2") / 6.043e14 - 1) < 0.01, "%s", out);
    out = SUCCEEDS("spinsht cond -L 50 -m 38 -p 12")->out;
    CHECK(fabs(csv_number(out, 0, "cond2") / 1.30581474222e16 - 1) > 1e-5, "%s", out);
}

/* At m = L the triangle is the one number √((2L+1) C(2L,L)/4π) / 4^L. */
TEST(values_beyond_double_are_printed)
{
    const char *out = SUCCEEDS("spinsht cond -L 2000 -m 2000")->out;
    CHECK(strstr(out, "\n2000,0,2000,1,1.00000000000e+00,") && strstr(out, "e+601,") &&
              strstr(out, "e+00,0\n"),
          "%s", out);
    out = SUCCEEDS("spinsht cond -L 1100 -m 1099 -p double --format json")->out;
    CHECK(strstr(out, "\"inv_norm2\": null"), "%s", out);
}

TEST(lists_give_every_valid_combination_for_any_thread_count)
{
    const char *out = WARNS("2 of 20 cases", "spinsht cond -L 1,7 -s 0,-2 -j 1 | tee one")->out;
    CHECK(csv_rows(out) == 18 && csv_number(out, 17, "spin") == -2 && csv_number(out, 17, "m") == 7,
          "%s", out);
    SUCCEEDS("spinsht cond -L 1,7 -s 0,-2 -j 5 | cmp - one");
}

TEST(extra_rows_add_a_column_and_are_resumed)
{
    const char *out = SUCCEEDS("spinsht cond -L 50 -m 38,39 --extra-rows 0,24 --digits 5")->out;
    CHECK(strstr(out,
                 ",log10_cond2,extra_rows\n50,0,38,13,1.3058e+16,1.6865e+16,1.6683e+16,"
                 "8.9907e+11,1.7117e+18,1.1098e+00,16.116,0\n50,0,38,13,1.2484e+04,2.2767e+04,") &&
              csv_number(out, 3, "m") == 39 && csv_number(out, 3, "extra_rows") == 24,
          "%s", out);
    static const char *const formats[] = {"csv", "json"};
    for (size_t i = 0; i < 2; i++) {
        SUCCEEDS("set -- cond -L 12 -m 11 --format %s; spinsht \"$@\" --extra-rows 14,4 -o k && "
                 "sed -i 's/2.011347/7.000000/' k && spinsht \"$@\" --extra-rows 1,4,14 --resume "
                 "-o k && "
                 "spinsht \"$@\" --extra-rows 1,4,14 | sed 's/2.011347/7.000000/' | "
                 "diff -I command - k && grep 7.000000 k",
                 formats[i]);
        FAILS(1, "cannot resume", "spinsht cond -L 12 -m 11 --format %s --resume -o k", formats[i]);
    }
    FAILS(2, "--extra-rows takes", "spinsht cond -L 4 --extra-rows -1");
}

TEST(tables_of_the_first_release_are_resumed)
{
    static const char *const formats[] = {"csv", "json"};
    for (size_t i = 0; i < 2; i++) {
        SUCCEEDS("sed 's/3.026130/7.000000/' " FIXTURES "/cond.%s > c.%s && "
                 "spinsht cond -L 2,3 -s 1 --resume -o c.%s",
                 formats[i], formats[i], formats[i]);
        const char *out = SUCCEEDS("grep -c 'e+00' c.%s; grep -c 7.000000 c.%s; tail -n 3 c.%s",
                                   formats[i], formats[i], formats[i])
                              ->out;
        CHECK(!strncmp(out, "7\n1\n", 4) && (i == 0 || strstr(out, ": 0}\n]\n}\n")), "%s", out);
        FAILS(1, "cannot resume", "spinsht cond -L 2,3 -s 1 --digits 9 --resume -o c.%s",
              formats[i]);
    }
}

TEST(a_damaged_row_is_refused_and_an_overflowed_one_is_kept)
{
    static const char *const formats[] = {"csv", "json"};
    for (size_t i = 0; i < 2; i++) {
        FAILS(1, "is damaged",
              "sed 's/3.026130/oops/' " FIXTURES "/cond.%s > damaged && "
              "spinsht cond -L 2,3 -s 1 --format %s --resume -o damaged",
              formats[i], formats[i]);
        SUCCEEDS("set -- cond -L 1100 -m 1099 -p double --format %s -o big; spinsht \"$@\" && "
                 "grep -E 'inf,|nan|null' big > row && spinsht \"$@\" --resume && grep -Ff row big",
                 formats[i]);
    }
}

TEST(a_plot_keeps_its_data_and_its_name_stays_text)
{
    const char *out =
        SUCCEEDS("spinsht cond -L 8 -m 5,6 --digits 4 --format json --plot '\"`é\xff.svg'")->out;
    CHECK(strstr(out, "--plot '\\u0022`é\\u00ff.svg'"), "%s", out);
    CHECK(strstr(scratch_read("\"`é\xff.plot.csv"), "\n8,0,6,1.752\n"), "%s",
          scratch_read("\"`é\xff.plot.csv"));
}

TEST(a_plot_has_named_lines_or_colours_or_a_notice)
{
    NEEDS_PROGRAM("gnuplot");
    static const char *const cases[][2] = {{"-L 4,6 -s 0,-1", ">L = 6, spin = -1<"},
                                           {"-L 4:6 -m 3", ">spin = 0, m = 3<"},
                                           {"-L 1:17", ">band limit L<"},
                                           {"-L 1100 -m 1099 -p double", "Nothing to draw"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        SUCCEEDS("spinsht cond %s --plot c.svg", cases[i][0]);
        CHECK(strstr(scratch_read("c.svg"), cases[i][1]), "%s", cases[i][0]);
    }
}

TEST(impossible_requests_are_refused)
{
    FAILS(2, "-L", "spinsht cond");
    FAILS(2, "L must be at least", "spinsht cond -L 4 -m 5");
    FAILS(2, "the limit is", "spinsht cond -L 0:100000");
    FAILS(2, "needs --precision", "spinsht cond -L 4 --wigner risbo");
    FAILS(2, ".png or .svg", "spinsht cond -L 4 --plot x.jpg");
    FAILS(1, "L = 46341, spin 1, m = 1 needs about",
          "spinsht cond -L 46341 -s 1 -m 1 --digits 9999");
}

/* The library would refuse too, but without the estimate. */
TEST(the_estimate_in_double_is_not_below_the_librarys)
{
    const conditioning_method method = {.precision = PRECISION_DOUBLE};
    const double entries = 2000.0 * 2000 / 2; /* in a triangle, of which it holds six */
    const double bytes = conditioning_memory((system_order){2000, 1, 1}, &method);
    CHECK(bytes > 5 * entries * sizeof(double), "%g", bytes / entries / sizeof(double));
}
