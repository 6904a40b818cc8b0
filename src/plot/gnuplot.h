/* Running gnuplot, and quoting strings for it so that nothing in them is run or expanded. */
#ifndef SPINSHT_PLOT_GNUPLOT_H
#define SPINSHT_PLOT_GNUPLOT_H

#include <stdbool.h>
#include <stdio.h>

typedef enum {
    GNUPLOT_DREW,
    GNUPLOT_FAILED,
    GNUPLOT_ABSENT
} gnuplot_outcome;

/* Runs a script on a data file, without a shell, and copies what it draws to `image`. */
gnuplot_outcome gnuplot_run(FILE *image, const char *script, const char *data);

/* A string constant that names exactly this file. */
void gnuplot_print_path(FILE *script, const char *path);

/* A string constant that shows this text in a `noenhanced` label, for the SVG terminal or another.
 * A byte that is not UTF-8 is taken for Latin-1. A newline starts a line, and any other control
 * character is spelled out, as \x1b. */
void gnuplot_print_text(FILE *script, const char *text, bool svg);

#endif
