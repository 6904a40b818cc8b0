/* The look that the laboratory's pictures share, on top of plot/gnuplot.h. Scripts may use
 *
 *     line types 1 to 8    colours that the colour-blind can tell apart, each with its own point
 *     lg('name')           log₁₀ of a column, even beyond double's range; undefined for 0 and inf
 *     when(test, x)        x, or a missing value, to pick rows out of a table
 *     note(v)              in a `stats` pass, widens the range [bottom(margin):ceiling(margin)],
 *                          which unlike gnuplot's own is never empty
 *     powers               the format for an axis of lg values */
#ifndef SPINSHT_PLOT_FIGURE_H
#define SPINSHT_PLOT_FIGURE_H

#include "plot/gnuplot.h"

bool figure_begin(gnuplot *plot, const char *image, int width, int height, failure *error);

/* The same, after saving `table` beside NAME.png as NAME.plot.csv, which the script knows as
 * `data`. */
bool figure_begin_with(gnuplot *plot, const char *image, int width, int height, const char *table,
                       failure *error);

/* Whether a picture could be written, to be asked before a long computation. NULL passes. */
bool figure_possible(const char *image, failure *error);

#endif
