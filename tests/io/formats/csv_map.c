#include "tests/io/support.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

/* A grid in degrees, laid out here and not by the code under test. */
typedef struct {
    int ntheta, nphi;
    double theta0, theta_step, phi0;
    int first_column, repeats; /* the columns run from first_column, and `repeats` past a turn */
    spinsht_grid kind;
} layout;

static double mark(int t, int p, int nphi)
{
    return 100 * t + (p % nphi + nphi) % nphi;
}

/* The rows come in steps of a large prime, which shuffles them. */
static const char *print_map(const layout *g, bool geographic, bool significant, int digits)
{
    static char text[1 << 17];
    FILE *stream = fmemopen(text, sizeof text, "w");
    REQUIRE(stream);
    (void)fputs(geographic ? "lat lon value\n" : "theta phi re\n", stream);
    const int width = g->nphi + g->repeats, count = g->ntheta * width;
    for (int i = 0; i < count; i++) {
        const int t = i * 7919 % count / width, p = i * 7919 % count % width + g->first_column;
        const double theta = g->theta0 + t * g->theta_step, phi = g->phi0 + 360.0 * p / g->nphi;
        const double angles[] = {geographic ? 90 - theta : theta * M_PI / 180,
                                 geographic ? phi : phi * M_PI / 180};
        for (int k = 0; k < 2; k++)
            (void)fprintf(stream, significant ? "%.*g " : "%.*f ", digits, angles[k]);
        (void)fprintf(stream, "%g\n", mark(t, p, g->nphi));
    }
    (void)fclose(stream);
    return text;
}

static bool read_as_laid_out(const outcome *r, const layout *g)
{
    const map_grid *grid = &r->map.grid;
    bool right = r->ok && grid->kind == g->kind && grid->ntheta == (size_t)g->ntheta &&
                 grid->nphi == (size_t)g->nphi &&
                 fabs(map_grid_phi0(grid) - g->phi0 * M_PI / 180) < 1e-15;
    for (int i = 0; right && i < g->ntheta * g->nphi; i++)
        right = sample_at(r, (size_t)(i / g->nphi), (size_t)(i % g->nphi)) ==
                mark(i / g->nphi, i, g->nphi);
    return right;
}

TEST(grids_are_recognised_however_they_are_printed)
{
    uint64_t seed = 4;
    for (int trial = 0; trial < 300; trial++) {
        const int n = test_integer(&seed, 2, 24), odd = 2 * n - 1, any = test_integer(&seed, n, 50);
        const layout grids[] = {
            {n, odd, 180.0 / odd, 360.0 / odd, 180.0 / odd, 0, 0, SPINSHT_GRID_MCEWEN},
            {n, odd, 180.0 / odd, 360.0 / odd, 0, 0, 0, SPINSHT_GRID_MW},
            {2 * n, odd, 45.0 / n, 90.0 / n, 0, 0, 0, SPINSHT_GRID_DH},
            {n, any, 0, 180.0 / (n - 1), 0, 0, 0, SPINSHT_GRID_CC},
            {n, any, 90.0 / n, 180.0 / n, 180.0 / any, 0, 0, SPINSHT_GRID_FEJER1}};
        layout g = grids[trial % 5];
        g.first_column = test_integer(&seed, -1, 0) * (g.nphi / 2);
        g.repeats = test_integer(&seed, 0, 1);
        const bool geographic = test_integer(&seed, 0, 1), significant = test_integer(&seed, 0, 1);
        const int digits = test_integer(&seed, significant ? 4 : geographic ? 1 : 3, 17);
        const outcome *r =
            read_text(HOLDS_MAP, print_map(&g, geographic, significant, digits), NULL);
        CHECK(read_as_laid_out(r, &g) && !*r->warning, "trial %d (%d x %d, %d digits): %s%s", trial,
              g.ntheta, g.nphi, digits, r->error.message, r->warning);
    }
}

TEST(any_first_longitude_is_kept_as_text)
{
    const layout g = {4, 8, 0, 60, 10.1, 0, 0, SPINSHT_GRID_CC};
    const outcome *r = read_text(HOLDS_MAP, print_map(&g, true, false, 1), NULL);
    CHECK(read_as_laid_out(r, &g) && !strcmp(r->map.grid.phi0, "10.1deg") && r->map.lmax == 2, "%s",
          r->error.message);
}

TEST(an_offset_that_could_be_rounding_gets_a_warning)
{
    const layout exact = {3, 72, 0, 90, 2, 0, 0, SPINSHT_GRID_CC};
    const outcome *r = read_text(HOLDS_MAP, print_map(&exact, true, false, 6), NULL);
    CHECK(read_as_laid_out(r, &exact) && strstr(r->warning, "2, may be exact or 2.5 rounded"), "%s",
          r->warning);
    const layout up = {3, 16, 0, 90, 11.3, 0, 0, SPINSHT_GRID_CC};
    r = read_text(HOLDS_MAP, print_map(&up, true, false, 1), NULL);
    CHECK(!strcmp(r->map.grid.phi0, "pi/16") && strstr(r->warning, "taken to be rounded"), "%s",
          r->warning);
}

