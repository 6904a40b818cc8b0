/* Fill values in a table of samples. */
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

/* The samples are 12 to 17 with an exponent, and `odd` on line 6. */
static const outcome *read_with(const char *odd, const char *exponent, mpfr_prec_t precision)
{
    char text[512];
    int length = 0;
    for (int i = 0; i < 8; i++) {
        char value[32];
        (void)snprintf(value, sizeof value, "%d%s", 12 + i % 6, exponent);
        length += snprintf(text + length, sizeof text - (size_t)length, "%d %d %s\n",
                           90 * (i % 4) - 180, i < 4 ? 45 : -45, i == 5 ? odd : value);
    }
    read_options options = READ_OPTIONS_INIT;
    options.precision = precision;
    return read_text(HOLDS_MAP, text, &options);
}

TEST(a_fill_value_is_reported_with_its_line_and_place)
{
    const char *const fills[] = {"-1e34",       "1e34",     "1e20",  "-1e10", "-3.4e38",
                                 "-9.96921e36", "-9.99e33", "-9999", "-32768"};
    for (size_t i = 0; i < 2 * sizeof fills / sizeof *fills; i++) {
        const outcome *r = read_with(fills[i / 2], "", i % 2 ? 100 : PRECISION_DOUBLE);
        char expected[80];
        (void)snprintf(expected, sizeof expected, "f:6: the sample '%s' at lat -45, lon -90 ",
                       fills[i / 2]);
        CHECK(strstr(r->ok ? r->warning : r->error.message, expected), "%s: %s%s", fills[i / 2],
              r->warning, r->error.message);
    }
}

TEST(a_map_whose_values_are_all_large_has_no_fill_value)
{
    const outcome *r = read_with("-1e34", "e33", PRECISION_DOUBLE);
    CHECK(r->ok && !*r->warning, "%s%s", r->warning, r->error.message);
    r = read_with("1e400", "e399", 100);
    CHECK(r->ok && !*r->warning, "%s%s", r->warning, r->error.message);
}
