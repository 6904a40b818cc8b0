/* One column of a table of results, drawn over the table's lists as lines or as heat maps.
 *
 * Lines run along the longest list, with one for each combination of the others. A heat map spans
 * the two longest, with a panel for each combination of the others. */
#ifndef SPINSHT_PLOT_TABLE_H
#define SPINSHT_PLOT_TABLE_H

#include "base/error.h"
#include "plot/columns.h"

#define TABLE_STYLE_NAMES "auto|lines|heat-map"

enum {
    MAX_KEPT = 4,
    SHORT_LIST = 4
};

typedef enum {
    STYLE_AUTO,
    STYLE_LINES,
    STYLE_HEAT_MAP
} table_style;

/* The user's choices. {0} leaves both to the table. */
typedef struct {
    const char *column;
    table_style style;
} table_view;

typedef struct {
    const char *title;
    const list_column
        *lists[MAX_LISTS + 1];    /* then NULL; the table has the first two, and maybe more */
    const result_column *results; /* then {0} */
    const char *for_lines, *for_heat_map; /* the result to draw if the view names none */
    size_t short_list; /* a second list of no more values gives lines, and a longer a heat map */

    /* NAME.plot.csv is the whole table, unless these name columns. Then it has those, then any
     * other list, then the result unless it is `for_lines`; and only the rows whose result is
     * finite. */
    const char *kept[MAX_KEPT];
    table_view view;
} table_plot;

extern const list_column LIST_LMAX, LIST_SPIN, LIST_ORDER;

/* As picture_possible, and whether the view's column is among the results. */
bool plot_table_possible(const char *image, const table_plot *plot, failure *error);

/* `table` is CSV: any comments, a header row and at least one row, without quotes. */
bool plot_table(const char *image, const table_plot *plot, const char *table, failure *error);

#endif
