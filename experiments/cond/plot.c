#include "experiments/cond/table.h"

#include "base/decimal.h"
#include "base/minmax.h"
#include "plot/picture.h"

#include <string.h>

extern picture_script cond_plot_gp;

enum {
    MAX_NAMED_LINES = 16 /* beyond which points are coloured by L instead */
};

typedef enum {
    AXIS_LMAX,
    AXIS_SPIN,
    AXIS_M,
    AXES
} axis;

static const char *const COLUMNS[AXES] = {"L", "spin", "m"};

static int coordinate(system_order o, axis a)
{
    return a == AXIS_LMAX ? o.lmax : a == AXIS_SPIN ? o.spin : o.m;
}

static bool varies(const cond_table *t, axis a)
{
    for (size_t i = 1; i < t->count; i++)
        if (coordinate(t->orders[i], a) != coordinate(t->orders[0], a))
            return true;
    return false;
}

static bool share_a_line(system_order a, system_order b, axis x)
{
    for (axis other = 0; other < AXES; other++)
        if (other != x && coordinate(a, other) != coordinate(b, other))
            return false;
    return true;
}

/* Finds one case of each line, and stops after MAX_NAMED_LINES + 1. */
static size_t find_lines(system_order *lines, const cond_table *t, axis x)
{
    size_t count = 0;
    for (size_t i = 0; i < t->count && count <= MAX_NAMED_LINES; i++) {
        size_t k = 0;
        while (k < count && !share_a_line(lines[k], t->orders[i], x))
            k++;
        if (k == count)
            lines[count++] = t->orders[i];
    }
    return count;
}

static void set_x_axis(picture *p, const cond_table *t, axis x)
{
    int low = coordinate(t->orders[0], x), high = low;
    for (size_t i = 1; i < t->count; i++) {
        low = int_min(low, coordinate(t->orders[i], x));
        high = int_max(high, coordinate(t->orders[i], x));
    }
    picture_text(p, "x_column", COLUMNS[x]);
    picture_integer(p, "x_low", low);
    picture_integer(p, "x_high", high);
}

static void set_lines(picture *p, const cond_table *t, axis x)
{
    static const char *const others[AXES] = {"spin m", "L m", "L spin"};
    const axis a = x == AXIS_LMAX ? AXIS_SPIN : AXIS_LMAX, b = x == AXIS_M ? AXIS_SPIN : AXIS_M;
    const axis colour = x != AXIS_LMAX && varies(t, AXIS_LMAX) ? AXIS_LMAX : AXIS_SPIN;
    system_order lines[MAX_NAMED_LINES + 1];
    const size_t count = find_lines(lines, t, x);
    picture_text(p, "colour_column", count > MAX_NAMED_LINES ? COLUMNS[colour] : "");
    picture_text(p, "line_columns", others[x]);
    FILE *block = picture_block_begin(p, "lines");
    for (size_t k = 0; k < count && count <= MAX_NAMED_LINES; k++)
        (void)fprintf(block, "%d %d\n", coordinate(lines[k], a), coordinate(lines[k], b));
    picture_block_end(p);
}

/* The rows are in the order of the cases, and end with log₁₀ κ₂. Returns how many
 * of those are finite. */
static size_t print_points(FILE *stream, const cond_table *t, const char *text)
{
    size_t finite = 0;
    (void)fputs("L,spin,m,log10_cond2\n", stream);
    const char *row = strstr(text, "\n" CONDITIONING_COLUMNS);
    row = row ? strchr(row + 1, '\n') : row;
    for (size_t i = 0; row && i < t->count; i++, row = strchr(row + 1, '\n')) {
        const char *value = row + 1 + strcspn(row + 1, "}\n");
        while (!strchr(", \n", value[-1]))
            value--;
        const size_t length = decimal_length(value);
        if (length > 0)
            (void)fprintf(stream, "%d,%d,%d,%.*s\n", t->orders[i].lmax, t->orders[i].spin,
                          t->orders[i].m, (int)length, value);
        finite += length > 0;
    }
    return finite;
}

bool cond_table_plot(const void *context, const char *image, const char *text, failure *error)
{
    const cond_table *t = context;
    const mpfr_prec_t precision = t->method.precision;
    const axis x = varies(t, AXIS_M)      ? AXIS_M
                   : varies(t, AXIS_LMAX) ? AXIS_LMAX
                   : varies(t, AXIS_SPIN) ? AXIS_SPIN
                                          : AXIS_M;
    picture p;
    if (!picture_begin(&p, image, DATA_STEM_PLOT_CSV, error))
        return false;
    const size_t points = print_points(p.data.stream, t, text);
    if (points == 0)
        error_warn(error, "%s: there is no finite value to draw", image);
    picture_integer(&p, "points", (long)points);
    picture_text(&p, "precision",
                 precision == PRECISION_UNSET ? "" : precision_phrase(precision).text);
    set_x_axis(&p, t, x);
    set_lines(&p, t, x);
    return picture_end(&p, cond_plot_gp, true, error);
}
