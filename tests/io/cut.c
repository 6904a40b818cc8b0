/* Our own files, cut at every byte. */
#include "tests/io/support.h"
#include "tests/support/test.h"

#include "config.h"

#include <stdio.h>
#include <string.h>

static void check_cuts(file_content content, const char *name)
{
    static char bytes[1 << 13];
    char path[4096];
    (void)snprintf(path, sizeof path, SOURCE_DIR "/tests/io/fixtures/1.0/%s", name);
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    REQUIRE(fclose(file) == 0 && size < sizeof bytes && read_bytes(content, bytes, size, NULL)->ok);
    size_t last_number = size - 1;
    while (!strchr(", ", bytes[last_number - 1]))
        last_number--;
    size_t warned = 0;
    for (size_t cut = 0; cut < size - 1; cut++) {
        const outcome *r = read_bytes(content, bytes, cut, NULL);
        CHECK(!r->ok || (cut > last_number && strstr(r->warning, "may be wrong")), "%s at %zu",
              name, cut);
        warned += r->ok;
    }
    CHECK(warned <= 3, "%s: %zu cuts pass for whole numbers", name, warned);
    const outcome *r = read_bytes(content, bytes, size - 1, NULL);
    CHECK(r->ok && strstr(r->warning, "no ending"), "%s without its last newline", name);
}

TEST(a_file_of_ours_that_is_cut_anywhere_is_refused_or_suspected)
{
    check_cuts(HOLDS_COEFFICIENTS, "real.csv");
    check_cuts(HOLDS_COEFFICIENTS, "spin2.csv");
    check_cuts(HOLDS_MAP, "real-map.xyz");
    check_cuts(HOLDS_MAP, "spin2-map-100.csv");
}
