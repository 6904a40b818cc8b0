#include "tests/cli/harness.h"

#include <math.h>
#include <string.h>

#define NAMES                                                                                      \
    "earth timing errors coefficients matrix methods precision condition rows rate bounds inverse"

/* One number from the row of a figure's table that starts so. */
static double value(const char *figure, const char *start, const char *column)
{
    return csv_number(SUCCEEDS("grep -v '^#' bare/%s.csv | sed -n '1p;/^%s/p'", figure, start)->out,
                      0, column);
}

TEST(without_gnuplot_the_data_is_written_and_is_right)
{
    WARNS(
        "gnuplot is not installed",
        "program=$(command -v spinsht); mkdir tools; for t in sed ls rm mkdir; do "
        "ln -s $(command -v $t) tools; done; PATH=$PWD/tools \"$program\" reproduce -L 16 -o bare");
    SUCCEEDS("for f in " NAMES "; do test -s bare/$f.gp && test ! -e bare/$f.png && "
             "grep -q $f.csv bare/index.html || exit 1; done; ! grep -q '<img' bare/index.html");
    CHECK(fabs(value("condition", "50,0,38,", "cond2") / 1.3058e16 - 1) < 1e-4, "m = 38");
    CHECK(fabs(value("condition", "50,0,39,", "cond2") / 6.043e14 - 1) < 1e-3, "m = 39");
    CHECK(fabs(log10(value("errors", "16,", "err_max")) + 10) < 2, "the paper's error");
    CHECK(value("methods", "16,0,double,double,q", "err_max") < 16e-15, "quadrature");
    CHECK(value("inverse", "16,2,", "err_relrms") < 1e-14 &&
              value("inverse", "16,2,", "err_relrms") > 1e-17,
          "the inverse");
    /* √(77/4π) Δ(38,38) Δ(38,0) at l = 38, which is 2^−76 √(77 C(76,38)/4π) */
    const double corner = exp2(-76) * sqrt(77 * exp(lgamma(77) - 2 * lgamma(39)) / (4 * M_PI));
    CHECK(fabs(value("matrix", "38,38,", "abs") / corner - 1) < 1e-6, "the matrix");
    CHECK(value("matrix", "-38,38,", "abs") == value("matrix", "38,38,", "abs") &&
              value("matrix", "-50,50,", "abs") > 0,
          "the rows r < 0");
    /* At m = L the matrix is one column, √(33/4π) Δ(r,16) Δ(r,0), which at r = 16 and 14 is
     * 2^−32 √(33 C(32,16)/4π) times 1 and 16. */
    const double last = exp2(-32) * sqrt(33 * 601080390.0 / (4 * M_PI));
    CHECK(fabs(value("rows", "16,0,16,0,", "inv_norm2") * last - 1) < 1e-6 &&
              fabs(value("rows", "16,0,16,2,", "inv_norm2") * last * sqrt(257) - 1) < 1e-6,
          "extra rows");
    /* The first and the last ring of the torus, at the first longitude. */
    const double north = value("earth", "0.095200,0.095200", "even");
    CHECK(north < -500 && value("earth", "6.187986,0.095200", "even") == north &&
              value("earth", "6.187986,0.095200", "odd") == -north,
          "the extensions");
}

TEST(every_figure_is_drawn_without_complaint)
{
    NEEDS_PROGRAM("gnuplot");
    const run_result *r = SUCCEEDS("spinsht reproduce -q -L 16 -o 'a \"b`/c'");
    CHECK(!*r->err, "%s", r->err);
    SUCCEEDS("cd a*/c && for f in " NAMES "; do test $(wc -c < $f.png) -gt 5000 && "
             "grep -q \"src=.$f.png\" index.html || exit 1; done");
}

/* One pair of panels and one plot of errors, where the full set has six and two. */
TEST(a_reduced_set_has_no_empty_or_repeated_panel)
{
    NEEDS_PROGRAM("gnuplot");
    SUCCEEDS("spinsht reproduce -q -L 20 --format svg -o few");
    SUCCEEDS("grep -q 'viewBox=\"0 0 732 340\"' few/coefficients.svg");
    const char *titles = SUCCEEDS("grep -o 'L up to [0-9]*' few/errors.svg")->out;
    CHECK(!strcmp(titles, "L up to 16\n"), "%s", titles);
}

TEST(a_bad_folder_is_refused)
{
    FAILS(2, "-o", "spinsht reproduce");
    FAILS(1, "cannot create", "touch file; spinsht reproduce -L 16 -o file");
}
