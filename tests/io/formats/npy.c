/* The files in corpus/npy were saved by NumPy. */
#include "io/formats/npy/array.h"
#include "tests/io/formats/binary.h"
#include "tests/support/test.h"

#include <float.h>
#include <math.h>
#include <string.h>

static char bytes[BINARY_CAPACITY];

TEST(arrays_read_in_either_byte_and_memory_order)
{
    const outcome *r = binary_read(HOLDS_COEFFICIENTS, "npy/flat.npy", UNSET);
    CHECK(r->flm.lmax == 2 && flm_at(r, 2, -1) == 5 + 2.5 * I && !r->flm.real, "SSHT's layout");
    r = binary_read(HOLDS_COEFFICIENTS, "npy/s2fft-big-fortran.npy", UNSET);
    CHECK(flm_at(r, 0, 0) == 1 && flm_at(r, 1, -1) == 2 * I && flm_at(r, 1, 1) == 4, "s2fft's");
    r = binary_read(HOLDS_MAP, "npy/int16-map.npy", UNSET);
    CHECK(sample_at(r, 0, 1) == -2 && sample_at(r, 1, 0) == -400 && strstr(r->warning, "--grid mw"),
          "%s", r->error.message);
}

TEST(a_bad_array_is_refused_with_its_place)
{
    CHECK(refused(binary_read(HOLDS_MAP, "npy/bad-nan-map.npy", UNSET), "[1, 1] is not finite"),
          "NaN");
    CHECK(refused(binary_read(HOLDS_MAP, "npy/bad-cube.npy", UNSET), "shape is (1, 1, 1)"),
          "shape");
    CHECK(refused(binary_read(HOLDS_MAP, "npy/flat.npy", UNSET), "one dimension"), "not a map");
    CHECK(refused(binary_read(HOLDS_COEFFICIENTS, "npy/int16-map.npy", UNSET), "|m| > l"), "a map");
    CHECK(refused(binary_read(HOLDS_COEFFICIENTS, "npy/flat.npy", 2), "l = 1, m = -1 is not zero"),
          "spin");
    for (size_t size = binary_load(bytes, "npy/flat.npy"); size-- > strlen("?NUMPY");)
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
    options.grid = (map_grid){.kind = SPINSHT_GRID_CC, .nphi = nphi};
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

/* An array of zeros, of any type and shape. */
static size_t make_zeros(const char *type, const char *shape)
{
    memset(bytes, 0, sizeof bytes);
    (void)snprintf(bytes, sizeof bytes,
                   "%s%c%c%c%c{'descr': '%s', 'fortran_order': False, 'shape': (%s)}", NPY_MAGIC, 1,
                   0, 118, 0, type, shape);
    return sizeof bytes;
}

static const outcome *read_map_on(spinsht_grid kind, size_t ntheta, size_t size)
{
    read_options options = READ_OPTIONS_INIT;
    options.has_grid = true;
    options.grid = (map_grid){.kind = kind, .ntheta = ntheta};
    return read_bytes(HOLDS_MAP, bytes, size, &options);
}

TEST(healpys_order_is_spoken_of)
{
    const outcome *r = binary_read(HOLDS_COEFFICIENTS, "npy/healpy-order.npy", UNSET);
    CHECK(r->flm.lmax == 5 && strstr(r->warning, "healpy's order at lmax 7"), "%s", r->warning);
    r = binary_read(HOLDS_COEFFICIENTS, "npy/healpy-order.npy", 2);
    CHECK(refused(r, "no degree below 2") && strstr(r->warning, "healpy's order"), "with a spin");
    r = read_bytes(HOLDS_COEFFICIENTS, bytes, make_zeros("<c16", "36,"), NULL);
    CHECK(r->flm.lmax == 5 && !*r->warning, "zeros are the same in both: %s", r->warning);
    CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, bytes, make_zeros("<c16", "45,"), NULL),
                  "healpy has that many at lmax 8"),
          "no square");
    CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, bytes, make_zeros("<c16", "3, 45"), NULL),
                  "healpy's T, E and B"),
          "three rows");
}

TEST(shtools_shapes_are_not_taken_for_dh_in_silence)
{
    const size_t size = make_zeros("<f8", "8, 8");
    CHECK(strstr(read_map_on(SPINSHT_GRID_DH, 0, size)->warning, "SHTOOLS's"), "n x n");
    const outcome *r = read_map_on(SPINSHT_GRID_DH, 8, size);
    CHECK(r->ok && !*r->warning, "--ntheta confirms it: %s", r->warning);
    r = read_map_on(SPINSHT_GRID_DH, 0, make_zeros("<f8", "9, 17"));
    CHECK(strstr(r->warning, "give --grid cc --nphi 16"), "extended: %s", r->warning);
    r = read_map_on(SPINSHT_GRID_DH, 0, make_zeros("<f8", "8, 7"));
    CHECK(r->ok && !*r->warning, "our own: %s", r->warning);
}

