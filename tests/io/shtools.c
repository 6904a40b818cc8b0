#include "tests/io/support.h"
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
