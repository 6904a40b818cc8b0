/* The options that say how --plot draws a table of results. */
#ifndef SPINSHT_CLI_TABLE_VIEW_H
#define SPINSHT_CLI_TABLE_VIEW_H

#include "cli/shared.h"
#include "plot/table.h"

extern const option OPTION_PLOT_COLUMN, OPTION_PLOT_STYLE;

#define OPTIONS_TABLE_PLOT &OPTION_PLOT, &OPTION_PLOT_COLUMN, &OPTION_PLOT_STYLE

bool table_view_of(table_view *view, const arguments *args, failure *error);

#endif
