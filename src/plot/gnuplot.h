/* Pictures, drawn by gnuplot from a script that is kept beside them and their data.
 *
 *     gnuplot plot;
 *     if (!gnuplot_begin(&plot, "out/errors.png", 900, 600, error))      makes out/errors.gp
 *         return false;
 *     gnuplot_label(plot.stream, "title", users_title);
 *     fputs("plot ", plot.stream);
 *     gnuplot_file(plot.stream, "out/errors.csv");
 *     fputs(" using 1:2\n", plot.stream);
 *     return gnuplot_finish(&plot, error);
 *
 * The script starts with the terminal, commas as the data's separator, and the viridis palette.
 * It runs in the picture's folder, where the data must be; no shell is involved. */
#ifndef SPINSHT_PLOT_GNUPLOT_H
#define SPINSHT_PLOT_GNUPLOT_H

#include "io/stream/output.h"

typedef struct {
    FILE *stream; /* the script */
    bool drawn;   /* after gnuplot_finish: false if gnuplot is not installed */
    const char *image;
    char *script_path;
    output script;
} gnuplot;

/* Whether a picture's name ends in .png or .svg; if not, that is an error of usage. */
bool gnuplot_check_name(const char *image, failure *error);

/* The size is in pixels. `image` must outlive the plot. */
bool gnuplot_begin(gnuplot *plot, const char *image, int width, int height, failure *error);

/* Saves the script and runs it. Without gnuplot this warns, and succeeds. */
bool gnuplot_finish(gnuplot *plot, failure *error);

/* Any text as a string constant, in which nothing is run or expanded. */
void gnuplot_string(FILE *script, const char *text);

/* A file in the picture's folder, named by any path that ends in it, as a string constant. */
void gnuplot_file(FILE *script, const char *path);

/* The line "set WHAT TEXT", with gnuplot's markup turned off for the text. */
void gnuplot_label(FILE *script, const char *what, const char *text);

#endif
