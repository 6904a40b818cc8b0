#include "tests/io/support.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

#define FORMAT "# format: spinsht coefficients 1\n"
#define OURS FORMAT "# L: 1\nl,m,re,im\n"

TEST(bad_coefficients_name_their_line)
{
    const char *const cases[][2] = {
        {"l,m,re,im\n0,0,1x,0\n", "f:2: the value '1x' is not a number"},
        {"l,m,re,im\n0,0,1,NaN\n", "f:2: the imaginary part 'NaN' is not finite"},
        {"l,m,re,im\n0,0,1e999,0\n", "f:2: the value '1e999' is too large for double"},
        {"l,m,re,im\n0,0,1\n", "f:2: the imaginary part is missing"},
        {"l,m,re,im\n1,1,0,0\n\n1,1,0,0\n", "f:4: duplicate l = 1, m = 1, first given on line 2"},
        {"l,m,re,im\n1,-2,1,0\n", "f:2: |m| > l"},
        {"l,m,re,im\n-1,0,1,0\n", "f:2: the degree -1 is negative"},
        {"l,m,re,im\n1.5,0,1,0\n", "f:2: the degree '1.5' is not an integer"},
        {"l,m,re,im\n4294967297,0,1,0\n", "f:2: the degree '4294967297' is beyond the limit"},
        {"# spin: -2\nl,m,re,im\n0,0,0,0\n1,0,0,1e-400\n", "f:4: l = 1, m = 0 is not zero"},
        {"# real: true\nl,m,re,im\n1,-1,1,0\n", "f:3: the order is -1"},
        {"# real: true\nl,m,re,im\n1,0,1,2\n", "f:3: l = 1, m = 0 has an imaginary part"},
        {"# real: true\n# spin: 1\nl,m,re,im\n1,0,1,0\n", "f:1: the file holds a real field"},
        {"# L: 1\nl,m,re,im\n2,0,1,0\n", "f:3: the degree 2 exceeds L = 1"},
        {"# spin: 1\n# spin: 2\nl,m,re,im\n", "f:2: spin: '2' contradicts line 1"},
        {FORMAT "# precision: 1\nl,m,re,im\n", "f:2: precision: '1' is not"},
        {"# format: spinsht coefficients 2\nl,m,re,im\n", "a newer one wrote the file"},
        {"# precision: 64\n# L: 100000\nl,m,re,im\n", "of memory"},
        {OURS "0,0,1,0\n1,-1,1,0.5", "f:5: the file is cut short at '0.5'"},
        {OURS "0,0,1,0\n", "f:4: the file is cut short: it has 1 of 4 rows"},
        {OURS, "f:3: the file is cut short: it has 0 of 4 rows"},
        {"theta,phi,re\n3.14,0,1\n", "f:1: this is a map"},
        {"0,0,1,0\n", "give --norm"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_text(HOLDS_COEFFICIENTS, cases[i][0], NULL);
        CHECK(refused(r, cases[i][1]), "%s: %s", cases[i][1], r->error.message);
    }
}

TEST(a_real_field_gets_its_negative_orders)
{
    const outcome *r =
        read_text(HOLDS_COEFFICIENTS, "# real: true\nl,m,re,im\n2,2,3,4\n2,1,1,2\n", NULL);
    CHECK(r->flm.real && flm_at(r, 2, -1) == -1 + 2 * I && flm_at(r, 2, -2) == 3 - 4 * I, "%s",
          r->error.message);
}

/* How far f(0,0), read at 200 bits, is from 0.1. */
static double distance_from_a_tenth(const char *text)
{
    read_options options = READ_OPTIONS_INIT;
    options.precision = 200;
    const outcome *r = read_text(HOLDS_COEFFICIENTS, text, &options);
    REQUIRE(r->ok && r->flm.values.precision == 200);
    MPFR_DECL_INIT(tenth, 200);
    mpfr_set_str(tenth, "0.1", 10, MPFR_RNDN);
    mpfr_sub(tenth, numbers_mpfr(&r->flm.values, 0, PART_RE), tenth, MPFR_RNDN);
    return mpfr_get_d(tenth, MPFR_RNDN);
}

TEST(a_stated_precision_makes_the_values_binary)
{
    CHECK(distance_from_a_tenth("l,m,re,im\n0,0,0.1,0\n") == 0, "a decimal");
    const double as_double = distance_from_a_tenth("# precision: double\nl,m,re,im\n0,0,0.1,0\n");
    CHECK(fabs(as_double / 5.551115123125783e-18 - 1) < 1e-15, "%g", as_double);
    const double in_two_bits =
        distance_from_a_tenth(FORMAT "# precision: 2\nl,m,re,im\n0,0,0.1,0\n");
    CHECK(in_two_bits == -0.00625, "%g", in_two_bits);
}

TEST(long_numbers_imply_a_precision)
{
    const outcome *r =
        read_text(HOLDS_COEFFICIENTS, "l,m,re,im\n0,0,1.00000000000000000000000000001,0\n", NULL);
    CHECK(r->flm.values.precision == 101 && strstr(r->warning, "30 digits"), "%s", r->warning);
    r = read_text(HOLDS_COEFFICIENTS, "l,m,re,im\n0,0,1.000000000000000056e-01,0\n", NULL);
    CHECK(r->flm.values.precision == PRECISION_DOUBLE && flm_at(r, 0, 0) == 0.1,
          "NumPy's 19 digits");
}

TEST(what_is_lost_comes_with_a_warning)
{
    const outcome *r = read_text(HOLDS_COEFFICIENTS, "l,m,re,im\n0,0,1e-400,0\n", NULL);
    CHECK(r->ok && strstr(r->warning, "f:2: '1e-400' is too small"), "%s", r->warning);
    r = read_text(HOLDS_COEFFICIENTS, OURS "1,1,1,0\n", NULL);
    CHECK(r->ok && strstr(r->warning, "1 of the 4 rows"), "%s", r->warning);
    r = read_text(HOLDS_COEFFICIENTS, "l,m,re,im\n0,0,1,0\n1,0,1,0\n1,1,1,2\n", NULL);
    CHECK(flm_at(r, 1, -1) == 0 && strstr(r->warning, "'# real: true'"), "%s", r->warning);
    r = read_text(HOLDS_COEFFICIENTS, FORMAT "# precision: 3\nl,m,re,im\n0,0,1.234,0\n", NULL);
    CHECK(flm_at(r, 0, 0) == 1.25 && strstr(r->warning, "f:2: the precision is stated as 3 bits"),
          "%s", r->warning);
}

TEST(the_whole_degrees_of_a_cut_file_can_be_read)
{
    read_options options = READ_OPTIONS_INIT;
    options.lmax = 0;
    CHECK(flm_at(read_text(HOLDS_COEFFICIENTS, OURS "0,0,7,0\n1,-1,1,0\n", &options), 0, 0) == 7,
          "-L 0");
}

TEST(options_cut_and_pad_but_do_not_contradict)
{
    static const char text[] = "# spin: 1\nl,m,re,im\n1,0,1,0\n99999,0,2,0\n";
    read_options options = READ_OPTIONS_INIT;
    options.lmax = 3;
    const outcome *r = read_text(HOLDS_COEFFICIENTS, text, &options);
    CHECK(r->flm.lmax == 3 && flm_at(r, 1, 0) == 1 && flm_at(r, 3, 3) == 0, "%s", r->error.message);
    options.spin = 2;
    CHECK(refused(read_text(HOLDS_COEFFICIENTS, text, &options), "f:1: the file states spin 1"),
          "spin");
}
