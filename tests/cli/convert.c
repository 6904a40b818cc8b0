#include "tests/cli/fields.h"

#include "config.h"

#include <math.h>
#include <string.h>

#define FIXTURES "\"$SOURCE\"/tests/io/fixtures/1.0/"

/* Each format's extension, and the options that it needs to be read. */
static const char *const COEFFICIENT_FILES[][2] = {
    {"real.csv", ""},
    {"real-100.csv", ""},
    {"real.npy", ""},
    {"real-s2fft.npy", "--kind coefficients"},
    {"real.sh", "--norm schmidt"},
};

/* The fixtures hold `spinsht random -L 3 --seed 2`, --real or with -s 2, as version 1.0 wrote it.
 * They are never made again: a new version adds its own beside them. */
TEST(files_of_version_1_0_still_read)
{
    SUCCEEDS(
        "spinsht random -L 3 --seed 2 --real -o a.csv; spinsht random -L 3 --seed 2 -s 2 -o s.csv");
    for (size_t i = 0; i < sizeof COEFFICIENT_FILES / sizeof *COEFFICIENT_FILES; i++) {
        SUCCEEDS("spinsht convert " FIXTURES "%s %s -o b.csv", COEFFICIENT_FILES[i][0],
                 COEFFICIENT_FILES[i][1]);
        CHECK(largest_error("a.csv b.csv") < 1e-15, "%s", COEFFICIENT_FILES[i][0]);
    }
    const char *const maps[] = {"real-map.csv", "real-map.xyz", "real-map.npy --grid dh"};
    for (size_t i = 0; i < sizeof maps / sizeof *maps; i++) {
        SUCCEEDS("spinsht forward " FIXTURES "%s -o b.csv", maps[i]);
        CHECK(largest_error("a.csv b.csv") < 1e-14, "%s", maps[i]);
    }
    SUCCEEDS("spinsht forward " FIXTURES "spin2-map-100.csv -o b.csv");
    CHECK(largest_error("s.csv b.csv") < 1e-27, "a map at 100 bits");
    CHECK(largest_error("s.csv " FIXTURES "spin2.csv") == 0, "spin 2");
    CHECK(run("spinsht plot " FIXTURES "spectrum.csv -o cl.svg")->status <= 1 &&
              scratch_exists("cl.svg.csv"),
          "a spectrum, drawn if gnuplot is there");
    const char *out = SUCCEEDS("spinsht eval s.csv --points " FIXTURES "values.csv")->out;
    const double complex value = row_value(out, 0);
    CHECK(cabs(row_value(SUCCEEDS("cat " FIXTURES "values.csv")->out, 0) - value) < 1e-14,
          "points");
}

/* These hold the same two fields, in the layouts that came with the other grids. */
static void check_later_fixtures(const char *const (*files)[2], size_t count)
{
    SUCCEEDS(
        "spinsht random -L 3 --seed 2 --real -o a.csv; spinsht random -L 3 --seed 2 -s 2 -o s.csv");
    for (size_t i = 0; i < count; i++) {
        SUCCEEDS("spinsht %s \"$SOURCE\"/tests/io/fixtures/1.1/%s -o b.csv",
                 strstr(files[i][0], "map") ? "forward" : "convert", files[i][0]);
        CHECK(largest_error(files[i][1]) < 1e-14, "%s", files[i][0]);
    }
}

TEST(tables_on_the_other_grids_still_read)
{
    static const char *const files[][2] = {{"gl-map.csv", "a.csv b.csv"},
                                           {"shtools-map.xyz", "a.csv b.csv"},
                                           {"healpix-map.csv", "s.csv b.csv"},
                                           {"rings-map.csv", "s.csv b.csv"}};
    check_later_fixtures(files, sizeof files / sizeof *files);
}

TEST(healpix_files_still_read)
{
#ifndef HAVE_CFITSIO
    SKIP_UNLESS(false, "built without CFITSIO");
#endif
    static const char *const files[][2] = {{"real-map.fits -L 3", "a.csv b.csv"},
                                           {"spin2-nested-map.fits -L 3", "s.csv b.csv"}};
    check_later_fixtures(files, sizeof files / sizeof *files);
}

