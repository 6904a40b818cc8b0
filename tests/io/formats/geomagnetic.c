/* WMM, Geomag's blocks, IGRF's table and SHC. */
#include "tests/io/formats/model_support.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

static bool has_dipole(const outcome *r, double g10, double g11, double h11)
{
    return has_gh(r, 1, 0, g10, 0) && has_gh(r, 1, 1, g11, h11);
}

TEST(each_geomagnetic_format_gives_the_same_field)
{
    const char *const toys[] = {WMM_TOY, GEOMAG_TOY, IGRF_TOY, SHC_TOY};
    for (size_t i = 0; i < sizeof toys / sizeof *toys; i++) {
        const outcome *r = read_model(toys[i], 2027);
        CHECK(silent(r) && r->flm.real && r->flm.lmax == 1 &&
                  cabs(flm_at(r, 1, 0) + 2005.720) < 1e-3 &&
                  cabs(flm_at(r, 1, 1) - (274.968 + 665.713 * I)) < 1e-3,
              "format %zu: %s%s", i, r->error.message, r->warning);
        CHECK(has_dipole(read_model(toys[i], 2025), -1000, -200, 500), "format %zu at a date", i);
        CHECK(has_dipole(read_model(toys[i], 2030), -950, -175, 400), "format %zu at its end", i);
        CHECK(i == 0 || has_dipole(read_model(toys[i], 2021), -1080, -208, 548), "format %zu", i);
    }
}

TEST(without_an_epoch_the_date_taken_is_named)
{
    const outcome *r = read_model(WMM_TOY, 0);
    CHECK(has_dipole(r, -1000, -200, 500) && warned(r, "reference date, 2025,"), "%s", r->warning);
    r = read_model(GEOMAG_TOY, 0);
    CHECK(has_dipole(r, -1000, -200, 500) && warned(r, "last date, 2025;"), "%s", r->warning);
    r = read_model(IGRF_TOY, 0);
    CHECK(has_dipole(r, -1000, -200, 500) && warned(r, "last date, 2025;"), "%s", r->warning);
    r = read_model(SHC_TOY, 0);
    CHECK(has_dipole(r, -950, -175, 400) && warned(r, "last date, 2030;"), "%s", r->warning);
}

TEST(only_rates_extrapolate_and_with_a_warning)
{
    const char *const toys[] = {WMM_TOY, GEOMAG_TOY, IGRF_TOY};
    for (size_t i = 0; i < sizeof toys / sizeof *toys; i++) {
        const outcome *r = read_model(toys[i], 2035);
        CHECK(has_dipole(r, -900, -150, 300) && warned(r, "to 2030, and is extrapolated"), "%zu",
              i);
    }
    const outcome *r = read_model(WMM_TOY, 2024);
    CHECK(has_dipole(r, -1010, -205, 520) && warned(r, "valid from 2025"), "%s", r->warning);
    CHECK(refused(read_model(GEOMAG_TOY, 2019), "outside the model's dates"), "Geomag");
    CHECK(refused(read_model(IGRF_TOY, 2019), "f:3: the epoch 2019 is outside"), "IGRF");
    CHECK(refused(read_model(SHC_TOY, 2030.5), "dates, 2020 to 2030"), "SHC");
}

TEST(wmm_may_lack_its_nines_or_its_date)
{
    static const char bare[] = "2025.0 TOY 01/02/2025\n1 0 -1000 0 10 0\n1 1 -200 500 5 -20\n";
    const outcome *r = read_model(bare, 2027);
    CHECK(has_dipole(r, -980, -190, 460) && warned(r, "line of 9s"), "%s", r->error.message);
    read_options options = READ_OPTIONS_INIT;
    options.convention.norm = NORM_SCHMIDT;
    CHECK(has_dipole(read_text(HOLDS_COEFFICIENTS, bare, &options), -1000, -200, 500), "--norm");
    r = read_model(edited(WMM_TOY, "01/02/2025", ""), 2027);
    CHECK(has_dipole(r, -980, -190, 460) && silent(r), "no date: %s", r->error.message);
    r = read_model(edited(WMM_TOY, "", "2020 was another model\n"), 2027);
    CHECK(has_dipole(r, -980, -190, 460) && silent(r), "a title: %s", r->error.message);
    r = read_model("2025,TOY,45689,,,\n1,0,-1000,0,10,0\n1,1,-200,500,5,-20\n1E+48,,,,,\n", 2027);
    CHECK(has_dipole(r, -980, -190, 460) && silent(r), "a spreadsheet: %s", r->error.message);
}

