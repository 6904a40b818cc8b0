/* Text as people save it, seen through the reader of coefficients. */
#include "io/text/lines.h"
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void check_clean_result(const outcome *r, const char *what)
{
    CHECK(r->ok && r->flm.lmax == 2 && r->flm.spin == 1 && flm_at(r, 1, -1) == 1.5 - 0.25 * I &&
              flm_at(r, 2, 0) == 0.002 && flm_at(r, 2, 1) == 0 && !*r->warning,
          "%s: %s", what, r->error.message);
}

TEST(every_spelling_of_a_table_reads_alike)
{
    const char *const spellings[] = {
        "# spin: 1\nl,m,re,im\n1,-1,1.5,-0.25\n2,0,0.002,0\n",
        "\xef\xbb\xbf# spin: 1\r\nl,m,re,im\r\n1,-1,1.5,-0.25\r\n2,0,0.002,0\r\n\x1a",
        "# spin: 1\rl,m,re,im\r1,-1,1.5,-0.25\r2,0,0.002,0",
        "# Spin = 1\nL\tM\tRe\t\tIm\n1\t-1\t1.5\t-0.25\n\n2\t0\t0.002\t0\t\n",
        "#spin:1\n  l  m   re     im\n  1 -1  1.5  -0.25 # first\n  2  0  2.D-3  0\n",
        "\"# spin: 1\";;;\nl;m;re;im\n1;-1;1,5;-0,25\n;;;\n2;0;2,0E-03;0\n",
        "# spin: 1,\nl m re im,\n1 -1 1.5 -0.25,\n2 0 0.002 0,\n",
        "\"# spin: 1\"\n\"l,m,re,im\";\n\"1,-1,1.5,-0.25\";\n\"2,0,0.002,0\";\n",
        "# spin: 1\nl m re im\n1 -1 1,5 -0,25\n2 0 0,002 0\n",
        "# spin: 1\n\"l\",\"m\",\"re\",\"im\"\n\"1\",\"-1\",\"1,5\",\"-0,25\"\n2,0,\"0,002\",0\n",
        "# spin: 1\n,imag,order,note,real,degree\n0,-0.25,-1,\"a, b\",1.5,1\n1,0,0,c,0.002,2\n",
        "Caf\xe9 to degree and order 2\n# spin: 1\nl, m, re, im\n2, 0, .002, 0\n1, -1, +1.5, -.25",
        "# spin: 1\n# l m re im\n1.0e+00 -1.0e+00 1.5 -0.25\n2.0e+00 0.0e+00 2e-3 0\n",
        "# spin: 1\n\"l\" \"m\" \"re\" \"im\"\n\"1\" 1 -1 1.5 -0.25\n\"2\" 2 0 0.002 0\n",
        "# spin: 1\nl,m,re,im\n1,−1,\u00a01.5,−0.25\n2,0,0.002\xa0,0\n",
    };
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        check_clean_result(read_text(HOLDS_COEFFICIENTS, spellings[i], NULL), spellings[i]);
}

TEST(fortran_may_drop_the_letter_of_an_exponent)
{
    const outcome *r = read_text(HOLDS_COEFFICIENTS, "l m re im\n0 0 -0.125-100 1.5+101\n", NULL);
    CHECK(flm_at(r, 0, 0) == -0.125e-100 + 1.5e101 * I, "%s", r->error.message);
    CHECK(refused(read_text(HOLDS_COEFFICIENTS, "l m re im\n0 0 1.5-10 0\n", NULL), "not a number"),
          "two digits");
}

TEST(utf16_and_utf32_read_in_either_order_with_or_without_a_mark)
{
    static const uint_least16_t wide[] =
        u"\ufeff# spin: 1\r\nl,m,re,im\r\n1,−1,1.5,-0.25\r\n2,0,0.002,0";
    const size_t length = sizeof wide / sizeof *wide - 1;
    for (int form = 0; form < 8; form++) {
        const size_t unit = form & 1 ? 4 : 2, skipped = form & 2 ? unit : 0;
        const bool big_endian = form & 4;
        unsigned char bytes[2 * sizeof wide] = {0};
        for (size_t i = 0; i < length; i++) {
            bytes[i * unit + (big_endian ? unit - 1 : 0)] = wide[i] & 0xff;
            bytes[i * unit + (big_endian ? unit - 2 : 1)] = wide[i] >> 8;
        }
        const size_t size = length * unit - skipped;
        check_clean_result(read_bytes(HOLDS_COEFFICIENTS, bytes + skipped, size, NULL), "wide");
        CHECK(
            refused(read_bytes(HOLDS_COEFFICIENTS, bytes + skipped, size - 1, NULL), "middle of a"),
            "form %d", form);
    }
}

