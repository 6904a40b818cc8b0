#include "tests/io/support.h"
#include "tests/support/test.h"

#include <float.h>
#include <math.h>

enum {
    COUNT = 200
};

typedef struct {
    spinsht_fill kind;
    size_t first, found;
} finding;

static finding find(const double *values, size_t count)
{
    finding f;
    REQUIRE(spinsht_find_fill(&f.kind, &f.first, &f.found, values, count) == SPINSHT_OK);
    return f;
}

static void draw(double *values, size_t count, double middle, double reach, uint64_t *seed)
{
    for (size_t i = 0; i < count; i++)
        values[i] = middle + reach * test_uniform(seed);
}

TEST(fill_values_are_found_with_their_place)
{
    static const double fills[] = {
        -1.6375e30, 9.96921e36, 1e34,  -1e34, 1e20,  -1e10,  -3.4e38, -FLT_MAX,    -9.96921e36,
        -9.99e33,   1.70141e38, -9999, 9999,  -999,  -999.9, -99999,  -9999999,    -32768,
        -32767,     32767,      65535, -9e33, -1e30, 1e15,   -99.99,  -2147483648.};
    static const double data[][2] = {{0, 1}, {14, 16}, {1, 0}, {288, 40}, {1e-9, 1e-9}};
    static const size_t amounts[] = {1, 10, COUNT - 5};
    uint64_t seed = 5;
    for (size_t k = 0; k < sizeof fills / sizeof *fills; k++)
        for (size_t trial = 0; trial < 30; trial++) {
            double values[COUNT];
            draw(values, COUNT, data[trial % 5][0], data[trial % 5][1], &seed);
            const size_t amount = amounts[trial % 3];
            for (size_t i = 0; i < amount; i++)
                values[3 + i] = trial % 2 ? (float)fills[k] : fills[k];
            const finding f = find(values, COUNT);
            const spinsht_fill wanted = k == 0   ? SPINSHT_FILL_HEALPIX
                                        : k == 1 ? SPINSHT_FILL_NETCDF
                                                 : SPINSHT_FILL_LIKELY;
            CHECK(f.kind == wanted && f.first == 3 && f.found == amount, "%g, trial %zu", fills[k],
                  trial);
        }
}

TEST(a_fill_value_need_not_be_the_largest_value)
{
    uint64_t seed = 6;
    double values[COUNT];
    draw(values, COUNT, 1e5, 3e3, &seed);
    values[7] = -999;
    CHECK(find(values, COUNT).first == 7, "among pressures in pascals");
    draw(values, COUNT, 0, 8000, &seed);
    values[0] = -10900;
    values[1] = NAN;
    values[2] = -INFINITY;
    for (size_t i = 50; i < 100; i++)
        values[i] = -9999;
    CHECK(find(values, COUNT).found == 50, "above a trench");
    values[9] = -DBL_MAX;
    CHECK(find(values, COUNT).first == 9, "the end of double's range");
}

TEST(maps_of_any_scale_have_no_fill)
{
    uint64_t seed = 7;
    for (int power = -300; power <= 300; power++)
        for (int trial = 0; trial < 6; trial++) {
            double values[COUNT];
            const size_t count = trial < 3 ? 8 : COUNT;
            const double scale = pow(10, power);
            draw(values, count, (trial % 3 - 1) * scale, scale, &seed);
            CHECK(!find(values, count).kind, "random values of 1e%d", power);
            for (size_t i = 0; i < count; i++)
                values[i] = scale * cos(M_PI * (double)(i % (size_t)(3 + trial)) / (2 + trial));
            CHECK(!find(values, count).kind, "1e%d cos θ on %d rings", power, 3 + trial);
        }
    double values[COUNT];
    draw(values, COUNT, 0, 2e30, &seed);
    values[4] = -1.6375e30 * (1 + 3e-8);
    CHECK(!find(values, COUNT).kind, "near HEALPix's mark by chance");
}

TEST(constants_masks_and_spikes_have_no_fill)
{
    static const double cases[][2] = {
        {1e34, 1e34}, {-9999, -9999}, {0, 0},     {0, 1},    {0, 255},   {0, 32767}, {0, 65535},
        {0, 1e10},    {0, 1e34},      {0, -3e25}, {1, 1000}, {1, 1e6},   {1, 3e12},  {1e34, 2e34},
        {0, 99},      {-1e34, 1e34},  {0, 100},   {1, -1},   {980, 999}, {0, 0x1p60}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        double values[COUNT];
        for (size_t i = 0; i < COUNT; i++)
            values[i] = cases[k][i == 5];
        CHECK(!find(values, COUNT).kind, "%g among %g", cases[k][1], cases[k][0]);
    }
    CHECK(!find(NULL, 0).kind, "no values");
    size_t n = 0;
    CHECK(spinsht_find_fill(NULL, &n, &n, NULL, 0) == SPINSHT_ERR_ARGUMENT, "a null pointer");
}

TEST(the_earth_has_no_fill_until_one_is_put_in)
{
    failure error = {0};
    sphere_map map;
    REQUIRE(map_load(&map, SOURCE_DIR "/data/earth-relief-1deg.xyz", NULL, &error));
    double *values = map.values.data;
    const size_t count = map.values.count;
    CHECK(!find(values, count).kind, "the relief");
    values[1000] = -32768;
    CHECK(find(values, count).first == 1000, "one void");
    values[1000] = 0;
    for (size_t i = 0; i < count; i++)
        values[i] = values[i] > 0 ? -9999 : values[i];
    CHECK(find(values, count).kind == SPINSHT_FILL_LIKELY, "the sea floor alone");
    map_destroy(&map);
}

TEST(one_fill_value_does_not_hide_another)
{
    const struct {
        double a, b, rest;
        bool fill;
    } cases[] = {{1e20, -1e20, 12, true},
                 {3.4028235e38, -3.4028235e38, 12, true},
                 {1e20, 1e21, 12, true},
                 {-9999, -9998, 12, true},
                 {-1e8, 13, 12, true},
                 {-999.25, 13, 12, true},
                 {1e20, -1e20, 1e20 * cos(M_PI / 2), false},
                 {1e20, -1e20, 0, false},
                 {-1e6, 5e5, 12, false}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const double values[] = {cases[i].rest, cases[i].a, 2 * cases[i].rest, cases[i].b};
        spinsht_fill kind = SPINSHT_FILL_NONE;
        size_t first = 0, found = 0;
        REQUIRE(spinsht_find_fill(&kind, &first, &found, values, 4) == SPINSHT_OK);
        CHECK((kind == SPINSHT_FILL_LIKELY) == cases[i].fill && (!kind || first % 2), "case %zu",
              i);
    }
}
