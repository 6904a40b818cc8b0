#include "base/double_text.h"

#include "tests/support/test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_both_ways(double value)
{
    char expected[64];
    (void)snprintf(expected, sizeof expected, "%.17g", value);
    const double_text printed = double_format(value);
    CHECK(!strcmp(printed.text, expected), "%s is not %s", printed.text, expected);
    CHECK(double_parse(expected) == value, "%s", expected);
}

TEST(doubles_print_and_parse_as_the_c_library_does)
{
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) {
        const double value = ldexp(test_uniform(&seed), test_integer(&seed, -20, 60));
        check_both_ways(value);
        check_both_ways(round(value * 64) / 64);
        char text[64];
        (void)snprintf(text, sizeof text, "%.*f", test_integer(&seed, 0, 22), value);
        CHECK(double_parse(text) == strtod(text, NULL), "%s", text);
    }
    for (int decade = -6; decade < 18; decade++) {
        check_both_ways(pow(10, decade));
        check_both_ways(nextafter(pow(10, decade), 0));
        check_both_ways(nextafter(pow(10, decade), INFINITY));
    }
}

TEST(a_decimal_near_halfway_is_rounded_once)
{
    uint64_t seed = 2;
    for (int i = 0; i < 20000; i++) {
        char text[64];
        (void)snprintf(text, sizeof text, "%.18Lf", 1.5 + test_uniform(&seed) / 4 + 0x1p-53L);
        CHECK(double_parse(text) == strtod(text, NULL), "%s", text);
    }
    CHECK(double_parse("9007199254740993") == 0x1p53, "a tie goes to even");
}

TEST(doubles_of_every_size_print_and_parse_as_the_c_library_does)
{
    uint64_t seed = 3;
    for (int i = 0; i < 200000; i++) {
        const double value = ldexp(test_uniform(&seed), test_integer(&seed, -1080, 1023));
        check_both_ways(value);
        char text[64];
        (void)snprintf(text, sizeof text, "%.*Le", test_integer(&seed, 0, 20),
                       ((long double)value + nextafter(value, 0)) / 2);
        CHECK(double_parse(text) == strtod(text, NULL), "%s", text);
    }
    for (int decade = -323; decade <= 308; decade++)
        for (int step = -2; step <= 2; step++)
            check_both_ways(pow(10, decade) * (1 + step * 0x1p-52));
    static const char *const texts[] = {"1e400",   "-1e-400",  "0e999999999999999999999",
                                        "1.8e308", "2.5e-324", "18446744073709551616",
                                        "-0.",     ".5E+1"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        const double got = double_parse(texts[i]), expected = strtod(texts[i], NULL);
        CHECK(got == expected && !signbit(got) == !signbit(expected), "%s", texts[i]);
    }
}