TEST(an_ambiguous_or_damaged_table_names_the_line_and_the_cause)
{
    const char *const cases[][2] = {
        {"l;m;re;im\n0;0;1,5;0\n1;0;1.5;0\n", "f:3: both '1.5' and '1,5'"},
        {"l\tm\tre\tim\n0\t0\t1,234\t0\n", "f:2: '1,234' is ambiguous"},
        {"l;m;re;im\n0;0;1.234;0\n", "f:2: '1.234' is ambiguous"},
        {"l;m;re;im\n0;0;1.234,5;0\n", "f:2: the value '1.234,5' is not a number; remove any thou"},
        {"l,m,re,im\n0,0,1,5,0\n", "f:2: 5 fields where 4 are expected; are some of the commas"},
        {"l m re im\r\n\r\n0 0 1\r\n", "f:3: 3 fields where 4"},
        {"re,im,l,m\n1,0,0,0\n#DIV/0!,0,1,0\n", "f:3: the value '#DIV/0!' is not a number"},
        {"l,m,re,re\n0,0,1,2\n", "f:1: the header names a column twice"},
        {"l,m,re,im\n0,0,\x1b[2J,0\n", "'?[2J'"},
        {"l,m,re,im,note\n0,0,1,0,\"two\nlines\"\n", "f:2: a quote is not closed"},
        {"PK\3\4", "zip archive"},
        {"", "f: the file is empty"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_text(HOLDS_COEFFICIENTS, cases[i][0], NULL);
        CHECK(refused(r, cases[i][1]), "%s: %s", cases[i][1], r->error.message);
    }
}

TEST(a_line_may_be_as_long_as_the_limit_and_no_longer)
{
    static const char rest[] = "\n# spin: 1\nl,m,re,im\n1,-1,1.5,-0.25\n2,0,0.002,0\n";
    static char text[1 + TEXT_MAX_LINE + sizeof rest];
    memset(text, '#', 1 + TEXT_MAX_LINE);
    memcpy(text + 1 + TEXT_MAX_LINE, rest, sizeof rest);
    check_clean_result(read_text(HOLDS_COEFFICIENTS, text + 1, NULL), "a long comment");
    CHECK(refused(read_text(HOLDS_COEFFICIENTS, text, NULL), "f:1: the line is longer"), "limit");
}

TEST(units_rules_and_fences_are_no_rows)
{
    const char *const spellings[] = {
        "# spin: 1\nl,m,re,im\n-,-,nT,nT\n1,-1,1.5,-0.25\n2,0,0.002,0\n",
        "# spin: 1\nl;m;re;im\n;;[m s-1];[m s-1]\n1;-1;1,5;-0,25\n2;0;0,002;0\n",
        "# spin: 1\nl m re im\n[-] [-] 1 1\n1 -1 1.5 -0.25\n2 0 0.002 0\n",
        "# spin: 1\nl,m,re,im\nint,int,1/s,1/s\n1,-1,1.5,-0.25\n2,0,0.002,0\n",
        "```csv\n# spin: 1\nl,m,re,im\n1,-1,1.5,-0.25\n2,0,0.002,0\n```",
        "```\n# spin: 1\nl,m,re,im\n1,-1,1.5,-0.25\n```\nAnd:\n```\n2,0,0.002,0\n```\nDone.\n",
        "~~~\n# spin: 1\nl m re im\n= = == ==\n1 -1 1.5 -0.25\n2 0 0.002 0\n~~~,,,\n",
        "# spin: 1\n| l | m | re | im |\n|--:|---|---|---|\n|1|-1|1.5|-0.25|\n|2|0|0.002|0|\n",
        "# spin: 1\n+---+\nl m re im\n+===+\n1 -1 1.5 -0.25\n+---+\n2 0 0.002 0\n+---+\n",
    };
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
        check_clean_result(read_text(HOLDS_COEFFICIENTS, spellings[i], NULL), spellings[i]);
    const char *const damaged[] = {"0,0,nT,nT", "NaN,NaN,nT,nT", "-,-,2,3", "-1,x,nT,nT",
                                   "0x,0x,a,b"};
    for (size_t i = 0; i < sizeof damaged / sizeof *damaged; i++) {
        char text[80];
        (void)snprintf(text, sizeof text, "l,m,re,im\n%s\n1,0,1,0\n", damaged[i]);
        CHECK(refused(read_text(HOLDS_COEFFICIENTS, text, NULL), "f:2: "), "%s", damaged[i]);
    }
}

TEST(a_first_row_with_missing_errors_or_a_remark_is_no_title)
{
    read_options options = READ_OPTIONS_INIT;
    options.convention.norm = NORM_ORTHO;
    const char *const ends[] = {"NaN NaN",         "-nan inf",           "NA NA", "- -", "*** ***",
                                "n/a n/a n/a n/a", "fixed by definition"};
    char text[120];
    for (size_t i = 0; i < sizeof ends / sizeof *ends; i++) {
        (void)snprintf(text, sizeof text, "Model\n0 0 1.0 0.0 %s\n1 0 2.0 0.0 0.1 0.0\n", ends[i]);
        const outcome *r = read_text(HOLDS_COEFFICIENTS, text, &options);
        CHECK(flm_at(r, 0, 0) == 1 && flm_at(r, 1, 0) == 2 && !*r->warning, "%s: %s%s", ends[i],
              r->error.message, r->warning);
    }
    CHECK(
        refused(read_text(HOLDS_COEFFICIENTS, "0 0 NaN NaN\n1 0 2 0\n", &options), "f:1: C 'NaN'"),
        "a missing value");
    const outcome *r = read_text(HOLDS_COEFFICIENTS, "0 0 1.0 the mean\n1 0 2 0\n", &options);
    CHECK(strstr(r->warning, "f:1: this is skipped as a title"), "%s", r->warning);
    r = read_text(HOLDS_COEFFICIENTS, "2020 - 2025 model of Mars\n1 0 2 0\n", &options);
    CHECK(flm_at(r, 1, 0) == 2 && !*r->warning, "a title: %s%s", r->error.message, r->warning);
}
