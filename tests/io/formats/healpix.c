/* The files in corpus/healpix were written by healpy and astropy. At nside 2, pixel i in RING order
 * holds I = i, Q = 100 + i and U = 200 + i. */
#include "tests/io/formats/binary.h"
#include "tests/support/test.h"

#include "config.h"

#include <string.h>

#ifdef HAVE_CFITSIO
static const bool WITH_CFITSIO = true;
#else
static const bool WITH_CFITSIO = false;
#endif

static char bytes[BINARY_CAPACITY];
static size_t size;

static void load(const char *name)
{
    SKIP_UNLESS(WITH_CFITSIO || !strstr(name, ".fits"), "built without CFITSIO");
    char path[64];
    (void)snprintf(path, sizeof path, "healpix/%s", name);
    size = binary_load(bytes, path);
}

static void edit(const char *old, const char *replacement)
{
    char *at = bytes;
    while (at + strlen(old) <= bytes + size && memcmp(at, old, strlen(old)) != 0)
        at++;
    REQUIRE(at + strlen(old) <= bytes + size);
    for (; *replacement; replacement++)
        *at++ = *replacement;
}

static read_options with_spin(int spin)
{
    read_options options = READ_OPTIONS_INIT;
    options.spin = spin;
    return options;
}

static const outcome *read_with(read_options options)
{
    return read_bytes(HOLDS_MAP, bytes, size, &options);
}

/* Whether pixel i is first + i·step, but for one that is `odd`. */
static bool counts(const outcome *r, spinsht_complex first, spinsht_complex step, size_t odd)
{
    bool same = r->ok && map_grid_nside(&r->map.grid) > 0;
    for (size_t i = 0; same && i < r->map.values.count; i++)
        same = i == odd || numbers_get_double(&r->map.values, i, PART_RE) +
                                   I * numbers_get_double(&r->map.values, i, PART_IM) ==
                               first + (double)i * step;
    return same;
}

TEST(a_map_is_read_in_ring_order_up_to_twice_nside)
{
    load("ring.fits");
    const outcome *r = read_with(with_spin(UNSET));
    CHECK(counts(r, 0, 1, 48) && r->map.lmax == 4 && r->map.sample_bits == 53 && !*r->warning,
          "RING");
    CHECK(refused(read_with(with_spin(2)), "needs the columns Q and U"), "spin of one column");
    load("nested-iqu.fits");
    r = read_with(with_spin(0));
    CHECK(counts(r, 0, 1, 48) && r->map.sample_bits == 24 && !*r->warning, "NESTED");
    CHECK(strstr(read_with(with_spin(UNSET))->warning, "--spin 2"),
          "Q and U are left out in silence");
    CHECK(counts(read_with(with_spin(2)), 100 + 200 * I, 1 + I, 48), "Q + iU");
    CHECK(counts(read_with(with_spin(-2)), 100 - 200 * I, 1 - I, 48), "Q − iU");
}

TEST(the_iau_s_u_is_negated_and_its_missing_pixels_stay_missing)
{
    load("iau-unseen.fits");
    read_options options = with_spin(2);
    CHECK(refused(read_with(options), "pixel 7"), "UNSEEN");
    options.fill = "5";
    const outcome *r = read_with(options);
    CHECK(counts(r, 100 - 200 * I, 1 - I, 7) && numbers_get_double(&r->map.values, 7, PART_IM) == 5,
          "IAU");
    edit("'IAU", "'XYZ");
    CHECK(refused(read_with(options), "POLCCONV"), "an unknown convention");
}

TEST(a_partial_map_needs_a_fill)
{
    load("bad-partial.fits");
    read_options options = with_spin(UNSET);
    CHECK(refused(read_with(options), "43 of its 48 pixels"), "partial");
    options.fill = "-1";
    const outcome *r = read_with(options);
    REQUIRE(r->ok);
    CHECK(numbers_get_double(&r->map.values, 4, PART_RE) == 4 &&
              numbers_get_double(&r->map.values, 5, PART_RE) == -1,
          "filled");
}

