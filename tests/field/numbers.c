#include "field/numbers.h"

#include "field/angle.h"
#include "io/text/date.h"
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool prints_back(const numbers *one)
{
    failure error = {0};
    char text[512] = "";
    FILE *stream = fmemopen(text, sizeof text, "w");
    REQUIRE(stream);
    numbers_print(stream, one, 0, PART_RE);
    (void)fclose(stream);
    numbers again;
    const bool same = numbers_create(&again, 1, false, one->precision, &error) &&
                      !numbers_parse(&again, 0, PART_RE, text) && same_numbers(one, &again);
    numbers_destroy(&again);
    return same;
}

TEST(numbers_read_back_exactly_at_any_precision_and_size)
{
    uint64_t seed = 3;
    for (int i = 0; i < 500; i++) {
        const mpfr_prec_t precision = i % 5 ? test_integer(&seed, 2, 400) : PRECISION_DOUBLE;
        failure error = {0};
        numbers one;
        REQUIRE(numbers_create(&one, 1, false, precision, &error));
        char text[64];
        (void)snprintf(text, sizeof text, "%.15fe%d", test_uniform(&seed),
                       test_integer(&seed, -320, 300) * (precision ? 100 : 1));
        CHECK(!numbers_parse(&one, 0, PART_RE, text) && prints_back(&one), "%s", text);
        numbers_destroy(&one);
    }
}

TEST(only_finite_decimals_are_numbers)
{
    double value = 0;
    numbers one = {&value, 1, false, PRECISION_DOUBLE};
    const char *const bad[] = {"",    ".",    "-",  "1e",    "1e+",  "0x10",
                               "nan", "-Inf", "1 ", "1.2.3", "1e999"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        CHECK(numbers_parse(&one, 0, PART_RE, bad[i]), "'%s' was read", bad[i]);
    CHECK(!numbers_parse(&one, 0, PART_RE, "+.5E1") && value == 5, "%g", value);
}

TEST(an_array_beyond_memory_is_refused_with_its_size)
{
    failure error = {0};
    numbers array;
    CHECK(!numbers_create(&array, (size_t)1 << 46, true, PRECISION_DOUBLE, &error) &&
              strstr(error.message, "1.0 PiB"),
          "%s", error.message);
    CHECK(!numbers_create(&array, SIZE_MAX / 8, true, SPINSHT_MAX_PRECISION, &error), "overflow");
}

TEST(angles_take_units_and_fractions_of_pi)
{
    const struct {
        const char *text;
        double angle;
    } good[] = {{"0.7rad", 0.7},    {"90deg", M_PI_2}, {"-45°", -M_PI_4},  {"180d", M_PI},
                {"-pi/2", -M_PI_2}, {"2pi", 2 * M_PI}, {"0.25*pi", M_PI_4}};
    double angle = 0;
    for (size_t i = 0; i < sizeof good / sizeof *good; i++)
        for (int degrees = 0; degrees < 2; degrees++)
            CHECK(angle_parse_double(&angle, good[i].text, degrees) && angle == good[i].angle, "%s",
                  good[i].text);
    CHECK(angle_parse_double(&angle, "90", true) && angle == M_PI_2, "a bare number of degrees");
    const char *const bad[] = {"", "deg", "pi/0", "pi/", "1e999", "nan", "3 rad", "*pi", "pie"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++)
        CHECK(!angle_parse_double(&angle, bad[i], false), "'%s' was read", bad[i]);
}

TEST(degrees_are_converted_at_the_working_precision)
{
    failure error = {0};
    numbers angle;
    REQUIRE(numbers_create(&angle, 1, false, 300, &error) &&
            angle_parse(&angle, 0, "30deg", false));
    mpfr_ptr x = angle.data;
    mpfr_sin(x, x, MPFR_RNDN);
    mpfr_sub_d(x, x, 0.5, MPFR_RNDN);
    CHECK(fabs(mpfr_get_d(x, MPFR_RNDN)) < 0x1p-298, "sin 30° − 1/2");
    numbers_destroy(&angle);
}

TEST(dates_become_years)
{
    double years = 0;
    CHECK(date_parse(&years, "2012-07-02") && years == 2012.5, "%g", years);
    CHECK(date_parse(&years, "20100702.1200") && years == 2010.5, "%g", years);
    CHECK(date_parse(&years, "2010.25") && years == 2010.25, "%g", years);
    CHECK(!date_parse(&years, "2010-02-29") && !date_parse(&years, "01/02/2024"), "no such date");
}
