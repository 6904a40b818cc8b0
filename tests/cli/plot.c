#include "tests/cli/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A pixel of m.png.csv, which has 450 rows from the south and 900 columns from the west. */
static double pixel(int row, int column)
{
    return strtod(SUCCEEDS("sed -n %dp m.png.csv | cut -d, -f%d", row + 2, column + 1)->out, NULL);
}

TEST(without_gnuplot_the_data_is_written_north_up_and_east_to_the_right)
{
    scratch_write("m.xyz", "-90 45 1\n90 45 2\n-90 -45 3\n90 -45 4\n");
    FAILS(1, "gnuplot is not installed",
          "PATH=\"$BUILD:$PWD\"; $(command -v spinsht) plot m.xyz -o m.png");
    CHECK(pixel(300, 300) == 1 && pixel(300, 600) == 2 && pixel(150, 300) == 3, "the quadrants");
    CHECK(pixel(0, 0) == 1e38 && !scratch_exists("m.png") && scratch_exists("m.gp"), "the corner");
}

TEST(each_kind_of_picture_is_drawn_without_complaint)
{
    NEEDS_PROGRAM("gnuplot");
    SUCCEEDS("spinsht random -L 4 -s 1 -o a.csv && spinsht spectrum a.csv -o cl.csv && "
             "printf '# precision: 64\\nl,m,re,im\\n0,0,1e999,0\\n' >huge.csv");
    const char *const subjects[] = {"a.csv", "a.csv --spectrum", "cl.csv", "huge.csv",
                                    "huge.csv --projection plate-carree"};
    for (size_t i = 0; i < sizeof subjects / sizeof *subjects; i++) {
        const run_result *r = SUCCEEDS("rm -f p.svg; spinsht plot %s -o p.svg", subjects[i]);
        CHECK(!*r->err && strstr(scratch_read("p.svg"), "</svg>"), "%s: %s", subjects[i], r->err);
    }
    CHECK(strstr(scratch_read("p.gp"), "10^{998}"), "values beyond double are scaled");
    CHECK(strstr(scratch_read("p.svg"), " / 10<") && strstr(scratch_read("p.svg"), ">998<"),
          "the colour bar says so");
}