TEST(cells_may_be_vectors_and_columns_are_chosen_by_name)
{
    load("cells.fits");
    read_options options = with_spin(UNSET);
    const outcome *r = read_with(options);
    CHECK(counts(r, 0, 1, 48) && strstr(r->warning, "--variable"), "%s", r->warning);
    options.variable = "noise";
    r = read_with(options);
    CHECK(counts(r, 100, 1, 48) && !*r->warning, "%s", r->warning);
    options.variable = "NOISE,SIGNAL";
    CHECK(counts(read_with(options), 100, 1 + I, 48), "two parts");
    options.variable = "U";
    CHECK(refused(read_with(options), "SIGNAL, NOISE"), "the choices");
}

TEST(a_header_that_does_not_fit_the_table_is_refused)
{
    load("ring.fits");
    edit("NSIDE   =                    2", "NSIDE   =               200000");
    CHECK(refused(read_with(with_spin(0)), "the table has 48"), "a huge NSIDE");
    load("ring.fits");
    edit("'RING", "'SPIN");
    CHECK(refused(read_with(with_spin(0)), "ORDERING"), "an unknown order");
    edit("ORDERING", "COMMENT ");
    CHECK(strstr(read_with(with_spin(0))->warning, "read as RING"), "no order");
    size -= 2880;
    CHECK(refused(read_with(with_spin(0)), "cut short"), "a cut");
    size = binary_load(bytes, "fits/teb.fits");
    CHECK(refused(read_with(with_spin(0)), "coefficients"), "alm");
}

TEST(arrays_and_tables_hold_pixels_too)
{
    read_options options = with_spin(UNSET);
    load("table.csv");
    CHECK(counts(read_with(options), 0, 1, 12), "by coordinates");
    edit("135,", "155,");
    CHECK(refused(read_with(options), "no pixel's centre"), "a wrong longitude");
    load("flat.npy");
    CHECK(refused(read_with(options), "--grid healpix"), "no grid");
    options.has_grid = true;
    options.grid.kind = SPINSHT_GRID_HEALPIX;
    CHECK(counts(read_with(options), 0, 1, 48), "one row");
    options.nested = true;
    const outcome *r = read_with(options);
    CHECK(r->ok && numbers_get_double(&r->map.values, 1, PART_RE) == 7, "NESTED");
    options.nested = false;
    options.spin = -2;
    load("iqu.npy");
    CHECK(counts(read_with(options), 100 - 200 * I, 1 - I, 48), "three rows");
    options.grid = map_grid_healpix(4);
    CHECK(refused(read_with(options), "--nside 4"), "another nside");
}

/* healpy.ang2pix(2, theta, phi) */
TEST(a_point_lies_in_the_pixel_that_healpy_gives)
{
    static const struct {
        double theta, phi;
        size_t pixel;
    } points[] = {{0.27, 5.19, 3},   {0.74, 2.34, 1},  {2.52, 1.28, 37},  {1.83, 4.09, 33},
                  {0.3, -2.82, 2},   {1.36, 3.47, 24}, {1.5, 0.38, 20},   {0.5, -2.26, 2},
                  {2.31, 3.04, 39},  {0.36, 5.56, 3},  {1.23, -1.17, 19}, {1.62, 2.76, 23},
                  {1.35, -0.33, 27}, {1.84, 3.8, 33},  {2.32, 3.62, 40},  {3, -1.07, 47},
                  {0.89, 4.62, 9},   {2.04, 3.02, 32}, {2.19, 3.25, 40},  {0.92, 4.53, 9},
                  {0, 0.89, 0},      {3.06, 3.96, 46}, {0.94, 5.07, 10},  {0.99, -2.15, 9}};
    const map_grid grid = map_grid_healpix(2);
    for (size_t i = 0; i < sizeof points / sizeof *points; i++)
        CHECK(map_grid_nearest(&grid, points[i].theta, points[i].phi) == points[i].pixel,
              "point %zu", i);
}
