#include "experiments/cond/table.h"

#include "base/buffer.h"
#include "base/decimal.h"
#include "plot/figure.h"

#include <stdlib.h>
#include <string.h>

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

/* An order of each line. It stops at one more than can be named. */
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

static void print_line(FILE *script, system_order line, axis x)
{
    const axis a = x == AXIS_LMAX ? AXIS_SPIN : AXIS_LMAX, b = x == AXIS_M ? AXIS_SPIN : AXIS_M;
    (void)fprintf(script,
                  "    data using (when(column('%s') == %d && column('%s') == %d, column('%s'))):"
                  "'log10_cond2' smooth unique with linespoints ps 0.6 title '%s = %d, %s = %d'",
                  COLUMNS[a], coordinate(line, a), COLUMNS[b], coordinate(line, b), COLUMNS[x],
                  COLUMNS[a], coordinate(line, a), COLUMNS[b], coordinate(line, b));
}

static void print_script(FILE *script, const cond_table *t)
{
    static const char *const labels[AXES] = {"band limit L", "spin", "order m"};
    const axis x = varies(t, AXIS_M)      ? AXIS_M
                   : varies(t, AXIS_LMAX) ? AXIS_LMAX
                   : varies(t, AXIS_SPIN) ? AXIS_SPIN
                                          : AXIS_M;
    system_order lines[MAX_NAMED_LINES + 1];
    const size_t count = find_lines(lines, t, x);
    const bool plain = t->method.precision != PRECISION_UNSET;
    (void)fprintf(script,
                  "set title 'Condition of the triangular system%s%s'\nset xlabel '%s'\n"
                  "set ylabel 'condition number κ₂'\nset format y powers\nset yrange "
                  "[-0.01:1<*]\nset autoscale fix\n"
                  "set offsets graph 0.02, graph 0.02, graph 0.04, graph 0.04\n"
                  "set key outside right top\n",
                  plain ? ", as found in " : "",
                  plain ? precision_phrase(t->method.precision).text : "", labels[x]);
    if (!varies(t, x))
        (void)fprintf(script, "set xrange [%d:%d]\n", t->orders->m - 1, t->orders->m + 1);
    if (count > MAX_NAMED_LINES) {
        const axis colour = x != AXIS_LMAX && varies(t, AXIS_LMAX) ? AXIS_LMAX : AXIS_SPIN;
        (void)fprintf(script,
                      "set cblabel '%s'\n"
                      "plot data using '%s':'log10_cond2':'%s' pt 7 ps 0.5 palette notitle\n",
                      labels[colour], COLUMNS[x], COLUMNS[colour]);
        return;
    }
    for (size_t k = 0; k < count; k++) {
        (void)fputs(k == 0 ? "plot \\\n" : ", \\\n", script);
        print_line(script, lines[k], x);
    }
    (void)fputc('\n', script);
}

/* The rows are in the order of the cases, and end with log₁₀ κ₂ in both formats. Returns how many
 * of those are finite. */
static size_t print_points(FILE *stream, const cond_table *t, const char *text)
{
    size_t finite = 0;
    (void)fputs("L,spin,m,log10_cond2\n", stream);
    const char *row = strstr(text, t->json ? "\n{\"L\"" : "\n" CONDITIONING_COLUMNS);
    row = row && !t->json ? strchr(row + 1, '\n') : row;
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

bool cond_table_plot(const char *image, const cond_table *t, const char *text, failure *error)
{
    buffer points = {0};
    if (!buffer_open(&points, error))
        return false;
    const size_t finite = print_points(points.stream, t, text);
    gnuplot plot;
    bool ok = buffer_close(&points, error) &&
              (finite > 0 || FAIL_AT(error, image, 0, "there is no finite value to draw")) &&
              figure_begin_with(&plot, image, 1000, 600, points.text, error);
    if (ok) {
        print_script(plot.stream, t);
        ok = gnuplot_finish(&plot, error);
    }
    free(points.text);
    return ok;
}
