#include "tests/io/fuzz.h"
#include "tests/support/test.h"

#include "config.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

/* Files named bad-* must be refused, and the others read. */
static void replay_file(const char *reader, const char *path)
{
    static char bytes[1 << 16];
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    const bool bad = strstr(strrchr(path, '/'), "/bad-");
    CHECK(fuzz_reader(reader, bytes, size, 0) == (bad ? FUZZ_REFUSED : FUZZ_ACCEPTED), "%s", path);
    for (unsigned choice = 1; choice < FUZZ_CHOICES; choice++)
        CHECK(fuzz_reader(reader, bytes, size, choice) != FUZZ_BROKEN, "%s: %u", path, choice);
    for (size_t cut = 0; cut < size; cut += 1 + size / 100)
        CHECK(fuzz_reader(reader, bytes, cut, 0) != FUZZ_BROKEN, "%s cut at %zu", path, cut);
}

static void replay(const char *reader)
{
    char pattern[4096];
    (void)snprintf(pattern, sizeof pattern, SOURCE_DIR "/tests/io/corpus/%s/*", reader);
    glob_t found;
    REQUIRE(glob(pattern, 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        replay_file(reader, found.gl_pathv[i]);
    globfree(&found);
}

TEST(the_fuzzing_corpus_replays)
{
    const char *const readers[] = {"coefficients", "map",    "shtools", "icgem",
                                   "npy",          "points", "spectrum"};
    for (size_t i = 0; i < sizeof readers / sizeof *readers; i++)
        replay(readers[i]);
#ifdef HAVE_CFITSIO
    replay("fits");
#endif
}
