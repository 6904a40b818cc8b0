/* Files that are cut short, or have lost rows. */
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

/* l m C S to degree 6, without the row `hole`, and with `cut` bytes off its end. */
static const outcome *read_model(const char *head, const char *key, const char *errors, int hole,
                                 size_t cut)
{
    char text[4096];
    size_t length = (size_t)snprintf(text, sizeof text, "%s", head);
    for (int l = 0, row = 0; l <= 6; l++)
        for (int m = 0; m <= l; m++)
            if (row++ != hole)
                length +=
                    (size_t)snprintf(text + length, sizeof text - length, "%s%d %d %.6e %.6e%s\n",
                                     key, l, m, 1e-6 * row, -1e-6 * m, errors);
    read_options options = READ_OPTIONS_INIT;
    options.convention.norm = NORM_4PI;
    return read_bytes(HOLDS_COEFFICIENTS, text, length - cut, &options);
}

TEST(a_model_in_a_fixed_format_shows_a_cut_or_a_hole)
{
    const char *const forms[][3] = {{"", "", ""},
                                    {"n m g h\n", "", ""},
                                    {"max_degree 6\nend_of_head\n", "gfc ", " 0.0e+00 0.0e+00"}};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        const outcome *r = read_model(forms[i][0], forms[i][1], forms[i][2], -1, 1);
        CHECK(r->ok && !*r->warning, "form %zu without its last newline: %s", i, r->error.message);
        const spinsht_complex last = flm_at(r, 6, 6);
        for (size_t cut = 2; cut < 25 + strlen(forms[i][2]); cut++) {
            r = read_model(forms[i][0], forms[i][1], forms[i][2], -1, cut);
            CHECK(!r->ok || (*r->warning && flm_at(r, 6, 6) == last), "form %zu, %zu bytes", i,
                  cut);
        }
        r = read_model(forms[i][0], forms[i][1], forms[i][2], 18, 0);
        CHECK(flm_at(r, 5, 3) == 0 && strstr(r->warning, "lacks 1 of the 25 rows"), "%s",
              r->warning);
    }
}
