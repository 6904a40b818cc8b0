/* GRACE's level 2, and GRGS. */
#include "tests/io/formats/model_support.h"
#include "tests/support/test.h"

#include <math.h>

static bool has_field(const outcome *r, double c10)
{
    return has_cs(r, 0, 0, 1, 0) && has_cs(r, 1, 0, c10, 0) && has_cs(r, 1, 1, 0.5, -0.125);
}

TEST(each_gravity_format_gives_the_same_field)
{
    const char *const toys[] = {GRACE_TOY, GRGS_TOY, ICGEM_TOY};
    for (size_t i = 0; i < sizeof toys / sizeof *toys; i++) {
        const outcome *r = read_model(toys[i], 2027);
        CHECK(silent(r) && cabs(flm_at(r, 0, 0) - 3.5449) < 1e-4 &&
                  cabs(flm_at(r, 1, 0) - 1.7725) < 1e-4 &&
                  cabs(flm_at(r, 1, 1) + 1.2533 + 0.3133 * I) < 1e-4,
              "format %zu: %s%s", i, r->error.message, r->warning);
        r = read_model(toys[i], 0);
        CHECK(has_field(r, toys[i] == ICGEM_TOY ? 0.125 : 0.25) && warned(r, "date, 2025, without"),
              "format %zu: %s", i, r->warning);
    }
}

TEST(a_monthly_grace_field_is_static)
{
    const outcome *r = read_model(GRACE_YAML_TOY, 0);
    CHECK(has_field(r, 0.5) && silent(r), "%s%s", r->error.message, r->warning);
    r = read_model(GRACE_YAML_TOY, 2027);
    CHECK(has_field(r, 0.5) && warned(r, "--epoch does not apply"), "%s", r->warning);
    r = read_model(edited(GRACE_TOY, "GRDOTA", "CALSDV"), 0);
    CHECK(has_field(r, 0.25) && silent(r), "calibrated errors are no term");
}

TEST(grace_states_its_normalisation)
{
    const char *const toys[] = {GRACE_TOY, GRACE_YAML_TOY};
    for (size_t i = 0; i < 2; i++)
        CHECK(has_gh(read_model(edited(toys[i], "fully normalized", "unnormalized"), 2027), 1, 1,
                     0.5, -0.125),
              "at degree 1 unnormalised harmonics are Schmidt's: header %zu", i);
}

TEST(grgs_applies_its_cycles_and_the_step_at_sumatra)
{
    const char *text = edited(GRGS_TOY, "  0  0 ",
                              "  1  0S1A 0.1E+01 0.0E+00\n  1  0C1A 0.2E+01 0.0E+00\n"
                              "  1  0S2A 0.4E+01 0.0E+00\n  1  0C2A-0.8E+01 0.0E+00\n"
                              "  1  0SUM 0.1E+03 0.0E+00\n  0  0 ");
    const double epochs[] = {2004.97, 2004.99, 2026.3};
    for (size_t i = 0; i < sizeof epochs / sizeof *epochs; i++) {
        const double t = round(100 * (epochs[i] - 2025)) / 100, a = 2 * M_PI * t;
        const outcome *r = read_model(text, epochs[i]);
        CHECK(silent(r) && has_field(r, 0.25 + t / 8 + sin(a) + 2 * cos(a) + 4 * sin(2 * a) -
                                            8 * cos(2 * a) + (i ? 0 : 100)),
              "%g: %s", epochs[i], r->error.message);
    }
    CHECK(warned(read_model(text, 0), "6 time-variable rows"), "all are counted");
}

TEST(grgs_columns_may_touch)
{
    const char *text =
        edited(GRGS_TOY, ":   1\n",
               ":100 Sigmas calibration factor : .5000E+01\n"
               "100100DOT-0.10000000000000E+01-0.20000000000000E+01 0.1E-10 0.1E-10 00\n"
               "100100   0.300000000000000E+010.500000000000000E+01 0.1E-10 0.1E-10 00\n"
               "100 99   -0.70000000000000D+00-.900000000000000D+00 0.1E-10 0.1E-10 00\n");
    const outcome *r = read_model(text, 2026);
    CHECK(has_cs(r, 100, 100, 2, 3) && has_cs(r, 100, 99, -0.7, -0.9), "%s", r->error.message);
}

TEST(a_bad_gravity_model_names_its_line)
{
    const char *const cases[][4] = {
        {GRACE_TOY, "GRDOTA", "GDRIFT", "f:6: the key 'GDRIFT'"},
        {GRACE_TOY, "20250101", "", "f:6: this GRDOTA row has no date"},
        {GRACE_TOY, "GRCOF2    1    0", "CMMNT", "f:6: l = 1, m = 0 varies, but has no GRCOF2"},
        {GRACE_TOY, "GRCOF2    1    1", "    1    1", "f:8: this row has no key"},
        {GRACE_TOY, "GRCOF2    1    1", "CMMNT", "stops before the order 1"},
        {GRACE_TOY, "GRCOF2    1    1", "GRCOF2    2    1", "f:8: the degree 2 exceeds"},
        {GRACE_TOY, "fully", "Schmidt", "f:4: the normalisation"},
        {GRACE_YAML_TOY, ": 1", ": 2", "stops before the degree 2"},
        {GRGS_TOY, "0DOT", "0S3A", "f:7: the key 'S3A'"},
        {GRGS_TOY, "2025.00", "", "f:7: this DOT row needs the REFERENCE DATE"},
        {GRGS_TOY, "  1  0   ", "  1  0DOT 0.1 0.0\n  1  0   ", "f:9: duplicate"},
        {GRGS_TOY, ":   1", ":   2", "stops before the degree 2"},
        {GRGS_TOY, ":   1", ":", "f:5: the highest degree"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_model(edited(cases[i][0], cases[i][1], cases[i][2]), 2027);
        CHECK(refused(r, cases[i][3]), "%s: %s", cases[i][3], r->error.message);
    }
}
