/* What the pictures of a field share: rows of values, some of them absent, for field.gp. */
#ifndef SPINSHT_PLOT_CELLS_H
#define SPINSHT_PLOT_CELLS_H

#include "plot/field.h"

typedef struct {
    picture picture;
    long shown; /* the cells that have a value */
    double low, high;
} cells;

/* As picture_begin and picture_end. */
bool cells_begin(cells *c, const field_plot *plot, failure *error);
bool cells_end(cells *c, field_plot *plot, picture_script script, failure *error);

/* A value that is not finite is absent, and is written as 1e38, since gnuplot warns of NaN. */
void cells_add(cells *c, double value, bool ends_row);

#endif