TEST(netcdf_files_still_read)
{
#ifndef HAVE_NETCDF
    SKIP_UNLESS(false, "built without libnetcdf");
#endif
    static const char *const files[][2] = {{"real.nc", "a.csv b.csv"},
                                           {"spin2.nc", "s.csv b.csv"},
                                           {"real-map.nc", "a.csv b.csv"},
                                           {"spin2-map.nc", "s.csv b.csv"}};
    check_later_fixtures(files, sizeof files / sizeof *files);
}

TEST(each_format_is_written_as_it_was_in_version_1_0)
{
    const char *const written[] = {"real.npy", "real-s2fft.npy --format s2fft",
                                   "real.sh --norm schmidt"};
    for (size_t i = 0; i < sizeof written / sizeof *written; i++)
        SUCCEEDS("set -- %s; spinsht convert " FIXTURES "real.csv -o \"$@\" && cmp $1 " FIXTURES
                 "$1",
                 written[i]);
    SUCCEEDS("spinsht convert " FIXTURES "real-map.csv -o m.xyz && spinsht convert m.xyz -o m.npy");
    CHECK(largest_error("m.npy " FIXTURES "real-map.csv") == 0, "a map through xyz and npy");
}

TEST(fits_files_of_version_1_0_still_read_and_are_written)
{
#ifndef HAVE_CFITSIO
    test_skip("built without CFITSIO");
#endif
    SUCCEEDS(
        "spinsht random -L 3 --seed 2 --real -o a.csv; spinsht random -L 3 --seed 2 -s 2 -o s.csv");
    SUCCEEDS("spinsht convert " FIXTURES "real.fits -o b.csv");
    CHECK(largest_error("a.csv b.csv") < 1e-15, "T");
    CHECK(largest_error("s.csv " FIXTURES "spin2.fits") < 1e-15, "E and B");
    SUCCEEDS("spinsht convert s.csv -o s.fits && spinsht convert s.csv -o s.npy");
    CHECK(largest_error("s.fits s.npy") < 1e-15 && largest_error("s.npy s.fits") < 1e-15,
          "an array takes its spin from the FITS file, in either order");
    for (int spin = -2; spin <= 2; spin += 2) {
        SUCCEEDS(
            "spinsht random -L 30 -s %d %s -o a.csv && spinsht convert a.csv -o 'a[1].fits' && "
            "spinsht convert - -o b.csv <'a[1].fits'",
            spin, spin ? "" : "--real");
        CHECK(largest_error("a.csv b.csv") < 1e-15, "spin %d", spin);
    }
    SUCCEEDS("gzip -c s.fits >s.fits.gz");
    CHECK(largest_error("s.fits.gz s.fits") == 0, "packed");
}

TEST(a_table_changes_its_normalisation_and_phase)
{
    const char *out = SUCCEEDS("echo 1 1 3 6 | spinsht convert - --norm 4pi --output-norm schmidt "
                               "--output-phase condon-shortley --format shtools | tr ' ' , | "
                               "sed '1i l,m,re,im'")
                          ->out;
    CHECK(cabs(row_value(out, 2) + sqrt(3) * (3 + 6 * I)) < 1e-14, "%s", out);
}

TEST(commas_in_a_line_of_constants_do_not_make_a_table_a_map)
{
    const char *out = SUCCEEDS("printf '6371000.0, 3.986e14, 1\\n1 0 2.0 0.0\\n1 1 3.0 4.0\\n' | "
                               "spinsht convert - --norm ortho")
                          ->out;
    CHECK(csv_rows(out) == 3 && row_value(out, 1) == 2, "%s", out);
}

TEST(convert_does_not_guess_or_lose_anything_silently)
{
    SUCCEEDS("spinsht random -L 2 -p 99 -o c.csv");
    WARNS("are rounded", "spinsht convert c.csv --format s2fft -o c.npy");
    WARNS("--spin 1", "spinsht eth c.csv -p double -o s.npy");
    FAILS(2, "--kind coefficients", "spinsht convert c.npy");
    FAILS(2, "--norm", "spinsht convert c.csv -o c.sh");
    FAILS(2, "--format shtools", "spinsht convert c.csv --norm 4pi -o c.txt");
    FAILS(1, "only a real field", "spinsht convert c.csv --norm 4pi -o c.sh");
    FAILS(2, "only read", "spinsht convert c.csv -o c.gfc");
    FAILS(2, "give --grid", "spinsht inverse c.csv --grid cc --format npy | spinsht forward -");
    FAILS(2, "holds no map", "spinsht convert c.csv --grid cc");
    FAILS(2, "--format shtools", "spinsht random -L 1 --real --norm 4pi -o c.txt");
    FAILS(2, "--format shtools", "spinsht inverse c.csv | spinsht forward - --norm 4pi -o c.txt");
    WARNS("--norm and --condon-shortley do not apply", "spinsht inverse c.csv --norm 4pi");
    WARNS("--epoch does not apply", "spinsht spectrum c.csv --epoch 2010");
    CHECK(!scratch_exists("c.sh") && !scratch_exists("c.txt"), "nothing is left");
}

