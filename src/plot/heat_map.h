/* A table's marks as heat maps, one for each group. Each value of a list has a cell of the same
 * size, so an axis is logarithmic for a list such as 8:512:x2. */
#ifndef SPINSHT_PLOT_HEAT_MAP_H
#define SPINSHT_PLOT_HEAT_MAP_H

#include "plot/marks.h"

enum {
    MAX_PANELS = 12 /* more groups share one panel, which shows their largest value */
};

extern picture_script plot_heat_map_gp;

/* Gives that script what is particular to it. */
bool heat_map_set(picture *p, const mark_set *set, size_t groups, failure *error);

#endif