TEST(other_tables_are_not_taken_for_models)
{
    const char *const tables[] = {
        "2025 solution\n1 0 2 0 0.1 0\n1 1 3 4 0.1 0.1\n",
        "2025 run 01/02/2025\nl m C S sigmaC sigmaS\n1 0 2 0 0.1 0\n1 1 3 4 0.1 0.1\n",
        "Reference date: 2025\nMaximal degree: 1\n1 0 2 0\n1 1 3 4\n", "1 1 3 4 1\n1 0 2\n"};
    read_options options = READ_OPTIONS_INIT;
    options.convention.norm = NORM_ORTHO;
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        const outcome *r = read_text(HOLDS_COEFFICIENTS, tables[i], &options);
        CHECK(silent(r) && flm_at(r, 1, 0) == 2, "%s: %s", tables[i], r->error.message);
    }
}

TEST(igrf_finds_its_column_of_rates)
{
    const char *const headings[] = {"2025-2030", "SV", "2030.0", "2025–30", "2025-30 note"};
    for (size_t i = 0; i < sizeof headings / sizeof *headings; i++)
        CHECK(
            has_dipole(read_model(edited(IGRF_TOY, "2025-30", headings[i]), 2027), -980, -190, 460),
            "%s", headings[i]);
    static const char rateless[] = "g/h n m 2020 2030\ng 1 0 1 2\ng 1 1 3 5\nh 1 1 7 0\n";
    CHECK(has_dipole(read_model(rateless, 2025), 1.5, 4, 3.5), "no rates");
    CHECK(refused(read_model(rateless, 2031), "outside the model's dates"), "after the last date");
    const outcome *r = read_model(edited(IGRF_TOY, "g 1 1", "#"), 2025);
    CHECK(has_dipole(r, -1000, 0, 500) && warned(r, "lacks 1 of the 3 rows"), "%s", r->warning);
}

TEST(shc_gives_h_in_two_ways_and_may_be_static_or_in_blocks)
{
    const outcome *r = read_model(edited(SHC_TOY, " 1 -1", " 1  1"), 2027);
    CHECK(has_dipole(r, -980, -190, 460) && silent(r), "repeated: %s", r->error.message);
    static const char crust[] = "2 2 1 1 0\n2005.0\n2 0 1\n2 1 2\n2 -1 3\n2 2 4\n2 -2 5\n";
    r = read_model(crust, 0);
    CHECK(has_gh(r, 2, 2, 4, 5) && flm_at(r, 1, 0) == 0 && silent(r), "%s", r->error.message);
    CHECK(warned(read_model(crust, 2027), "--epoch does not apply"), "static");
    char both[512];
    (void)snprintf(both, sizeof both, "%s%s", SHC_TOY, crust);
    r = read_model(both, 2027);
    CHECK(has_dipole(r, -980, -190, 460) && has_gh(r, 2, 1, 2, 3) && silent(r), "two blocks");
    r = read_model(edited(SHC_TOY, "3 2 1", "3 1 1"), 2027);
    CHECK(has_dipole(r, -1000, -200, 500) && silent(r), "order 1 is constant between dates");
}

/* A polynomial, to which each knot adds a truncated power. */
static double spline(double t, int order, const double *amplitudes)
{
    double value = 50 + 3 * t;
    for (int knot = 0; knot < 3; knot++)
        value += amplitudes[knot] * pow(fmax(t - knot, 0), order - 1);
    return value;
}

