#include "plot/figure.h"

#include "base/allocate.h"

#include <stdlib.h>
#include <string.h>

/* The colours are Okabe and Ito's. */
static const char STYLE[] =
    "set key autotitle columnhead\n"
    "set datafile missing NaN\n"
    "set termoption font 'sans,12'\n"
    "set linetype 1 lc rgb '#d55e00' lw 2 pt 7\n"
    "set linetype 2 lc rgb '#0072b2' lw 2 pt 5\n"
    "set linetype 3 lc rgb '#009e73' lw 2 pt 9 ps 1.2\n"
    "set linetype 4 lc rgb '#cc79a7' lw 2 pt 13 ps 1.2\n"
    "set linetype 5 lc rgb '#e69f00' lw 2 pt 11 ps 1.2\n"
    "set linetype 6 lc rgb '#56b4e9' lw 2 pt 6\n"
    "set linetype 7 lc rgb '#222222' lw 2 pt 4\n"
    "set linetype 8 lc rgb '#999999' lw 2 pt 8\n"
    "set linetype cycle 8\n"
    "set border 3 lc rgb '#444444'\n"
    "set tics nomirror out scale 0.6 textcolor rgb '#222222'\n"
    "set format '%g'\n"
    "set grid lt 1 lw 1 lc rgb '#e8e8e8'\n"
    "set key top left Left reverse samplen 2 spacing 1.2\n"
    "split(s, e) = e ? log10(real(s[1:e-1])) + real(s[e+1:*].'.0') : NaN\n"
    "lg(name) = split(strcol(name), strstrt(strcol(name), 'e'))\n"
    "when(test, x) = test ? x : NaN\n"
    "low = 1e99; high = -1e99\n"
    "note(v) = (low = v < low ? v : low, high = v > high ? v : high, 0)\n"
    "bottom(margin) = low > high ? -1 : floor(low - margin*(high - low) - 0.1)\n"
    "ceiling(margin) = low > high ? 1 : ceil(high + margin*(high - low) + 0.1)\n"
    "powers = '10^{%g}'\n";

bool figure_begin(gnuplot *plot, const char *image, int width, int height, failure *error)
{
    if (!gnuplot_begin(plot, image, width, height, error))
        return false;
    (void)fputs(STYLE, plot->stream);
    return true;
}

static bool save(const char *path, const char *table, failure *error)
{
    output file;
    if (!output_open(&file, path, error))
        return false;
    (void)fputs(table, file.stream);
    return output_close(&file, true, error);
}

bool figure_begin_with(gnuplot *plot, const char *image, int width, int height, const char *table,
                       failure *error)
{
    if (!gnuplot_check_name(image, error))
        return false;
    char *path = string_format(error, "%.*s.plot.csv", (int)(strrchr(image, '.') - image), image);
    const bool ok =
        path && save(path, table, error) && figure_begin(plot, image, width, height, error);
    if (ok) {
        (void)fputs("data = ", plot->stream);
        gnuplot_file(plot->stream, path);
        (void)fputc('\n', plot->stream);
    }
    free(path);
    return ok;
}

bool figure_possible(const char *image, failure *error)
{
    return !image || (gnuplot_check_name(image, error) && output_possible(image, error));
}
