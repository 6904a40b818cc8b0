#include "tests/io/formats/model_support.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

#define HEAD "The norm of this model is in its prose.\nmax_degree 2\nend_of_head ====\n"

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

/* Half a period after t0, C = 1 − 0.5. */
TEST(a_remark_may_follow_a_row)
{
    const char *const cases[][3] = {
        {"", "20200101", "1.0 since 2002"},
        {"", "20200101 (a, b; \"c)", "1.0 2002"},
        {"", "0.1 0.1 20200101 or 20210101", "0.1 0.1 1.0 see 3,5"},
        {"errors no\n", "20200101 7", "1.0 2002 2003"},
        {"errors formal\n", "0.1 0.1 20200101", "0.1 0.1 1.0 2002 2003"},
        {"errors calibrated_and_formal\n", "2 2 3 3 20200101", "2 2 3 3 1.0 2"},
        {"errors no\n", "0.1 0.1 20200101", "0.1 0.1 1.0"},
        {"errors formal\n", "20200101", "1.0"},
        {"format icgem2.0\n", "20200101.0000 20210101.0000 3 4",
         "20200101.0000 20210101.0000 1.0 2002 2003"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char text[256];
        (void)snprintf(text, sizeof text,
                       "%send_of_head\ngfct 0 0 1.0 0.0 %s\nacos 0 0 0.5 0.0 %s\n", cases[i][0],
                       cases[i][1], cases[i][2]);
        const outcome *r = read_model(text, 2020.5);
        CHECK(has_cs(r, 0, 0, 0.5, 0) && silent(r), "%s%s%s", text, r->error.message, r->warning);
    }
    CHECK(warned(read_model("end_of_head\ngfct 0 0 1 0 20200101\nacos 0 0 1 0 1.0 2 3\n", 2020.5),
                 "f:3: this row has more numbers"),
          "nothing says whether these are errors");
}

TEST(prose_sets_no_keyword)
{
    const char *const heads[] = {
        "An older release had the\nnorm unnormalized, but this one has not.\nbegin_of_head\n",
        "norm schmidt\nmax_degree 360\nformat icgem2.0\nerrors formal\nbegin_of_head ====\n",
        "norm fully_normalized\nnorm unnormalized was used once\nmax_degree 7 was too low\n"};
    for (size_t i = 0; i < sizeof heads / sizeof *heads; i++) {
        const outcome *r = read_model(edited(ICGEM_TOY, "begin_of_head\n", heads[i]), 2027);
        CHECK(has_cs(r, 1, 0, 0.5, 0) && silent(r), "%s%s", heads[i], r->error.message);
    }
    const outcome *r =
        read_model(edited(ICGEM_TOY, "errors", "norm unnormalized (yes)\nerrors"), 2027);
    CHECK(has_gh(r, 1, 0, 0.5, 0) && warned(r, "f:3: this line is taken"), "%s", r->warning);
}

TEST(a_line_without_a_key_is_a_comment_unless_it_is_a_row)
{
    const char *const comments[] = {"comment the mean follows\ngfc ", "key L M C S\ngfc ",
                                    "=====\ngfc ", "2002 was 1,5 times \"better\ngfc "};
    for (size_t i = 0; i < sizeof comments / sizeof *comments; i++) {
        const outcome *r = read_model(edited(ICGEM_TOY, "gfc ", comments[i]), 2027);
        CHECK(has_cs(r, 0, 0, 1, 0) && silent(r), "%s: %s", comments[i], r->error.message);
    }
    const char *const cases[][3] = {
        {"gfc ", "", "f:5: the key '0'"},
        {"-0.125\n", "-0.125\nac", "f:10: the file is cut short at 'ac'"},
        {"acos", "trnd", "f:8: duplicate"},
        {"0.000 0.5", "0.000 20250101 20300101 0.5", "does not say 'format icgem2.0'"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_model(edited(ICGEM_TOY, cases[i][0], cases[i][1]), 2027);
        CHECK(refused(r, cases[i][2]), "%s: %s", cases[i][2], r->error.message);
    }
}

TEST(a_small_model_that_stops_within_its_last_degree_gets_a_warning)
{
    const outcome *r = read_model(HEAD "gfc 2 0 1 0\ngfc 2 1 1 1\n", 0);
    CHECK(has_c20(r, 1) && warned(r, "stops at order 1 of degree 2"), "%s", r->warning);
}

/* 2 July is halfway through 2020. */
TEST(a_phase_that_depends_on_the_reading_gets_a_warning)
{
    static const char model[] = "format icgem2.0\nend_of_head\n"
                                "gfct 0 0 2 0 20200101.0000 20200702.0000\n"
                                "acos 0 0 1 0 20200101.0000 20200702.0000 1.0\n"
                                "gfct 0 0 2 0 20200702.0000 20220101.0000\n"
                                "acos 0 0 1 0 20200702.0000 20220101.0000 1.0\n";
    const outcome *r = read_model(model, 2020);
    CHECK(has_cs(r, 0, 0, 3, 0) && silent(r), "from 1 January: %s", r->warning);
    r = read_model(model, 2021);
    CHECK(has_cs(r, 0, 0, 1, 0) && warned(r, "f:6: the phase") && warned(r, "by 180 degrees"), "%s",
          r->warning);
    r = read_model(edited(model, "20220101.0000 1.0", "20220101.0000 0.5"), 2021);
    CHECK(has_cs(r, 0, 0, 3, 0) && silent(r), "a whole period from 1 January: %s", r->warning);
}

TEST(a_header_written_loosely_is_applied_or_spoken_of)
{
    const char *const models[] = {"norm: unnormalized\nend_of_head\ngfc 1 0 1.0 0.0\n",
                                  "norm = unnormalized\nend_of_head\ngfc 1 0 1.0 0.0\n"};
    for (size_t i = 0; i < sizeof models / sizeof *models; i++)
        CHECK(cabs(flm_at(read_text(HOLDS_COEFFICIENTS, models[i], NULL), 1, 0) -
                   sqrt(4 * M_PI / 3)) < 1e-15,
              "%s", models[i]);
    read_options options = READ_OPTIONS_INIT;
    options.has_epoch = true;
    options.epoch = 2020.5;
    const outcome *r = read_text(
        HOLDS_COEFFICIENTS,
        "errors no\nend_of_head\ngfct 0 0 1.0 0.0 20200101\nacos 0 0 0.5 0.0 0.1 0.1 1.0\n",
        &options);
    CHECK(strstr(r->warning, "f:4: this row has more numbers"), "%s%s", r->error.message,
          r->warning);
}
