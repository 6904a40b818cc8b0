#include "plot/table.h"

#include "base/decimal.h"
#include "plot/heat_map.h"
#include "plot/lines.h"

#include <math.h>
#include <string.h>

const list_column LIST_LMAX = {"L", "band limit L", "L = ", ""};
const list_column LIST_SPIN = {"spin", "spin", "spin = ", ""};
const list_column LIST_ORDER = {"m", "order m", "m = ", ""};

typedef struct {
    bool heat_map;
    size_t groups; /* lines or panels */
} layout;

static void append(phrase *p, const char *separator, const char *text)
{
    const size_t used = strlen(p->text);
    (void)snprintf(p->text + used, sizeof p->text - used, "%s%s", used ? separator : "", text);
}

static const result_column *find_result(const table_plot *plot, const char *name, failure *error)
{
    phrase names = {""};
    for (const result_column *result = plot->results; result->name; result++) {
        if (!strcmp(result->name, name))
            return result;
        append(&names, ", ", result->name);
    }
    error_set_usage(error, "there is no column '%s' to draw: choose from %s", name, names.text);
    return NULL;
}

bool plot_table_possible(const char *image, const table_plot *plot, failure *error)
{
    return picture_possible(image, DATA_STEM_PLOT_CSV, error) &&
           (!plot->view.column || find_result(plot, plot->view.column, error));
}

/* The first of the longest lists that can be an axis, other than `taken`. */
static size_t longest_list(const mark_set *set, size_t taken)
{
    size_t best = taken == 0 ? 1 : 0;
    for (size_t k = 0; k < set->list_count; k++)
        if (k != taken && set->lists[k].column->label &&
            set->lists[k].count > set->lists[best].count)
            best = k;
    return best;
}

/* Of a heat map's two lists, the later runs across, so that m and L lie as m and l do elsewhere. */
static layout arrange(mark_set *set, const table_plot *plot, const char *image, failure *error)
{
    const size_t first = longest_list(set, MAX_LISTS), second = longest_list(set, first);
    const table_style style = plot->view.style;
    if (style == STYLE_LINES ||
        (style == STYLE_AUTO && set->lists[second].count <= plot->short_list)) {
        const size_t lines = marks_group(set, first, first);
        if (lines <= MAX_LINES)
            return (layout){false, lines};
        if (style == STYLE_LINES)
            error_warn(error, "%s is a heat map: it would have %zu lines, and the limit is %d",
                       image, lines, MAX_LINES);
    }
    return (layout){true, first > second ? marks_group(set, first, second)
                                         : marks_group(set, second, first)};
}

/* The title, and under it what all the marks share. */
static void set_heading(picture *p, const mark_set *set, const char *title, layout how)
{
    phrase heading = {""}, shared = marks_describe(set, set->marks, false), merged = {""};
    for (size_t k = 0; how.heat_map && how.groups > MAX_PANELS && k < set->list_count; k++) {
        const list_column *column = set->lists[k].column;
        if (k != set->x && k != set->y && set->lists[k].count > 1)
            append(&merged, " and ", column->label ? column->label : column->name);
    }
    if (*merged.text) {
        append(&shared, ", ", "the largest over");
        append(&shared, " ", merged.text);
    }
    append(&heading, "", title);
    if (*shared.text)
        append(&heading, "\n", shared.text);
    picture_text(p, "heading", heading.text);
}

static void set_scale(picture *p, const mark_set *set, const result_column *result, failure *error)
{
    double low = LEVEL_OVERFLOW, high = LEVEL_ZERO;
    bool zeros = false, overflows = false, empty = false;
    const size_t column = marks_column(set, result->name);
    for (const mark *q = set->marks; q < set->marks + set->count; q++) {
        zeros = zeros || q->level == LEVEL_ZERO;
        overflows = overflows || q->level == LEVEL_OVERFLOW;
        empty = empty || !*marks_cell(set, q->row, column);
        if (fabs(q->level) < LEVEL_OVERFLOW) {
            low = fmin(low, q->level);
            high = fmax(high, q->level);
        }
    }
    if (low > high)
        error_warn(error, "%s: there is no finite value to draw: %s is %s in every row", p->image,
                   result->name,
                   !overflows ? "0"
                   : empty    ? "empty"
                   : zeros    ? "0, inf or nan"
                              : "inf or nan");
    picture_text(p, "value_label", result->label);
    picture_integer(p, "logarithmic", result->logarithmic);
    picture_number(p, "low", low);
    picture_number(p, "high", high);
    picture_integer(p, "zeros", zeros);
    picture_integer(p, "overflows", overflows);
    picture_text(p, "overflow", empty ? "none" : "overflow");
}

static void print_cells(FILE *stream, char *const *row, const size_t *columns, size_t count)
{
    for (size_t k = 0; k < count; k++)
        (void)fprintf(stream, "%s%c", row[columns[k]], k + 1 < count ? ',' : '\n');
}

static size_t add_column(size_t *columns, size_t count, const mark_set *set, const char *name)
{
    size_t k = 0;
    columns[count] = marks_column(set, name);
    while (columns[k] != columns[count])
        k++;
    return count + (k == count && columns[k] < set->columns);
}

static void print_kept(FILE *stream, const mark_set *set, const table_plot *plot,
                       const result_column *result)
{
    size_t columns[MAX_KEPT + MAX_LISTS + 1], count = 0;
    for (size_t k = 0; k < MAX_KEPT && plot->kept[k]; k++)
        count = add_column(columns, count, set, plot->kept[k]);
    for (size_t k = 0; k < set->list_count; k++)
        count = add_column(columns, count, set, set->lists[k].column->name);
    if (strcmp(result->name, plot->for_lines) != 0)
        count = add_column(columns, count, set, result->name);
    print_cells(stream, set->cells, columns, count);
    const size_t drawn = marks_column(set, result->name);
    for (size_t row = 0; row < set->count; row++)
        if (decimal_valid(marks_cell(set, row, drawn)))
            print_cells(stream, set->cells + (row + 1) * set->columns, columns, count);
}

static bool draw(const char *image, const table_plot *plot, const char *table, mark_set *set,
                 failure *error)
{
    const layout how = arrange(set, plot, image, error);
    const char *usual = how.heat_map ? plot->for_heat_map : plot->for_lines;
    const result_column *result =
        find_result(plot, plot->view.column ? plot->view.column : usual, error);
    picture p;
    if (!result || !marks_take_levels(set, result, error) ||
        !picture_begin(&p, image, DATA_STEM_PLOT_CSV, error))
        return false;
    if (plot->kept[0])
        print_kept(p.data.stream, set, plot, result);
    else
        (void)fputs(table, p.data.stream);
    set_heading(&p, set, plot->title, how);
    set_scale(&p, set, result, error);
    if (how.heat_map)
        return picture_end(&p, plot_heat_map_gp, heat_map_set(&p, set, how.groups, error), error);
    lines_set(&p, set);
    return picture_end(&p, plot_lines_gp, true, error);
}

bool plot_table(const char *image, const table_plot *plot, const char *table, failure *error)
{
    mark_set set;
    const bool ok =
        marks_read(&set, table, plot->lists, error) && draw(image, plot, table, &set, error);
    marks_destroy(&set);
    return ok;
}
