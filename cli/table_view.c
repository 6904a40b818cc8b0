#include "cli/table_view.h"

const option OPTION_PLOT_COLUMN = {"plot-column", 0, "NAME", "the column that --plot draws"};
const option OPTION_PLOT_STYLE = {"plot-style", 0, TABLE_STYLE_NAMES,
                                  "how it draws that (auto: a heat map for two long lists)"};

static bool comes_with_plot(const arguments *args, const option *which, failure *error)
{
    return !argument(args, which) || argument(args, &OPTION_PLOT) ||
           FAIL_USAGE(error, "--%s needs --plot FILE", which->name);
}

bool table_view_of(table_view *view, const arguments *args, failure *error)
{
    int style = STYLE_AUTO;
    if (!comes_with_plot(args, &OPTION_PLOT_COLUMN, error) ||
        !comes_with_plot(args, &OPTION_PLOT_STYLE, error) ||
        !argument_choice(&style, args, &OPTION_PLOT_STYLE, error))
        return false;
    *view = (table_view){argument(args, &OPTION_PLOT_COLUMN), (table_style)style};
    return true;
}