static const char *spline_file(int order, int step, const double *amplitudes)
{
    static char text[4096];
    const int dates = 3 * step + 1;
    int length = snprintf(text, sizeof text, "0 0 %d %d %d\n", dates, order, step);
    for (int row = 0; row < 2; row++)
        for (int i = 0; i < dates; i++) {
            const double t = round(1e6 * i / step) / 1e6;
            length += snprintf(
                text + length, sizeof text - (size_t)length, "%s%.15g%c", row && !i ? "0 0 " : "",
                row ? spline(t, order, amplitudes) : 2000 + t, i + 1 < dates ? ' ' : '\n');
        }
    return text;
}

TEST(shc_recovers_a_spline_of_any_order_from_its_samples)
{
    for (int order = 2; order <= 7; order++)
        for (int step = order - 1; step <= order + 1; step++) {
            const double amplitudes[] = {1 + sin(order + step), 2 * cos(order), -sin(step)};
            const char *text = spline_file(order, step, amplitudes);
            for (int k = 0; k <= 48; k++) {
                const outcome *r = read_model(text, 2000 + k / 16.0);
                CHECK(has_gh(r, 0, 0, spline(k / 16.0, order, amplitudes), 0) && silent(r),
                      "order %d, step %d, at %d/16: %s", order, step, k, r->error.message);
            }
        }
    const double one_piece[] = {1, 0, 0};
    const outcome *r = read_model(spline_file(4, 2, one_piece), 2001.25);
    CHECK(has_gh(r, 0, 0, spline(1.25, 4, one_piece), 0) && warned(r, "too few dates"), "%s",
          r->warning);
}

TEST(a_bad_geomagnetic_model_names_its_line)
{
    const char *const cases[][4] = {
        {WMM_TOY, "      -20.0", "", "f:3: 5 numbers where"},
        {WMM_TOY, "  1  1", "  1  0", "f:3: duplicate"},
        {WMM_TOY, "10.0", "1O.0", "f:2: C '1O.0' is not a number"},
        {WMM_TOY, "9\n", "9\n2 0 1 0 0 0\n", "f:5: a second model"},
        {WMM_TOY, "-1000.0", "-1,000.0", "thousands"},
        {WMM_TOY, "-1000.0", "-1000,5", "the decimal mark is ambiguous"},
        {GEOMAG_TOY, " 1  1   -210", "#", "f:4: the block of 2020 is cut short"},
        {GEOMAG_TOY, "2025.00  1  1", "2020.00  1  1", "f:4: the blocks' dates do not increase"},
        {IGRF_TOY, "-210.0", "", "f:5: 2 values where 3 are expected"},
        {IGRF_TOY, "-210.0", "NaN", "f:5: the value 'NaN' is not finite"},
        {IGRF_TOY, "h 1 1", "h 1 0", "f:6: there is no h of order 0"},
        {IGRF_TOY, "h 1 1", "x 1 1", "f:6: the row starts with 'x'"},
        {IGRF_TOY, "h 1 1", "g 1 1", "f:6: duplicate"},
        {IGRF_TOY, "h 1 1", "#", "cut short"},
        {IGRF_TOY, "2020.0", "2026.0", "f:3: the dates do not increase"},
        {SHC_TOY, "1 1 3", "1 1 4", "f:3: 3 dates where the header states 4"},
        {SHC_TOY, "1 1 3", "1 2 3", "it has 3 of the 8 rows"},
        {SHC_TOY, "3 2 1", "3 40 1", "f:2: the spline's order 40"},
        {SHC_TOY, " 1 -1", " 2 -1", "f:6: the degree 2 is outside"},
        {SHC_TOY, "400.0\n", "400.0\n2 0 1.5 1.5 1.5\n", "f:7: this row is beyond"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_model(edited(cases[i][0], cases[i][1], cases[i][2]), 2027);
        CHECK(refused(r, cases[i][3]), "%s: %s", cases[i][3], r->error.message);
    }
}
