/* Coordinates that were computed from a rounded step, and so drift away from their grid. */
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int count;
    double first, step;
} spacing;

static const spacing TWO_RINGS = {2, -45, 90}, THREE_COLUMNS = {3, 0, 120};

/* Each sample is 10000 times its row in the file's axes, plus its column. */
static const outcome *read_axes(spacing lat, spacing lon, int digits)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    REQUIRE(stream);
    for (int t = 0; t < lat.count; t++)
        for (int p = 0; p < lon.count; p++)
            (void)fprintf(stream, "%.*g %.*g %d\n", digits, lon.first + p * lon.step, digits,
                          lat.first + t * lat.step, 10000 * t + p);
    (void)fclose(stream);
    const outcome *r = read_text(HOLDS_MAP, text, NULL);
    free(text);
    return r;
}

/* `west` is the true first longitude, in degrees. A printed one may be kept as it is. */
static bool is_placed(const outcome *r, spacing lat, spacing lon, double west)
{
    const map_grid *grid = &r->map.grid;
    if (!r->ok || *r->warning || grid->ntheta != (size_t)lat.count ||
        grid->nphi != (size_t)lon.count)
        return false;
    const double steps = (west / 360 - map_grid_phi0(grid) / (2 * M_PI)) * lon.count;
    bool right = fabs(steps - round(steps)) * 360 / lon.count < 5e-5;
    for (int i = 0; i < lat.count * lon.count; i++) {
        const int t = i / lon.count, p = i % lon.count;
        const long column = (lround(steps) + p + lon.count) % lon.count;
        right = right && sample_at(r, (size_t)(lat.count - 1 - t), (size_t)column) == 10000 * t + p;
    }
    return right;
}

static double rounded(double value, int decimals, bool down)
{
    return (down ? floor : round)(value * pow(10, decimals)) / pow(10, decimals);
}

TEST(a_rounded_step_gives_the_even_grid)
{
    uint64_t seed = 18;
    for (int trial = 0; trial < 200; trial++) {
        const int n = test_integer(&seed, 3, 120), decimals = test_integer(&seed, 4, 6);
        const bool down = test_integer(&seed, 0, 1), centred = test_integer(&seed, 0, 1);
        const double west = (centred ? 180.0 / n : 0) - 180 * test_integer(&seed, 0, n % 2 == 0);
        const spacing lon = {n, rounded(west, decimals, false), rounded(360.0 / n, decimals, down)};
        const outcome *r = read_axes(TWO_RINGS, lon, 12);
        CHECK(is_placed(r, TWO_RINGS, lon, west), "%d columns, %d decimals: %s%s", n, decimals,
              r->error.message, r->warning);
        const double step = 180.0 / (centred ? n : n - 1);
        const spacing lat = {n, rounded(centred ? step / 2 - 90 : -90, decimals, false),
                             rounded(step, decimals, down)};
        r = read_axes(lat, THREE_COLUMNS, 12);
        CHECK(is_placed(r, lat, THREE_COLUMNS, 0) &&
                  (map_grid_theta(&r->map.grid, 0) > 0) == centred,
              "%d rings, %d decimals: %s%s", n, decimals, r->error.message, r->warning);
    }
}

/* The axes of the ETOPO40 and ETOPO5 files that come with NOAA's Ferret. */
TEST(ferrets_axes_are_recognised)
{
    const spacing eleven = {11, 0, 32.7273}, lon40 = {540, 20.333333, 0.666667};
    const spacing lat40 = {270, -89.666667, 0.666667}, lon5 = {4320, 0, 359.92 / 4319};
    for (int digits = 7; digits <= 17; digits += 5) {
        CHECK(is_placed(read_axes(TWO_RINGS, eleven, digits), TWO_RINGS, eleven, 0), "%d", digits);
        CHECK(is_placed(read_axes(TWO_RINGS, lon40, digits), TWO_RINGS, lon40, 61.0 / 3), "%d",
              digits);
        CHECK(is_placed(read_axes(lat40, THREE_COLUMNS, digits), lat40, THREE_COLUMNS, 0), "%d",
              digits);
        CHECK(is_placed(read_axes(TWO_RINGS, lon5, digits), TWO_RINGS, lon5, 0), "%d", digits);
    }
}

TEST(even_steps_that_no_rounding_explains_are_refused)
{
    const spacing rings[] = {
        {181, -89.9, 179.8 / 180}, {181, -89.99, 179.98 / 180}, {100, -89, 178.0 / 99}};
    for (size_t i = 0; i < sizeof rings / sizeof *rings; i++)
        CHECK(refused(read_axes(rings[i], THREE_COLUMNS, 12), "no known grid"), "rings %zu", i);
    const spacing columns[] = {{400, 0, 359.0 / 399}, {11, 0, 32.7373}, {1080, 0, 0.333}};
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++)
        CHECK(refused(read_axes(TWO_RINGS, columns[i], 12), "no known grid"), "columns %zu", i);
}