TEST(a_pdf_has_one_page_and_its_text)
{
    NEEDS_PROGRAM("gnuplot");
    NEEDS_PROGRAM("pdftotext");
    static const char *const cases[][2] = {
        {"plot data:earth-topography.csv -L 4 --title 'a_b &#x41; é' -o", "a_b &#x41; é"},
        {"cond -L 2:6 -s 0,1 --plot", "band limit L"},
        {"diagnose -L 4 --plot", "quadrature"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const run_result *r =
            SUCCEEDS("spinsht %s p.PDF >printed && pdftotext p.PDF -", cases[i][0]);
        CHECK(!*r->err && strstr(r->out, cases[i][1]), "%s%s", r->out, r->err);
        CHECK(strchr(r->out, '\f') == strrchr(r->out, '\f'), "%s: several pages", cases[i][0]);
    }
}

/* The palette and the range that gnuplot draws a map of 1, 2, 3 and a last value with. */
static const char *colours(const char *last, const char *options)
{
    return SUCCEEDS("printf '%%s\\n' '-90 45 1' '90 45 2' '-90 -45 3' '90 -45 %s' >m.xyz && "
                    "spinsht plot m.xyz %s -o m.png && "
                    "gnuplot m.gp -e 'set print \"-\"; print colours, GPVAL_CB_MIN, GPVAL_CB_MAX'",
                    last, options)
        ->out;
}

TEST(a_map_of_both_signs_has_zero_in_the_middle_of_its_colours)
{
    NEEDS_PROGRAM("gnuplot");
    CHECK(!strcmp(colours("-2", ""), "diverging -3.0 3.0\n"), "both signs");
    CHECK(!strcmp(colours("4", ""), "sequential 1.0 4.0\n"), "one sign");
    CHECK(!strcmp(colours("4", "--palette relief"), "relief -4.0 4.0\n"), "relief");
    CHECK(!strcmp(colours("-2", "--range -1,2.5"), "sequential -1.0 2.5\n"), "a range");
    FAILS(2, "two rising numbers", "spinsht plot m.xyz --range 2,1 -o m.png");
}

static const char ODD_NAME[] = "<a`touch ran` \"b\" 'c' $(touch ran) @d \\\n1 !touch ran;.";

TEST(names_stay_text_in_a_table)
{
    REQUIRE(!setenv("ODD", ODD_NAME, 1));
    const char *out = SUCCEEDS("spinsht random -L 1 -o \"$ODD\" && spinsht eth \"$ODD\"")->out;
    CHECK(csv_rows(out) == 3 && !strchr(out, '"'), "%s", out);
}

TEST(names_and_titles_stay_text_in_a_script)
{
    NEEDS_PROGRAM("gnuplot");
    REQUIRE(!setenv("ODD", ODD_NAME, 1));
    SUCCEEDS("spinsht random -L 1 -o \"$ODD\"");
    SUCCEEDS("mkdir \"d$ODD\" && spinsht plot \"$ODD\" --spectrum -o \"d$ODD/${ODD}svg\" && cd "
             "\"d$ODD\" && "
             "rm ./*.svg && gnuplot ./*.gp && test ! -e ran && test ! -e ../ran && "
             "grep -F '`touch ran`' ./*.svg && grep -F '1 !touch ran' ./*.svg");
}

TEST(a_script_draws_the_same_picture_again_wherever_its_folder_is_moved)
{
    NEEDS_PROGRAM("gnuplot");
    static const char *const commands[] = {"plot data:earth-topography.csv -L 4 -o",
                                           "sweep -L 2:4 -s 0,1 --plot", "cond -L 4,5 --plot",
                                           "diagnose -L 6 --plot", "diagnose -L 6 -m 4 --plot"};
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        SUCCEEDS("rm -rf moved && mkdir made && spinsht %s made/p.svg && mv made moved && "
                 "cd moved && mv p.svg first && gnuplot p.gp && cmp first p.svg",
                 commands[i]);
}

/* The title as an XML parser reads it: the last text in the picture. */
static void check_title(const char *title, const char *shown)
{
    REQUIRE(!setenv("TITLE", title, 1));
    const char *out = SUCCEEDS("spinsht plot cl.csv --title \"$TITLE\" -o t.svg && xmllint --nonet "
                               "--xpath 'string((//*[local-name()=\"text\"])[last()])' t.svg")
                          ->out;
    CHECK(strcspn(out, "\n") == strlen(shown) && !strncmp(out, shown, strlen(shown)),
          "'%s' is shown as '%s'", title, out);
}

/* Each text, and how it is shown if that differs. No two join into another character. */
static const char *const TEXTS[][2] = {{"&#xZZ"},
                                       {"&#x41;"},
                                       {"&#65;"},
                                       {"&amp;"},
                                       {"&"},
                                       {"#x"},
                                       {"]]>"},
                                       {"]"},
                                       {">"},
                                       {"<b>"},
                                       {"<!--"},
                                       {"a_b^{c}"},
                                       {"\\n"},
                                       {"\\U+221E"},
                                       {"\\101"},
                                       {"%s"},
                                       {"@x"},
                                       {"\"'`"},
                                       {"~é😀"},
                                       {"caf\351.", "café."},
                                       {"\033[1m", "\\x1b[1m"},
                                       {"\r\t\177", "\\x0d\\x09\\x7f"},
                                       {"\302\205", "\\x85"},
                                       {"\357\277\276", "\\ufffe"},
                                       {"\300\257", "À¯"},
                                       {"\355\240\200", "í\302\240\\x80"},
                                       {"\364\220\200\200", "ô\\x90\\x80\\x80"},
                                       {"\342\202.", "â\\x82."},
                                       {"\377", "ÿ"}};

enum {
    TEXT_COUNT = sizeof TEXTS / sizeof *TEXTS
};

static const char *shown(int i)
{
    return TEXTS[i][TEXTS[i][1] != NULL];
}

TEST(any_title_is_text_in_a_well_formed_svg)
{
    NEEDS_PROGRAM("gnuplot");
    NEEDS_PROGRAM("xmllint");
    SUCCEEDS("spinsht spectrum data:earth-topography.csv -L 2 -o cl.csv");
    for (int i = 0; i < TEXT_COUNT; i++)
        check_title(TEXTS[i][0], shown(i));
    uint64_t seed = 1;
    for (int trial = 0; trial < 10; trial++) {
        char title[8192] = "", expected[8192] = "";
        for (int k = 0, a = 0, b = 0; k < 50 * (trial + 1); k++) {
            const int i = test_integer(&seed, 0, TEXT_COUNT - 1);
            a += snprintf(title + a, sizeof title - (size_t)a, "%s", TEXTS[i][0]);
            b += snprintf(expected + b, sizeof expected - (size_t)b, "%s", shown(i));
        }
        check_title(title, expected);
    }
    SUCCEEDS("f=$(printf 'caf\\351\\001&#x]]>'); spinsht random -L 1 -o \"$f\" && "
             "spinsht spectrum \"$f\" --plot \"$f.svg\" && xmllint --noout - < \"$f.svg\" && "
             "rm \"$f.svg\" && gnuplot \"$f.gp\" && xmllint --noout - < \"$f.svg\"");
}

/* Given bytes that are not UTF-8, the PNG terminal would complain, or guess from the locale. */
TEST(a_png_shows_the_same_title)
{
    NEEDS_PROGRAM("gnuplot");
    SUCCEEDS("spinsht spectrum data:earth-topography.csv -L 2 -o cl.csv");
    const run_result *r =
        SUCCEEDS("draw() { spinsht plot cl.csv --title \"$(printf \"$1\")\" -o $2; }; "
                 "draw 'caf\\351 \\033' a.png && draw 'café \\\\x1b' b.png && cmp a.png b.png");
    CHECK(!*r->err, "%s", r->err);
}

TEST(a_sky_has_east_to_the_left)
{
    NEEDS_PROGRAM("gnuplot");
    const char *out =
        SUCCEEDS("spinsht plot data:earth-topography.csv -L 2 --sky -o m.png && gnuplot m.gp "
                 "-e 'set print \"-\"; print GPVAL_X_MIN, GPVAL_X_MAX'")
            ->out;
    CHECK(!strcmp(out, "180.0 -180.0\n"), "%s", out);
}
