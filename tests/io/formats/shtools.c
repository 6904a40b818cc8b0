#include "tests/io/formats/model_support.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

static const outcome *read_table(const char *text, normalisation norm, bool phase)
{
    read_options options = READ_OPTIONS_INIT;
    options.convention = (real_convention){norm, phase};
    return read_text(HOLDS_COEFFICIENTS, text, &options);
}

static bool near(spinsht_complex a, spinsht_complex b)
{
    return cabs(a - b) <= 1e-15 * cabs(b);
}

/* With Schmidt's harmonics, degree 1 is the field z C10 + x C11 + y S11, and by the definition of
 * Y_1m, z = √(4π/3) Y_10 and x ± iy = ∓√(8π/3) Y_1,±1. */
TEST(each_normalisation_and_phase_gives_the_dipole)
{
    static const char dipole[] = "1 0 2\n1 1 3 5\n";
    const double scale[] = {
        [NORM_4PI] = sqrt(3), [NORM_SCHMIDT] = 1, [NORM_ORTHO] = sqrt(0.75 / M_PI)};
    for (normalisation norm = NORM_4PI; norm <= NORM_ORTHO; norm++)
        for (int phase = 0; phase < 2; phase++) {
            const outcome *r = read_table(dipole, norm, phase);
            const double side = (phase ? -1 : 1) * scale[norm] * sqrt(2 * M_PI / 3);
            CHECK(near(flm_at(r, 1, 0), 2 * scale[norm] * sqrt(4 * M_PI / 3)) &&
                      near(flm_at(r, 1, 1), -side * (3 - 5 * I)) &&
                      near(flm_at(r, 1, -1), side * (3 + 5 * I)) && r->flm.real,
                  "norm %d, phase %d: %s", norm, phase, r->error.message);
        }
}

TEST(titles_constants_and_errors_are_passed_over)
{
    const char *const tables[] = {
        "n=2 of a model\n 3390.0 1998.0 1998.0 1999.6\n 2 0 1\n 2 2 3 -.4D1\n",
        "6.371e6, 3.986e14, 0.0, 2\n2, 0, 1, 0\n2, 2, 3, -4\n",
        "l m C S sigma C sigma S\n2 0 1 0 9 9\n2 2 3 -4 9 9\n", "S;C;m;l\n0;1;0;2\n-4;3;2;2\n",
        "2.0 0.0 1 0\n2.0 2.0 3 -4\n"};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        const outcome *r = read_table(tables[i], NORM_ORTHO, false);
        CHECK(r->flm.lmax == 2 && flm_at(r, 2, 0) == 1 &&
                  near(flm_at(r, 2, 2), (3 + 4 * I) / sqrt(2)),
              "%s: %s", tables[i], r->error.message);
    }
}

TEST(a_table_needs_its_norm_and_all_its_rows)
{
    const outcome *r = read_table("0 0 1 0\n", NORM_UNSET, false);
    CHECK(refused(r, "--norm 4pi|schmidt|ortho") && r->error.usage, "%s", r->error.message);
    CHECK(refused(read_table("1 0 1\n1 1 2\n", NORM_4PI, false), "f:2: S is missing"), "S");
    CHECK(refused(read_table("1 -1 1 2\n", NORM_4PI, false), "f:1: the order is -1"), "m < 0");
    char text[512] = "";
    for (int l = 0; l <= 6; l++)
        for (int m = 0; m <= l; m++) {
            (void)snprintf(text + strlen(text), sizeof text - strlen(text), "%d %d 1 0\n", l, m);
            r = read_table(text, NORM_4PI, false);
            CHECK(l > 4 && m < l ? refused(r, "cut short") : r->ok || l <= 4, "%d %d", l, m);
        }
}

static const outcome *read_below(const char *head)
{
    return read_table(edited("1 0 2.0 0.0\n1 1 3.0 4.0\n", "", head), NORM_ORTHO, false);
}

static bool is_dipole(const outcome *r)
{
    return r->flm.lmax == 1 && flm_at(r, 1, 0) == 2 && near(flm_at(r, 1, 1), (4 * I - 3) / sqrt(2));
}

