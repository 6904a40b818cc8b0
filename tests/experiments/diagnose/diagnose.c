#include "tests/cli/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double largest(const char *table, const char *column)
{
    double top = 0;
    for (size_t i = 0, rows = csv_rows(table); i < rows; i++)
        top = fmax(top, csv_number(table, i, column));
    return top;
}

static long number_after(const char *text, const char *words)
{
    const char *place = strstr(text, words);
    return place ? strtol(place + strlen(words), NULL, 10) : -1;
}

TEST(the_papers_example_fits_one_screen_and_blames_the_data)
{
    const char *screen = SUCCEEDS("spinsht diagnose -L 50 -m 38 --errors e.csv | tee screen")->out;
    CHECK(strstr(screen, "(l, m) = (38, 38)") &&
              strstr(screen, "1.3058e+16; with all rows, 1.11") &&
              strstr(screen, "Use --method quadrature"),
          "%s", screen);
    CHECK(labs(number_after(screen, "triangular method: ") - 108) <= 4, "%s", screen);
    SUCCEEDS("awk 'length > 80 || NR > 30 { exit 1 }' screen");
    const char *e = scratch_read("e.csv");
    CHECK(csv_rows(e) == 13 && largest(e, "samples") > 0.1 && largest(e, "fft") > 0.1 &&
              largest(e, "delta") < 0.01 && largest(e, "delta") > 1e-8 &&
              largest(e, "solve") < 0.01 && largest(e, "solve") > 1e-8 &&
              largest(e, "quadrature") < 1e-14,
          "%s", e);
}

/* The sweep rounds the samples of a whole transform, and shares no solver with the diagnosis. */
TEST(the_samples_stage_is_a_sweep_with_rounded_samples)
{
    static const char *const cases[][2] = {
        {"-L 17 --real", "double"}, {"-L 12 -s -3", "double"}, {"-L 10 -s 10", "90"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const double swept =
            csv_number(SUCCEEDS("spinsht sweep %s -p 300 --sample-precision %s --trials 1",
                                cases[i][0], cases[i][1])
                           ->out,
                       0, "err_max");
        SUCCEEDS("spinsht diagnose %s -p %s --errors e.csv", cases[i][0], cases[i][1]);
        const double staged = largest(scratch_read("e.csv"), "samples");
        CHECK(fabs(staged / swept - 1) < 1e-4, "%s: %g and %g", cases[i][0], staged, swept);
    }
}

TEST(every_stage_follows_the_precision_and_the_prediction_holds)
{
    static const char *const stages[] = {"samples", "fft", "delta", "solve", "error"};
    SUCCEEDS("spinsht diagnose -L 20 -s 2 -m -13 --errors low.csv && "
             "spinsht diagnose -L 20 -s 2 -m -13 -p 153 --errors high.csv");
    for (size_t i = 0; i < sizeof stages / sizeof *stages; i++) {
        const double low = largest(scratch_read("low.csv"), stages[i]);
        const double gained = log2(low / largest(scratch_read("high.csv"), stages[i]));
        CHECK(fabs(gained - 100) < 8, "%s gains %g bits", stages[i], gained);
    }
    const char *e = scratch_read("low.csv");
    CHECK(fabs(log10(largest(e, "error") / largest(e, "order_predicted"))) < 1.5, "%s", e);
}

TEST(the_bits_needed_give_the_digits)
{
    const long bits = number_after(SUCCEEDS("spinsht diagnose -L 24 -s 15 --digits 25")->out,
                                   "triangular method: ");
    const char *table =
        SUCCEEDS("spinsht sweep -L 24 -s 15 --trials 1 -p %ld,%ld", bits + 3, bits - 8)->out;
    CHECK(csv_number(table, 0, "err_max") < 1.5e-25 && csv_number(table, 1, "err_max") > 1.5e-25,
          "%ld bits: %s", bits, table);
}

TEST(a_maps_error_is_that_of_the_forward_command)
{
    const double error = csv_number(
        SUCCEEDS(
            "spinsht random -L 18 -s 1 -o f.csv && spinsht inverse f.csv --grid mwss -o map.csv "
            "&& spinsht forward map.csv --method triangular | spinsht compare f.csv -")
            ->out,
        0, "err_max");
    const char *screen = SUCCEEDS("spinsht diagnose map.csv --errors e.csv")->out;
    CHECK(strstr(screen, "L = 18, spin 1") && !strstr(screen, "above L"), "%s", screen);
    CHECK(fabs(largest(scratch_read("e.csv"), "error") / error - 1) < 1e-3, "%g", error);
    CHECK(strstr(SUCCEEDS("spinsht diagnose map.csv -p 200")->out,
                 "triangular  double      200 bits"),
          "more bits do not make the samples finer");
    CHECK(strstr(SUCCEEDS("spinsht diagnose f.csv -L 3 --digits 8")->out, "keeps the digits"),
          "a good result");
}

TEST(the_bits_needed_are_qualified_just_when_the_map_is_not_band_limited)
{
    static const struct {
        const char *arguments;
        bool qualified;
    } cases[] = {{"coarse.csv -L 6", true},
                 {"coarse.csv -L 6 -p 8", true},
                 {"fine.csv -L 6 -p double", true},
                 {"coarse.csv", false},
                 {"coarse.csv -p 8", false},
                 {"fine.csv -p double", false},
                 {"fine.csv", false},
                 {"tiny.csv", false}};
    SUCCEEDS("spinsht random -L 9 -o f.csv && spinsht inverse f.csv -o coarse.csv && "
             "spinsht inverse f.csv -p 400 -o fine.csv");
    scratch_write("tiny.csv", "l,m,re,im\n2,0,1e-320,0\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *screen = SUCCEEDS("spinsht diagnose %s", cases[i].arguments)->out;
        CHECK(!strstr(screen, "above L") == !cases[i].qualified &&
                  !strstr(screen, "  band-limited part only\n") == !cases[i].qualified &&
                  !strstr(screen, "for the map's") == !cases[i].qualified,
              "%s: %s", cases[i].arguments, screen);
    }
}

static void check_edge_cases(const char *file)
{
    static const char *const cases[] = {"-L 0", "-L 1 -s -1", "-L 6 -m -6 -p 2",
                                        "-L 5 --wigner exact", "-L 5 --wigner risbo -p 2000"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const run_result *r = SUCCEEDS("rm -f d.*; spinsht diagnose %s --plot d.svg", cases[i]);
        CHECK(!strstr(r->out, "nan") && !strstr(r->out, "inf") && scratch_exists(file), "%s: %s%s",
              cases[i], r->out, r->err);
    }
}

TEST(edge_cases_run)
{
    check_edge_cases("d.plot.csv");
}

TEST(edge_cases_are_drawn)
{
    NEEDS_PROGRAM("gnuplot");
    check_edge_cases("d.svg");
}

TEST(bad_diagnoses_are_refused)
{
    FAILS(2, "-L", "spinsht diagnose");
    FAILS(2, "beyond L", "spinsht diagnose -L 4 -m -5");
    FAILS(2, "|spin|", "spinsht diagnose -L 4 -s 5");
    FAILS(1, "of memory", "spinsht diagnose -L 46341");
    FAILS(1, "cannot write", "spinsht diagnose -L 4 --errors no/e.csv");
    scratch_write("zero.csv", "l,m,re,im\n2,0,0,0\n");
    FAILS(1, "is zero", "spinsht diagnose zero.csv");
    FAILS(2, "holds no map", "spinsht diagnose zero.csv --grid mw");
    FAILS(2, "--grid describes a file", "spinsht diagnose -L 4 --grid mw");
}
