#include "tests/io/support.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

#define HEAD "The norm of this model is in its prose.\nmax_degree 2\nend_of_head ====\n"

static const outcome *read_model(const char *text, double epoch)
{
    read_options options = READ_OPTIONS_INIT;
    options.has_epoch = epoch > 0;
    options.epoch = epoch;
    return read_text(HOLDS_COEFFICIENTS, text, &options);
}

static bool has_c20(const outcome *r, double c20)
{
    return cabs(flm_at(r, 2, 0) / sqrt(4 * M_PI) - c20) < 1e-12 * fabs(c20);
}

TEST(time_variable_rows_are_applied_or_named)
{
    static const char model[] = HEAD "dot  2 0 .1D+02 0 0 0\ngfct 2 0 1.0D0 0 0 0 20000101\n"
                                     "acos 2 0 100 0 0 0 1.0\nasin 2 0 1000 0 0 0 2.0\n"
                                     "gfc 2 1 3 -.4D+01 0 0\ngfc 2 2 0 0 0 0\n";
    const outcome *r = read_model(model, 0);
    CHECK(has_c20(r, 1) && strstr(r->warning, "4 time-variable rows"), "%s", r->error.message);
    CHECK(cabs(flm_at(r, 2, 1) + sqrt(2 * M_PI) * (3 + 4 * I)) < 1e-14, "C21 and S21");
    r = read_model(model, 2002.5);
    CHECK(has_c20(r, 1 + 25 - 100 + 1000) && !*r->warning, "%s", r->error.message);
}

TEST(version_2_takes_the_interval_that_holds_the_epoch)
{
    static const char model[] =
        "format icgem2.0\n" HEAD "gfct 2 0 1 0 20000101.0000 20100101.0000\n"
        "trnd 2 0 1 0 20000101.0000 20100101.0000\n"
        "gfct 2 0 50 0 20100101.0000 20200101.0000\n"
        "trnd 2 0 -2 0 20100101.0000 20200101.0000\n";
    CHECK(has_c20(read_model(model, 2004), 5), "the first interval");
    CHECK(has_c20(read_model(model, 2010), 50), "the second's start");
    CHECK(has_c20(read_model(model, 2013), 44), "the second interval");
    CHECK(refused(read_model(model, 2021), "holds at the epoch"), "no interval");
    CHECK(refused(read_model(model, 0), "f:7: l = 2, m = 0 has values for several"), "no epoch");
}

/* P22 cos 2φ = 3 sin²θ cos 2φ, and Y_22 = √(15/32π) sin²θ exp(2iφ). */
TEST(an_unnormalised_model_is_scaled)
{
    const outcome *r = read_model("norm unnormalized\n" HEAD "gfc 2 0 1 0\ngfc 2 2 1 0\n", 0);
    CHECK(cabs(flm_at(r, 2, 2) - 1.5 / sqrt(15 / (32 * M_PI))) < 1e-14 && has_c20(r, 1 / sqrt(5)),
          "%s", r->error.message);
}

TEST(a_bad_model_names_its_line)
{
    const char *const cases[][2] = {
        {HEAD "gfc 0 0 1 0\n", "cut short"},
        {HEAD "gfc 3 0 1 0\n", "f:4: the degree 3 exceeds"},
        {HEAD "gfx 2 0 1 0\n", "f:4: the key 'gfx'"},
        {HEAD "gfc 2 1 1\n", "f:4: S is missing"},
        {HEAD "gfct 2 0 1 0 0 0\n", "f:4: a date or a period is missing"},
        {HEAD "gfct 2 0 1 0 20001301\n", "f:4: '20001301' is not a date"},
        {HEAD "gfc 2 0 1 0\ndot 2 0 1 0\n", "f:5: l = 2, m = 0 varies, but has no gfct"},
        {HEAD "gfc 2 0 1 0\ngfc 2 0 1 0\n", "f:5: duplicate"},
        {"norm schmidt\n" HEAD, "f:1: norm 'schmidt'"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_model(cases[i][0], 2010);
        CHECK(refused(r, cases[i][1]), "%s: %s", cases[i][1], r->error.message);
    }
}