TEST(constants_that_cannot_be_a_row_are_skipped_in_silence)
{
    const char *const heads[] = {"3.3960000000000000e+06, 4.2828372854187757e+13, 7.0e-05, 1\n",
                                 "1.0000000000000000e+00, 1.0000000000000000e+00, 0.0, 1\n",
                                 "6.3712000000000000e+06, 1\n",
                                 "1.738E+03, 4.9028E+03, 7.3E-05,  1,  1,  1, 0.0E+00, 0.0E+00\n",
                                 "3390.0 1998.0 1998.0 1999.6\n",
                                 "1738 4902 0 1\n",
                                 "398600441500000 6378136 1 1\n",
                                 "1 6378137 398600441500000\n",
                                 "3390 1\n",
                                 "3390 2000 2000 2001\n3393.5 1\n"};
    for (size_t i = 0; i < sizeof heads / sizeof *heads; i++) {
        const outcome *r = read_below(heads[i]);
        CHECK(is_dipole(r) && silent(r), "%s%s%s", heads[i], r->error.message, r->warning);
    }
}

TEST(constants_that_could_be_a_row_are_spoken_of)
{
    const char *const heads[] = {"3390 2000 2000 2001\n", "6371 0 0 1\n", "99999 1 1 1\n",
                                 "# l m C S\n470 62 0 1\n", "3390, 2000, 2000, 2001\n"};
    for (size_t i = 0; i < sizeof heads / sizeof *heads; i++) {
        const outcome *r = read_below(heads[i]);
        CHECK(is_dipole(r) && warned(r, "taken for constants"), "%s%s", heads[i], r->error.message);
    }
    const outcome *r = read_table("3 3 3390 42828\n2 0 1 0\n3 3 5 0\n", NORM_4PI, false);
    CHECK(has_cs(r, 3, 3, 5, 0) && warned(r, "f:1: this line is taken"), "lmax and mmax first");
    r = read_below("16 0 5 0\n");
    CHECK(flm_at(r, 16, 0) == 5 && warned(r, "f:1: this line is read as"), "%s", r->warning);
    CHECK(warned(read_table("250 200 2000 2001\n", NORM_4PI, false), "is read as"), "alone");
    CHECK(refused(read_below("1 2 3 4\n"), "f:1: |m| > l"), "a mistake is no line of constants");
}

TEST(rows_in_any_order_are_not_constants)
{
    const char *const tables[] = {"3 0 5 0\n1 0 2 0\n", "3 0 5 0\n2 0 1 0\n1 0 2 0\n",
                                  "201 0 1 0\n200 0 1 0\n3 0 5 0\n",
                                  "1 0 2 0\n250 0 1 0\n3 0 5 0\n"};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        const outcome *r = read_table(tables[i], NORM_ORTHO, false);
        CHECK(flm_at(r, 3, 0) == 5 && silent(r), "%s%s%s", tables[i], r->error.message, r->warning);
    }
}

static const outcome *read_orthonormal(const char *text)
{
    read_options options = READ_OPTIONS_INIT;
    options.convention.norm = NORM_ORTHO;
    return read_text(HOLDS_COEFFICIENTS, text, &options);
}

TEST(a_damaged_first_row_is_not_taken_for_constants)
{
    const char *const tables[] = {"0,0,#REF!,0\n1,0,2,0\n1,1,3,4\n",
                                  "0 0 ******** 0\n1 0 2 0\n1 1 3 4\n",
                                  "0.0 0.0 O.5 0\n1.0 0.0 2 0\n1.0 1.0 3 4\n"};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++)
        CHECK(refused(read_orthonormal(tables[i]), "f:1: C '"), "%s", tables[i]);
}

TEST(a_column_that_numbers_the_rows_is_not_the_degree)
{
    const char *const tables[] = {
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,0,1,0\n\"2\",1,0,2,0\n\"3\",1,1,3,4\n",
        "0 0 0 1.0 0.0\n1 1 0 2.0 0.0\n2 1 1 3.0 4.0\n"};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        const outcome *r = read_orthonormal(tables[i]);
        CHECK(r->flm.lmax == 1 && flm_at(r, 0, 0) == 1 && flm_at(r, 1, 0) == 2 &&
                  strstr(r->warning, "number the rows"),
              "%s%s", r->error.message, r->warning);
    }
    const outcome *r = read_orthonormal("0 0 1 0 0 0\n1 0 2 0 0 0\n2 0 3 0 0 0\n");
    CHECK(flm_at(r, 2, 0) == 3 && !*r->warning, "a zonal model: %s", r->warning);
}
