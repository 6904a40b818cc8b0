/* A table's marks as lines, one for each group. */
#ifndef SPINSHT_PLOT_LINES_H
#define SPINSHT_PLOT_LINES_H

#include "plot/marks.h"

enum {
    MAX_LINES = 32
};

extern picture_script plot_lines_gp;

/* Gives that script what is particular to it. */
void lines_set(picture *p, const mark_set *set);

#endif