TEST(only_floats_limit_the_bits_of_the_samples)
{
    static const struct {
        const char *type;
        mpfr_prec_t bits;
    } cases[] = {{"|b1", 200}, {"|i1", 200}, {"|u1", 200}, {"<i2", 200}, {">u2", 200},
                 {"<i4", 200}, {"<u4", 200}, {"<i8", 200}, {"<u8", 200}, {"<f4", 24},
                 {"<c8", 24},  {"<f8", 53},  {"<c16", 53}};
    read_options options = READ_OPTIONS_INIT;
    options.precision = 200;
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        const outcome *r =
            read_bytes(HOLDS_MAP, bytes, make_zeros(cases[k].type, "2, 3"), &options);
        CHECK(r->ok && r->map.sample_bits == cases[k].bits, "%s", cases[k].type);
    }
    const outcome *r = read_map_on(SPINSHT_GRID_MW, 0, make_zeros("<i4", "2, 3"));
    CHECK(r->map.sample_bits == 53, "int32 in double");
    r = binary_read(HOLDS_MAP, "npy/bool-map.npy", UNSET);
    CHECK(sample_at(r, 0, 0) == 1 && sample_at(r, 1, 0) == 0, "a mask: %s", r->error.message);
}

TEST(integers_of_64_bits_are_exact)
{
    static const char *const values[] = {
        "9223372036854775807", "-9223372036854775807", "9007199254740993", "0", "-1", "5"};
    read_options options = READ_OPTIONS_INIT;
    const size_t size = binary_load(bytes, "npy/int64-map.npy");
    const mpfr_prec_t precisions[] = {PRECISION_DOUBLE, 10, 64};
    for (size_t k = 0; k < 3; k++) {
        options.precision = precisions[k];
        failure error = {0};
        numbers wanted;
        REQUIRE(numbers_create(&wanted, 6, false, options.precision, &error));
        for (size_t i = 0; i < 6; i++)
            REQUIRE(!numbers_parse(&wanted, i, PART_RE, values[i]));
        CHECK(same_numbers(&read_bytes(HOLDS_MAP, bytes, size, &options)->map.values, &wanted),
              "at %ld bits", (long)options.precision);
        numbers_destroy(&wanted);
    }
}

TEST(float16_is_read_exactly)
{
    const outcome *r = binary_read(HOLDS_MAP, "npy/float16-map.npy", UNSET);
    const double wanted[] = {0x1.998p-4, -65504, 0x1p-24, 0x1p-14, 0x1.004p0, 0};
    for (size_t i = 0; i < 6; i++)
        CHECK(sample_at(r, i / 3, i % 3) == wanted[i], "%zu: %s", i, r->error.message);
    CHECK(r->map.sample_bits == 11 && r->map.values.precision == PRECISION_DOUBLE, "the bits");
    const size_t size = binary_load(bytes, "npy/float16-map.npy");
    bytes[size - 2] = 0x7c;
    CHECK(refused(read_bytes(HOLDS_MAP, bytes, size, NULL), "[1, 2] is not finite"), "infinity");
}

/* These are kept out of the corpus, every file of which must open on any processor. */
#define X87 "../fixtures/x87/"

static bool part_is(const numbers *values, size_t i, number_part part, const char *hexadecimal)
{
    MPFR_DECL_INIT(wanted, 64);
    return values->precision == 64 && mpfr_set_str(wanted, hexadecimal, 0, MPFR_RNDN) == 0 &&
           mpfr_equal_p(numbers_mpfr(values, i, part), wanted);
}

TEST(long_double_keeps_every_bit_and_its_range)
{
    SKIP_UNLESS(LDBL_MANT_DIG == 64 && sizeof(long double) == 16, "the files are of x86-64");
    const outcome *r = binary_read(HOLDS_COEFFICIENTS, X87 "flat.npy", UNSET);
    CHECK(r->ok && part_is(&r->flm.values, 0, PART_RE, "0x1.0000000000000002p0") &&
              part_is(&r->flm.values, 1, PART_RE, "0x1p-5000") &&
              part_is(&r->flm.values, 1, PART_IM, "0xa.aaaaaaaaaaaaaabp-5") &&
              part_is(&r->flm.values, 2, PART_RE, "-0x1p5000"),
          "%s", r->error.message);
    read_options options = READ_OPTIONS_INIT;
    options.precision = PRECISION_DOUBLE;
    size_t size = binary_load(bytes, X87 "flat.npy");
    CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, bytes, size, &options), "too large"), "in double");

    r = binary_read(HOLDS_MAP, X87 "map.npy", UNSET);
    CHECK(r->ok && r->map.sample_bits == 64 &&
              part_is(&r->map.values, 0, PART_RE, "0x1.0000000000000002p0"),
          "%s", r->error.message);
    size = binary_load(bytes, X87 "map.npy");
    bytes[size - 9] = 0x40; /* without the leading bit, as half of all quads would be */
    CHECK(refused(read_bytes(HOLDS_MAP, bytes, size, NULL), "another kind of processor"), "a quad");
}
