/* Every picture is three files: its data, a gnuplot script, and the image that the script draws.
 *
 * The script is a .gp file of this repository, and the C code gives it only data and variables:
 *
 *     extern picture_script study_errors_gp;      from study/errors.gp, listed in a Makefile.inc
 *
 *     picture p;
 *     if (!picture_begin(&p, "out/errors.png", DATA_STEM_PLOT_CSV, error))
 *         return false;
 *     fputs("L,error\n8,1e-13\n", p.data.stream);
 *     picture_integer(&p, "lmax", 8);
 *     picture_text(&p, "heading", users_title);
 *     return picture_end(&p, study_errors_gp, true, error);
 *
 * The user gets out/errors.gp: the variables, then the script with the files that it loads written
 * out. Each script sets its width and height and loads chart.gp or field.gp. */
#ifndef SPINSHT_PLOT_PICTURE_H
#define SPINSHT_PLOT_PICTURE_H

#include "io/stream/output.h"

/* The lines of a .gp file, then NULL. embed.awk defines these. */
typedef const char *const picture_script[];

/* What the data of NAME.png is called. */
typedef enum {
    DATA_IMAGE_CSV,     /* NAME.png.csv */
    DATA_STEM_PLOT_CSV, /* NAME.plot.csv */
    DATA_STEM_CSV       /* NAME.csv */
} data_naming;

typedef struct {
    output data, script;
    const char *image;
    const char *format; /* "pdf", "png" or "svg" */
    bool quiet;         /* set it to have no warning that gnuplot is not installed */
    bool drawn;         /* after picture_end: false if gnuplot is not installed */
} picture;

/* Whether the name ends in .pdf, .png or .svg and all three files could be written, to be asked
 * before a long computation. NULL passes. */
bool picture_possible(const char *image, data_naming naming, failure *error);

/* `image` must outlive the picture. After a failure there is nothing to end. */
bool picture_begin(picture *p, const char *image, data_naming naming, failure *error);

/* Each sets a variable of the script. A number keeps 8 digits, and is NaN unless it is finite. */
void picture_integer(picture *p, const char *name, long value);
void picture_number(picture *p, const char *name, double value);

/* Any bytes, which a `noenhanced` label then shows as text: see gnuplot_print_text. */
void picture_text(picture *p, const char *name, const char *text);

/* The lines that are written to the stream between these two become the data block $name. They are
 * not escaped, so they must hold no text of the user's. */
FILE *picture_block_begin(picture *p, const char *name);
void picture_block_end(picture *p);

/* If `keep`, draws the image and closes the three files; without gnuplot it closes the other two,
 * warns and succeeds. Otherwise it discards them and returns false. */
bool picture_end(picture *p, picture_script script, bool keep, failure *error);

#endif
