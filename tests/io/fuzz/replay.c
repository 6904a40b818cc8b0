#include "tests/io/fuzz/fields.h"
#include "tests/support/test.h"

#include "config.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

#define CORPUS SOURCE_DIR "/tests/io/corpus/"

/* Files named bad-* must be refused, and the others read. */
static void replay_file(const char *parser, const char *path)
{
    static char bytes[1 << 16];
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    const bool bad = strstr(strrchr(path, '/'), "/bad-");
    CHECK(fuzz_reader(parser, bytes, size, 0) == (bad ? FUZZ_REFUSED : FUZZ_ACCEPTED), "%s", path);
    for (unsigned choice = 1; choice < FUZZ_CHOICES; choice++)
        CHECK(fuzz_reader(parser, bytes, size, choice) != FUZZ_BROKEN, "%s: %u", path, choice);
    for (size_t cut = 0; cut < size; cut += 1 + size / 100)
        CHECK(fuzz_reader(parser, bytes, cut, 0) != FUZZ_BROKEN, "%s cut at %zu", path, cut);
}

static void replay(const char *parser)
{
    char pattern[4096];
    (void)snprintf(pattern, sizeof pattern, CORPUS "%s/*", parser);
    glob_t found;
    REQUIRE(glob(pattern, 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        replay_file(parser, found.gl_pathv[i]);
    globfree(&found);
}

/* Matrices have their own replay, and the formats of optional libraries the next. */
TEST(the_fuzzing_corpus_replays)
{
    glob_t folders;
    REQUIRE(glob(CORPUS "*", 0, NULL, &folders) == 0);
    for (size_t i = 0; i < folders.gl_pathc; i++) {
        const char *parser = folders.gl_pathv[i] + strlen(CORPUS);
        if (!strstr(parser, "market") && !strstr("fits healpix netcdf", parser))
            replay(parser);
    }
    globfree(&folders);
}

TEST(the_corpus_of_fits_files_replays)
{
#ifndef HAVE_CFITSIO
    test_skip("built without CFITSIO");
#endif
    replay("fits");
    replay("healpix");
}

TEST(the_corpus_of_netcdf_files_replays)
{
#ifndef HAVE_NETCDF
    test_skip("built without libnetcdf");
#endif
    replay("netcdf");
}
