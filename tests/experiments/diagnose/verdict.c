/* What diagnose claims, against coefficients that are known. */
#include "tests/cli/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    QUADRATURE_ROW = 3
};

static double key(const char *table, const char *name)
{
    const char *place = strstr(table, name);
    return place ? strtod(place + strlen(name) + strlen(": "), NULL) : NAN;
}

/* Samples an awk expression in x, y and z on the paper's grid. */
static void sample(const char *name, int lmax, const char *expression, const char *format)
{
    SUCCEEDS("awk -v L=%d 'BEGIN { pi = atan2(0, -1); print \"theta phi re\"; "
             "for (t = 0; t <= L; t++) for (p = 0; p <= 2 * L; p++) { "
             "a = pi * (2 * t + 1) / (2 * L + 1); b = pi * (2 * p + 1) / (2 * L + 1); "
             "x = sin(a) * cos(b); y = sin(a) * sin(b); z = cos(a); "
             "printf \"%%.17g %%.17g %s\\n\", a, b, %s } }' > %s",
             lmax, format, expression, name);
}

/* Quadrature's row against the error that it really has, and every row against `most` digits. */
static void check_claims(const char *map, const char *options, int most, const char *words)
{
    const double error = csv_number(
        SUCCEEDS("spinsht forward %s %s | spinsht compare true.csv -", map, options)->out, 0,
        "err_max");
    const char *table = SUCCEEDS("spinsht diagnose %s %s --format csv", map, options)->out;
    const double claimed = csv_number(table, QUADRATURE_ROW, "err_max");
    const double digits = log10(key(table, "largest_coefficient") / error);
    CHECK(claimed > error / 3 && claimed < error * 30, "%s: the error is %g\n%s", map, error,
          table);
    for (size_t row = 0; row < csv_rows(table); row++)
        CHECK(csv_number(table, row, "digits") <= fmin(most, digits + 0.5), "%s", table);
    CHECK(csv_rows(table) == 4 && strstr(table, words), "no '%s' in %s", words, table);
}

TEST(no_more_digits_are_claimed_than_the_samples_hold)
{
    SUCCEEDS("spinsht random -L 12 --real -o true.csv && "
             "spinsht inverse true.csv -p 200 -o exact.csv && "
             "spinsht convert exact.csv -p double -o double.csv && "
             "spinsht convert exact.csv -p single -o single.csv && "
             "spinsht convert exact.csv -p half -o half.csv && "
             "awk -F, 'BEGIN { print \"theta phi re\" } /^[0-9]/ "
             "{ printf \"%%s %%s %%.4e\\n\", $1, $2, $3 }' double.csv > printed.txt");
    check_claims("double.csv", "-p 113", 15, "The samples hold 53 bits");
    check_claims("single.csv", "-p double", 7, "triangular,24,double,");
    check_claims("half.csv", "-p double", 3, "cannot rule it out");
    check_claims("printed.txt", "", 5, "quadrature,17,double,");
}

TEST(aliasing_is_estimated_and_said_to_be_unknown)
{
    static const char *const fields[] = {"1 / (1.05 - x)", "1 / (1.05 - z)", "exp(9 * x * y)"};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
        sample("fine.txt", 100, fields[i], "%.17g");
        sample("map.txt", 16, fields[i], "%.17g");
        SUCCEEDS("spinsht forward fine.txt -L 16 -o true.csv");
        check_claims("map.txt", "", 4, "cannot be known");
    }
    sample("map.txt", 16, "cos(25 * z)", "%.17g");
    CHECK(strstr(SUCCEEDS("spinsht diagnose map.txt --format csv")->out,
                 "hold only if the field is band-limited"),
          "a zonal field that is sampled too coarsely");
}

TEST(what_a_finer_grid_resolves_is_not_taken_for_aliasing)
{
    SUCCEEDS("spinsht random -L 12 -o f.csv && spinsht inverse f.csv -o map.csv && "
             "spinsht convert f.csv -L 6 -o true.csv");
    check_claims("map.csv", "-L 6", 15, "no sign of aliasing");
}

static double fft_error(const char *options)
{
    const char *stage =
        strstr(SUCCEEDS("spinsht diagnose map.txt %s --format csv", options)->out, " fft,");
    return stage ? strtod(stage + strlen(" fft,"), NULL) : NAN;
}

/* The Fourier coefficients of a smooth field are tiny, so that only a DFT that rounds disturbs
 * them. */
TEST(the_fft_at_53_bits_errs_as_it_does_in_double)
{
    sample("map.txt", 20, "exp(x + y * z / 2)", "%.17g");
    const double in_double = fft_error("-p double");
    const double gap = log2(fft_error("-p 53") / in_double);
    const double single = log2(fft_error("-p single") / in_double);
    CHECK(fabs(gap) < 3 && fabs(single - 29) < 3, "%g and %g bits", gap, single);
}

TEST(rounded_samples_err_as_they_do_in_a_sweep)
{
    const double swept =
        csv_number(SUCCEEDS("spinsht sweep -L 12 -p 200 --sample-precision single --trials 1")->out,
                   0, "err_max");
    const char *table =
        SUCCEEDS("spinsht diagnose -L 12 -p 200 --sample-precision single --format csv")->out;
    CHECK(fabs(csv_number(table, 0, "err_max") / swept - 1) < 1e-4 &&
              csv_number(table, 0, "sample_precision") == 24 &&
              csv_number(table, QUADRATURE_ROW, "digits") == 7,
          "%g: %s", swept, table);
}

TEST(the_extension_chooses_the_reports_format)
{
    SUCCEEDS("spinsht diagnose -L 3 -o d.json --errors e.json && spinsht diagnose -L 3 -o d.csv && "
             "spinsht diagnose -L 3 -o d.txt && spinsht diagnose -L 3 --format text | cmp - d.txt");
    CHECK(strstr(scratch_read("d.json"), "\"rows\": [\n{\"method\": \"triangular\", "
                                         "\"sample_precision\": \"double\", \"precision\": "
                                         "\"double\", \"err_max\": "),
          "%s", scratch_read("d.json"));
    CHECK(strstr(scratch_read("e.json"), "{\"l\": 3, \"m\": -3, \"abs\": "), "the errors");
    CHECK(csv_rows(scratch_read("d.csv")) == 4, "%s", scratch_read("d.csv"));
    FAILS(2, "d.npy", "spinsht diagnose -L 3 -o d.npy");
    FAILS(2, "e.fits", "spinsht diagnose -L 3 --errors e.fits");
}
