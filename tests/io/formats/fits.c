/* The files in corpus/fits were written by healpy and astropy. */
#include "io/formats/fits/fits.h"
#include "tests/io/formats/binary.h"
#include "tests/support/test.h"

#include "config.h"

#include <string.h>

#ifdef HAVE_CFITSIO
static const bool WITH_CFITSIO = true;
#else
static const bool WITH_CFITSIO = false;
#endif

/* Of the corpus's files, whose tables each take a block of cards and a block of rows. */
static const size_t PRIMARY = FITS_BLOCK, TABLE = (size_t)2 * FITS_BLOCK;

static char bytes[BINARY_CAPACITY];
static size_t size;

static void load(const char *name)
{
    SKIP_UNLESS(WITH_CFITSIO, "built without CFITSIO");
    size = binary_load(bytes, name);
}

static const outcome *read_loaded(int spin)
{
    read_options options = READ_OPTIONS_INIT;
    options.spin = spin;
    return read_bytes(HOLDS_COEFFICIENTS, bytes, size, &options);
}

static const outcome *read_alm(const char *name, int spin)
{
    load(name);
    return read_loaded(spin);
}

/* Overwrites the loaded file where `old` first occurs. */
static void edit(const char *old, const char *replacement)
{
    char *at = bytes;
    while (at + strlen(old) <= bytes + size && memcmp(at, old, strlen(old)) != 0)
        at++;
    REQUIRE(at + strlen(old) <= bytes + size);
    for (; *replacement; replacement++)
        *at++ = *replacement;
}

/* Adds the first table of another file to the loaded one. */
static void append_table(const char *name)
{
    static char other[BINARY_CAPACITY];
    REQUIRE(binary_load(other, name) >= PRIMARY + TABLE && size + TABLE <= sizeof bytes);
    memcpy(bytes + size, other + PRIMARY, TABLE);
    size += TABLE;
}

/* T(2,1) = 6 + 7i, E(2,1) = 2 + 3i and B(2,1) = 20 + 30i. */
TEST(alm_files_give_t_or_minus_e_plus_ib)
{
    const outcome *r = read_alm("fits/single.fits", UNSET);
    CHECK(r->flm.real && flm_at(r, 2, 1) == 6 + 7 * I && flm_at(r, 2, -1) == -6 + 7 * I, "T");
    CHECK(!*r->warning, "%s", r->warning);
    r = read_alm("fits/teb.fits", UNSET);
    CHECK(flm_at(r, 2, 1) == 6 + 7 * I && strstr(r->warning, "--spin 2"), "T of three");
    CHECK(!*read_loaded(0)->warning, "T, when it is asked for");
    r = read_loaded(2);
    CHECK(flm_at(r, 2, 1) == 28 - 23 * I && flm_at(r, 2, -1) == 32 + 17 * I && !r->flm.real,
          "spin 2");
    CHECK(!*r->warning, "%s", r->warning);
    r = read_loaded(-2);
    CHECK(flm_at(r, 2, 1) == -32 + 17 * I && flm_at(r, 2, 0) == -1 + 10 * I, "spin −2");
}

TEST(two_tables_are_e_and_b)
{
    const outcome *r = read_alm("fits/two-tables.fits", 2);
    CHECK(flm_at(r, 2, 0) == -1 - 2 * I && !*r->warning, "%s%s", r->error.message, r->warning);
    r = read_loaded(UNSET);
    CHECK(flm_at(r, 2, 0) == 1 && strstr(r->warning, "may be E and B"), "%s", r->warning);
}

TEST(a_fourth_table_is_spoken_of_unless_it_holds_no_alm)
{
    load("fits/teb.fits");
    append_table("fits/bad-map.fits");
    const outcome *r = read_loaded(2);
    CHECK(flm_at(r, 2, 1) == 28 - 23 * I && !*r->warning, "%s%s", r->error.message, r->warning);
    append_table("fits/single.fits");
    r = read_loaded(2);
    CHECK(flm_at(r, 2, 1) == 28 - 23 * I && strstr(r->warning, "extensions 2 and 3"), "%s",
          r->warning);
    CHECK(strstr(read_loaded(0)->warning, "extension 1 is read"), "T of four");
}

/* The extensions are B, an image, T and E. */
TEST(named_tables_may_come_in_any_order)
{
    const outcome *r = read_alm("fits/named.fits", 2);
    CHECK(flm_at(r, 2, 1) == 28 - 23 * I && !*r->warning, "%s%s", r->error.message, r->warning);
    edit("XTENSION= 'IMAGE   '", "XTENSION= 'FOREIGN '");
    r = read_loaded(0);
    CHECK(flm_at(r, 2, 1) == 6 + 7 * I && !*r->warning, "%s%s", r->error.message, r->warning);
    size -= TABLE;
    CHECK(refused(read_loaded(2), "has no E"), "B and T");
    size = PRIMARY + TABLE;
    r = read_loaded(UNSET);
    CHECK(flm_at(r, 2, 0) == 10 && strstr(r->warning, "which table is T"), "B alone");
}

