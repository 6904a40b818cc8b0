/* The binary formats. The files in corpus/npy were saved by NumPy, and in corpus/fits by healpy. */
#include "io/formats/npy/array.h"
#include "tests/io/support.h"
#include "tests/support/test.h"

#include "config.h"

#include <math.h>
#include <string.h>

static char bytes[1 << 15];

static size_t load(const char *name)
{
    char path[4096];
    (void)snprintf(path, sizeof path, SOURCE_DIR "/tests/io/corpus/%s", name);
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    return size;
}

static const outcome *read_file(file_content content, const char *name, int spin)
{
    read_options options = READ_OPTIONS_INIT;
    options.spin = spin;
    return read_bytes(content, bytes, load(name), &options);
}

TEST(arrays_read_in_either_byte_and_memory_order)
{
    const outcome *r = read_file(HOLDS_COEFFICIENTS, "npy/flat.npy", UNSET);
    CHECK(r->flm.lmax == 2 && flm_at(r, 2, -1) == 5 + 2.5 * I && !r->flm.real, "SSHT's layout");
    r = read_file(HOLDS_COEFFICIENTS, "npy/s2fft-big-fortran.npy", UNSET);
    CHECK(flm_at(r, 0, 0) == 1 && flm_at(r, 1, -1) == 2 * I && flm_at(r, 1, 1) == 4, "s2fft's");
    r = read_file(HOLDS_MAP, "npy/int16-map.npy", UNSET);
    CHECK(sample_at(r, 0, 1) == -2 && sample_at(r, 1, 0) == -400 && strstr(r->warning, "--grid mw"),
          "%s", r->error.message);
}

TEST(a_bad_array_is_refused_with_its_place)
{
    CHECK(refused(read_file(HOLDS_MAP, "npy/bad-nan-map.npy", UNSET), "[1, 1] is not finite"),
          "NaN");
    CHECK(refused(read_file(HOLDS_MAP, "npy/bad-cube.npy", UNSET), "shape is (1, 1, 1)"), "shape");
    CHECK(refused(read_file(HOLDS_MAP, "npy/flat.npy", UNSET), "one dimension"), "not a map");
    CHECK(refused(read_file(HOLDS_COEFFICIENTS, "npy/int16-map.npy", UNSET), "|m| > l"), "a map");
    CHECK(refused(read_file(HOLDS_COEFFICIENTS, "npy/flat.npy", 2), "l = 1, m = -1 is not zero"),
          "spin");
    for (size_t size = load("npy/flat.npy"); size-- > strlen("?NUMPY");)
        CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, bytes, size, NULL), "cut short"), "%zu", size);
}

/* sin θ cos(φ − 1) on 3 rings of 7 longitudes, `step` apart, read as cc. */
static const outcome *read_array(double step, size_t nphi)
{
    FILE *stream = fmemopen(bytes, sizeof bytes, "wb");
    REQUIRE(stream);
    npy_write_header(stream, 3, 7, false);
    for (int i = 0; i < 21; i++) {
        const double sample = i / 7 == 1 ? cos(step * (i % 7) - 1) : 0;
        (void)fwrite(&sample, sizeof sample, 1, stream);
    }
    const size_t size = (size_t)ftell(stream);
    (void)fclose(stream);
    read_options options = READ_OPTIONS_INIT;
    options.has_grid = true;
    options.grid = (map_grid){SPINSHT_GRID_CC, 0, nphi, ""};
    return read_bytes(HOLDS_MAP, bytes, size, &options);
}

TEST(an_array_may_repeat_its_first_column)
{
    CHECK(strstr(read_array(2 * M_PI / 6, 0)->warning, "give --nphi 6"), "it is noticed");
    const outcome *r = read_array(2 * M_PI / 6, 6);
    CHECK(r->map.grid.nphi == 6 && sample_at(r, 1, 0) == cos(-1) && !*r->warning, "%s", r->warning);
    r = read_array(2 * M_PI / 7, 0);
    CHECK(r->map.grid.nphi == 7 && !*r->warning, "%s", r->warning);
    CHECK(strstr(read_array(2 * M_PI / 7, 6)->warning, "differs from the first"), "no repeat");
}

#ifdef HAVE_CFITSIO
/* T(2,1) = 6 + 7i, E(2,1) = 2 + 3i and B(2,1) = 20 + 30i. */
TEST(alm_files_give_t_or_minus_e_plus_ib)
{
    const outcome *r = read_file(HOLDS_COEFFICIENTS, "fits/single.fits", UNSET);
    CHECK(r->flm.real && flm_at(r, 2, 1) == 6 + 7 * I && flm_at(r, 2, -1) == -6 + 7 * I, "T");
    r = read_file(HOLDS_COEFFICIENTS, "fits/teb.fits", UNSET);
    CHECK(flm_at(r, 2, 1) == 6 + 7 * I && strstr(r->warning, "--spin 2"), "T of three");
    r = read_file(HOLDS_COEFFICIENTS, "fits/teb.fits", 2);
    CHECK(flm_at(r, 2, 1) == 28 - 23 * I && flm_at(r, 2, -1) == 32 + 17 * I && !r->flm.real,
          "spin 2");
    r = read_file(HOLDS_COEFFICIENTS, "fits/teb.fits", -2);
    CHECK(flm_at(r, 2, 1) == -32 + 17 * I && flm_at(r, 2, 0) == -1 + 10 * I, "spin −2");
}

TEST(an_alm_file_that_lacks_something_is_refused)
{
    CHECK(refused(read_file(HOLDS_COEFFICIENTS, "fits/single.fits", 2), "three tables"), "no E, B");
    CHECK(refused(read_file(HOLDS_COEFFICIENTS, "fits/teb.fits", 1), "not 1"), "spin 1");
    CHECK(refused(read_file(HOLDS_COEFFICIENTS, "fits/bad-width.fits", 0), "NAXIS1 is wrong"),
          "a damaged card");
    for (size_t size = load("fits/single.fits") - 60; size > 60; size -= 60)
        CHECK(!read_bytes(HOLDS_COEFFICIENTS, bytes, size, NULL)->ok, "%zu bytes", size);
}
#else
TEST(without_cfitsio_an_alm_file_says_so)
{
    CHECK(refused(read_file(HOLDS_COEFFICIENTS, "fits/single.fits", 0), "without CFITSIO"), "FITS");
}
#endif