TEST(an_array_that_could_have_spin_is_not_read_as_spin_0_in_silence)
{
    SUCCEEDS("spinsht random -L 3 -s 2 -o s.csv && spinsht convert s.csv -o s.npy && "
             "spinsht inverse s.csv -o m.npy && spinsht random -L 3 -o zero.npy");
    WARNS("s.npy does not state its spin", "spinsht inverse s.npy");
    WARNS("m.npy does not state its spin", "spinsht forward m.npy --grid mcewen");
    const char *const clear[] = {"inverse s.npy -s 2", "inverse s.npy -s 0", "inverse zero.npy",
                                 "compare s.npy s.csv", "compare s.npy s.npy"};
    for (size_t i = 0; i < sizeof clear / sizeof *clear; i++)
        CHECK(!*SUCCEEDS("spinsht %s", clear[i])->err, "%s", clear[i]);
}

TEST(every_command_speaks_of_an_option_that_its_files_have_no_use_for)
{
    SUCCEEDS("spinsht random -L 2 --real -o c.csv && spinsht inverse c.csv -o m.csv && "
             "spinsht convert c.csv --norm 4pi -o c.sh");
    const char *const commands[] = {"convert c.csv",
                                    "convert m.csv",
                                    "convert c.sh --norm 4pi",
                                    "compare c.csv c.csv",
                                    "compare m.csv m.csv",
                                    "rotate c.csv --beta 1",
                                    "eth c.csv"};
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        WARNS("--epoch does not apply", "spinsht %s --epoch 2027.0", commands[i]);
    WARNS("--norm and --condon-shortley do not apply", "spinsht compare c.csv c.csv --norm 4pi");
    CHECK(!*SUCCEEDS("spinsht compare c.csv c.sh --norm 4pi")->err, "one of two files uses it");
}

TEST(every_format_reads_alike_when_gzip_has_packed_it)
{
    SKIP_UNLESS(run("gzip --version")->status == 0, "no gzip");
    for (size_t i = 0; i < sizeof COEFFICIENT_FILES / sizeof *COEFFICIENT_FILES; i++)
        SUCCEEDS("set -- " FIXTURES
                 "%s %s; gzip -c \"$1\" >packed.gz; spinsht convert \"$@\" -o a.npy && "
                 "shift && spinsht convert packed.gz \"$@\" -o b.npy && cmp a.npy b.npy && "
                 "cat packed.gz | spinsht convert - \"$@\" -o c.npy && cmp a.npy c.npy",
                 COEFFICIENT_FILES[i][0], COEFFICIENT_FILES[i][1]);
    SUCCEEDS("gzip -c " FIXTURES "real-map.xyz >m.xyz.gz");
    CHECK(largest_error("m.xyz.gz " FIXTURES "real-map.xyz") == 0, "a map");
}

TEST(a_name_that_ends_in_gz_gets_its_format_packed)
{
    SKIP_UNLESS(run("gzip --version")->status == 0, "no gzip");
    static const char *const names[] = {"c.csv", "c.npy", "c.sh --norm 4pi", "c"};
    SUCCEEDS("spinsht random -L 70 --real -o in.csv");
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        SUCCEEDS("set -- %s; name=$1; shift; spinsht convert in.csv -o $name.GZ \"$@\" && "
                 "spinsht convert in.csv -o $name \"$@\" && grep -av '^# command' $name >plain && "
                 "gzip -dc <$name.GZ | grep -av '^# command' | cmp - plain",
                 names[i]);
    CHECK(run("spinsht convert in.csv -o c.png.gz")->status == 2, "a foreign format");
    CHECK(!*SUCCEEDS("ls -A | grep '^.spinsht' || true")->out, "nothing is left behind");
}