TEST(degrees_below_the_spin_are_dropped)
{
    const outcome *r = read_alm("fits/low-degrees.fits", 2);
    CHECK(flm_at(r, 2, 0) == -1 - 2 * I && flm_at(r, 0, 0) == 0 && flm_at(r, 1, 1) == 0, "%s",
          r->error.message);
    CHECK(strstr(r->warning, "table E is not zero below l = 2"), "%s", r->warning);
}

TEST(fortran_names_and_ascii_tables_read_as_healpy_reads_them)
{
    const char *const names[] = {"fits/fortran-names.fits", "fits/ascii-table.fits"};
    for (size_t i = 0; i < 2; i++) {
        const outcome *r = read_alm(names[i], UNSET);
        CHECK(flm_at(r, 0, 0) == 1 && flm_at(r, 1, 0) == 2 && flm_at(r, 1, 1) == 3 + 4 * I &&
                  !*r->warning,
              "%s: %s%s", names[i], r->error.message, r->warning);
    }
}

TEST(an_ascii_cell_is_rounded_once_or_refused)
{
    static const char cell[] = "  2.0000000E+00";
    load("fits/ascii-table.fits");
    edit(cell, "1.23456789D-301");
    CHECK(flm_at(read_loaded(0), 1, 0) == 1.23456789e-301, "Fortran's exponent");
    const char *const unreadable[] = {"               ", "            NaN", "***************",
                                      "       20000000"};
    for (size_t i = 0; i < sizeof unreadable / sizeof *unreadable; i++) {
        load("fits/ascii-table.fits");
        edit(cell, unreadable[i]);
        CHECK(refused(read_loaded(0), "row 2 (index 3): the value is missing"), "%s",
              unreadable[i]);
    }
}

TEST(cells_may_be_scaled_null_or_vectors)
{
    const outcome *r = read_alm("fits/scaled.fits", 0);
    CHECK(flm_at(r, 2, 0) == 5 && flm_at(r, 2, 1) == 6 + 7 * I && !*r->warning, "TSCAL and TZERO");
    edit("TNULL3  =                   -1", "TNULL3  =                    7");
    CHECK(refused(read_loaded(0), "row 2 (index 8): the value is missing"), "TNULL");
    r = read_alm("fits/vector.fits", 0);
    CHECK(flm_at(r, 2, 0) == 5 && flm_at(r, 2, 1) == 6 + 7 * I, "%s", r->error.message);
    CHECK(strstr(r->warning, "unknown names"), "%s", r->warning);
    edit("'2E ", "'8A ");
    CHECK(refused(read_loaded(0), "column 2 does not hold real numbers"), "text");
    edit("'8A ", "'1D ");
    CHECK(refused(read_loaded(0), "column 2 has cells of another length"), "a scalar");
    CHECK(refused(read_alm("fits/bad-variable.fits", 0), "variable length"), "a heap");
}

TEST(an_alm_file_that_lacks_something_is_refused)
{
    CHECK(refused(read_alm("fits/single.fits", 2), "three tables"), "no E, B");
    CHECK(refused(read_alm("fits/teb.fits", 1), "not 1"), "spin 1");
    CHECK(refused(read_alm("fits/bad-width.fits", 0), "NAXIS1 is wrong"), "a damaged card");
    CHECK(refused(read_alm("fits/bad-map.fits", 0), "spinsht forward makes"), "a map");
    load("fits/single.fits");
    for (size -= 60; size > 60; size -= 60)
        CHECK(!read_loaded(UNSET)->ok, "%zu bytes", size);
}

TEST(our_own_file_without_its_third_table_is_not_taken_for_e_and_b)
{
    load("../fixtures/1.0/spin2.fits");
    REQUIRE(read_loaded(UNSET)->flm.spin == 2);
    for (size -= FITS_BLOCK; size > 0; size -= FITS_BLOCK)
        CHECK(!read_loaded(UNSET)->ok, "%zu bytes", size);
}

TEST(only_a_build_without_cfitsio_asks_for_it)
{
    const outcome *r = binary_read(HOLDS_COEFFICIENTS, "fits/single.fits", 0);
    CHECK(WITH_CFITSIO ? r->ok : refused(r, "without CFITSIO"), "%s", r->error.message);
}
