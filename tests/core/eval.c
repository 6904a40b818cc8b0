#include "tests/core/fixture.h"

#include <stdio.h>
#include <string.h>

/* A row of data/reference/harmonics.csv. */
typedef struct {
    int spin, l, m;
    real *angles;
    cplx *value;
} harmonic;

static const char *next_field(char *line)
{
    const char *field = strtok(line, ",\n");
    REQUIRE(field != NULL);
    return field;
}

static harmonic parse_harmonic(char *line)
{
    harmonic h = {.angles = new_reals(2), .value = new_cplxs(1)};
    h.spin = (int)strtol(next_field(line), NULL, 10);
    h.l = (int)strtol(next_field(NULL), NULL, 10);
    h.m = (int)strtol(next_field(NULL), NULL, 10);
    real_from_text(h.angles, next_field(NULL));
    real_from_text(h.angles + 1, next_field(NULL));
    real_from_text(cplx_re(h.value), next_field(NULL));
    real_from_text(cplx_im(h.value), next_field(NULL));
    return h;
}

/* Rounding the angles moves the value by about l ulps. */
static void check_harmonic(harmonic h)
{
    cplx *flm = new_cplxs(flm_count(h.l)), *got = new_cplxs(1);
    real_set_si(cplx_re(flm + flm_index(h.l, h.m)), 1);
    REQUIRE(SPINSHT(eval)(got, flm, h.l, h.spin, h.angles, h.angles + 1, 1, NULL) == SPINSHT_OK);
    const double ulps = cplx_ulps(got, h.value, 1);
    CHECK(ulps <= 16 + 4 * h.l, "spin %d, l %d, m %d: %g ulps", h.spin, h.l, h.m, ulps);
    free(flm);
    free(got);
    free(h.angles);
    free(h.value);
}

TEST(all_reference_harmonics_match)
{
    FILE *file = fopen(SOURCE_DIR "/data/reference/harmonics.csv", "r");
    REQUIRE(file != NULL);
    char line[512];
    int rows = 0;
    while (fgets(line, sizeof line, file))
        if (line[0] != '#' && rows++ > 0)
            check_harmonic(parse_harmonic(line));
    (void)fclose(file);
    CHECK(rows == 16, "%d rows with the header", rows);
}

TEST(evaluation_on_a_grid_with_both_poles_matches_direct_sums)
{
    enum {
        LMAX = 6,
        NTHETA = 8,
        NPHI = 14,
        POINTS = NTHETA * NPHI
    };
    uint64_t seed = 2;
    const spinsht_options options = {sizeof options, SPINSHT_GRID_CC, .threads = 3};
    sht_plan *plan = new_plan(LMAX, -2, &options);
    cplx *flm = random_flm(LMAX, -2, &seed), *got = new_cplxs(POINTS);
    cplx *expected = direct_map(flm, LMAX, -2, &options, NTHETA, NPHI);
    real *axes = new_reals(NTHETA + NPHI), *theta = new_reals(POINTS), *phi = new_reals(POINTS);
    REQUIRE(SPINSHT(plan_angles)(plan, axes, axes + NTHETA) == SPINSHT_OK);
    for (size_t i = 0; i < POINTS; i++) {
        real_set(theta + i, axes + i / NPHI);
        real_set(phi + i, axes + NTHETA + i % NPHI);
    }
    REQUIRE(SPINSHT(eval)(got, flm, LMAX, -2, theta, phi, POINTS, &options) == SPINSHT_OK);
    CHECK(cplx_ulps(got, expected, POINTS) < 128, "%g ulps", cplx_ulps(got, expected, POINTS));
    SPINSHT(plan_destroy)(plan);
    free(flm);
    free(got);
    free(expected);
    free(axes);
    free(theta);
    free(phi);
}