TEST(coordinates_may_be_truncated)
{
    char text[4096];
    int length = 0;
    for (int t = 0; t < 8; t++)
        for (int p = 0; p < 14; p++)
            length += snprintf(text + length, sizeof text - (size_t)length, "%.2f %.2f %g\n",
                               trunc(36000.0 * p / 14) / 100, trunc(9000 - 18000.0 * t / 7) / 100,
                               mark(t, p, 14));
    const layout g = {8, 14, 0, 180.0 / 7, 0, 0, 0, SPINSHT_GRID_CC};
    const outcome *r = read_text(HOLDS_MAP, text, NULL);
    CHECK(read_as_laid_out(r, &g) && !*r->warning, "%s", r->error.message);
}

TEST(rings_from_the_north_pole_that_stop_a_step_short_are_shtools)
{
    const layout g = {12, 24, 0, 15, 0, 0, 0, SPINSHT_GRID_SHTOOLS};
    const outcome *r = read_text(HOLDS_MAP, print_map(&g, true, false, 2), NULL);
    CHECK(read_as_laid_out(r, &g) && r->map.lmax == 5, "%s", r->error.message);
}

TEST(other_grids_are_refused_for_what_they_lack)
{
    const struct {
        layout grid;
        const char *cause;
    } others[] = {
        {{11, 24, 15, 15, 0, 0, 0, SPINSHT_GRID_CC}, "11 rings, from 75 to -75, do not cover"},
        {{7, 24, 0, 15, 0, 0, 0, SPINSHT_GRID_CC}, "7 rings, from 90 to 0, do not cover"},
        {{12, 24, 180 * 0.75 / 12.5, 180 / 12.5, 0, 0, 0, SPINSHT_GRID_CC}, "--grid rings takes"},
        {{13, 24, 0, 15, 0, 0, -6, SPINSHT_GRID_CC}, "from 0 to 255, do not go once round"},
        {{24, 13, 0, 15, 0, 0, 0, SPINSHT_GRID_CC}, "Are the columns swapped?"},
        {{13, 24, 0.01, 15, 0, 0, 0, SPINSHT_GRID_CC}, "no known grid"}};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        const outcome *r = read_text(HOLDS_MAP, print_map(&others[i].grid, true, false, 2), NULL);
        CHECK(refused(r, others[i].cause), "%s: %s", others[i].cause, r->error.message);
    }
    const outcome *r = read_text(HOLDS_MAP, "0 90 1\n0 45 1\n0 -45 1\n0 -90 1\n", NULL);
    CHECK(refused(r,
                  "f:3: this is no known grid: the rings are not equally spaced, and there is none "
                  "between 45 and -45"),
          "%s", r->error.message);
}

#define FIVE "lon lat value\n0 45 1\n120 45 2\n240 45 3\n0 -45 4\n120 -45 5\n"

TEST(a_bad_sample_is_reported_with_its_place)
{
    const char *const cases[][2] = {
        {FIVE, "the sample at lat -45, lon 240 of its 2 x 3 grid is missing"},
        {FIVE "240 -45 NaN\n", "f:7: the sample 'NaN' at lat -45, lon 240 is not finite"},
        {FIVE "240 -45 -1.637499996e30\n",
         "f:7: the sample '-1.637499996e30' at lat -45, lon 240 is HEAL"},
        {FIVE "240 -45 9.96921e+36\n", "is netCDF's mark"},
        {FIVE "120 45 6\n", "f:7: the sample '6' at lat 45, lon 120 is a duplicate"},
        {FIVE "240 -54 6\n", "f:7: this is no known grid: the coordinate -54"},
        {"# ntheta: 3\n" FIVE "240 -45 6\n", "f:8: the file has 2 rings where 3 are expected"},
        {"# grid: cc\n" FIVE "240 -45 6\n", "those of the fejer1 grid, not of cc"},
        {"# phi0: 1deg\n" FIVE "240 -45 6\n", "f:3: the longitude 0 is not on"},
        {"# real: true\ntheta,phi,re,im\n3.1416,0,1,2\n", "f:3: the sample '2' at theta 3.1416"},
        {"theta,phi,re,im\n3.1416,0,1,-1.6375e30\n", "f:2: the sample '-1.6375e30' at theta"},
        {"l,m,re,im\n0,0,1,0\n", "f:1: these are coefficients"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_text(HOLDS_MAP, cases[i][0], NULL);
        CHECK(refused(r, cases[i][1]), "%s: %s", cases[i][1], r->error.message);
    }
}

TEST(a_repeated_column_that_differs_gets_a_warning)
{
    const outcome *r = read_text(HOLDS_MAP, FIVE "240 -45 6\n360 45 1\n360 -45 4.5\n", NULL);
    CHECK(sample_at(r, 1, 0) == 4 && strstr(r->warning, "up to 0.5"), "%s", r->warning);
}

TEST(a_grid_too_coarse_says_what_is_needed)
{
    read_options options = READ_OPTIONS_INIT;
    options.lmax = 4;
    const outcome *r = read_text(HOLDS_MAP, FIVE "240 -45 6\n", &options);
    CHECK(refused(r, "2 x 3 is too coarse for L = 4, which needs 5 x 9"), "%s", r->error.message);
}
