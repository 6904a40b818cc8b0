#include "tests/cli/harness.h"

#include <stdlib.h>
#include <string.h>

static bool has_gnuplot(void)
{
    return run("command -v gnuplot")->status == 0;
}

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
    if (!has_gnuplot())
        return;
    SUCCEEDS("spinsht random -L 4 -s 1 -o a.csv && spinsht spectrum a.csv -o cl.csv && "
             "printf '# precision: 64\\nl,m,re,im\\n0,0,1e999,0\\n' >huge.csv");
    const char *const subjects[] = {"a.csv", "a.csv --spectrum", "cl.csv", "huge.csv",
                                    "huge.csv --projection plate-carree"};
    for (size_t i = 0; i < sizeof subjects / sizeof *subjects; i++) {
        const run_result *r = SUCCEEDS("rm -f p.svg; spinsht plot %s -o p.svg", subjects[i]);
        CHECK(!*r->err && strstr(scratch_read("p.svg"), "</svg>"), "%s: %s", subjects[i], r->err);
    }
    CHECK(strstr(scratch_read("p.gp"), "10^{998}"), "values beyond double are scaled");
}

TEST(names_and_titles_stay_text)
{
    REQUIRE(!setenv("ODD", "<a`touch ran` \"b\" 'c' $(touch ran) @d \\\n1 !touch ran;.", 1));
    const char *out = SUCCEEDS("spinsht random -L 1 -o \"$ODD\" && spinsht eth \"$ODD\"")->out;
    CHECK(csv_rows(out) == 3 && !strchr(out, '"'), "%s", out);
    if (!has_gnuplot())
        return;
    SUCCEEDS("mkdir \"d$ODD\" && spinsht plot \"$ODD\" --spectrum -o \"d$ODD/${ODD}svg\" && cd "
             "\"d$ODD\" && "
             "rm ./*.svg && gnuplot ./*.gp && test ! -e ran && test ! -e ../ran && "
             "grep -F '`touch ran`' ./*.svg && grep -F '1 !touch ran' ./*.svg");
}
