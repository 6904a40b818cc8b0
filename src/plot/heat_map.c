#include "plot/heat_map.h"

#include "base/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_CELLS = 400, /* along an axis; beyond that a cell shows the largest of several */
    MAX_TICS = 9,
    TIC_CHARACTERS = 32 /* that fit along a small panel, with the gaps */
};

typedef struct {
    const value_list *list;
    size_t step; /* the values that share a cell */
    size_t cells;
} axis;

static axis axis_of(const value_list *list)
{
    const size_t step = (list->count + MAX_CELLS - 1) / MAX_CELLS;
    return (axis){list, step, (list->count + step - 1) / step};
}

/* The step of an evenly spaced list, or 0. */
static double spacing_of(const value_list *list)
{
    const list_value *v = list->values;
    for (size_t i = 2; i < list->count; i++)
        if (v[i].number - v[i - 1].number != v[1].number - v[0].number)
            return 0;
    return list->count > 1 ? v[1].number - v[0].number : 0;
}

/* The least of 1, 2, 5, 10, 20, ... that is at least x. */
static long round_step(double x)
{
    long unit = 1;
    while (x > 5.0 * (double)unit)
        unit *= 10;
    return x <= (double)unit ? unit : x <= 2.0 * (double)unit ? 2 * unit : 5 * unit;
}

static double cell_of(const axis *a, double place)
{
    return (place + 0.5) / (double)a->step - 0.5;
}

/* A long, even list gets round numbers, and any other some of its own values. */
static void set_tics(picture *p, const char *name, const axis *a, size_t most)
{
    const list_value *v = a->list->values;
    const size_t count = a->list->count;
    const double spacing = spacing_of(a->list), first = v[0].number, last = v[count - 1].number;
    FILE *block = picture_block_begin(p, name);
    if (count > most && spacing > 0) {
        const long step = round_step((last - first) / (double)most);
        for (long tic = step * (long)ceil(first / (double)step); tic <= (long)last; tic += step)
            (void)fprintf(block, "%ld %.3f\n", tic, cell_of(a, ((double)tic - first) / spacing));
    } else {
        for (size_t i = 0; i < count; i += (count + most - 1) / most)
            (void)fprintf(block, "%s %.3f\n", v[i].text, cell_of(a, (double)i));
    }
    picture_block_end(p);
}

static size_t most_x_tics(const value_list *list, size_t panels)
{
    const size_t length = strlen(list->values[list->count - 1].text) + 2;
    const size_t fit = (size_t)(panels == 1 ? 2 : 1) * TIC_CHARACTERS / length;
    return fit < MAX_TICS ? fit : MAX_TICS;
}

/* gnuplot's images have at least two rows and columns, so an empty one is added to each. */
static bool set_cells(picture *p, size_t panel, const mark_set *set, const mark *first,
                      const mark *end, failure *error)
{
    const axis x = axis_of(&set->lists[set->x]), y = axis_of(&set->lists[set->y]);
    const size_t across = x.cells + 1, count = across * (y.cells + 1);
    double *cells = memory_allocate(count, sizeof *cells, "a heat map", error);
    if (!cells)
        return false;
    for (size_t i = 0; i < count; i++)
        cells[i] = NAN;
    for (const mark *q = first; q < end; q++) {
        double *cell = &cells[q->place[set->y] / y.step * across + q->place[set->x] / x.step];
        *cell = fmax(*cell, q->level);
    }
    char name[32];
    (void)snprintf(name, sizeof name, "cells%zu", panel + 1);
    FILE *block = picture_block_begin(p, name);
    for (size_t i = 0; i < count; i++)
        (void)fprintf(block, "%.7g%c", isnan(cells[i]) ? 3e38 : cells[i],
                      (i + 1) % across ? ',' : '\n');
    picture_block_end(p);
    free(cells);
    return true;
}

bool heat_map_set(picture *p, const mark_set *set, size_t groups, failure *error)
{
    const axis x = axis_of(&set->lists[set->x]), y = axis_of(&set->lists[set->y]);
    const size_t panels = groups > MAX_PANELS ? 1 : groups;
    picture_text(p, "x_label", x.list->column->label);
    picture_text(p, "y_label", y.list->column->label);
    picture_integer(p, "nx", (long)x.cells);
    picture_integer(p, "ny", (long)y.cells);
    set_tics(p, "x_tics", &x, most_x_tics(x.list, panels));
    set_tics(p, "y_tics", &y, MAX_TICS);

    const mark *starts[MAX_PANELS + 1] = {set->marks};
    for (size_t i = 1, k = 1; i < set->count && k < panels; i++)
        if (set->marks[i].group != set->marks[i - 1].group)
            starts[k++] = &set->marks[i];
    starts[panels] = set->marks + set->count;
    FILE *block = picture_block_begin(p, "titles");
    for (size_t k = 0; k < panels; k++)
        (void)fprintf(block, "%s\n", marks_describe(set, starts[k], true).text);
    picture_block_end(p);
    for (size_t k = 0; k < panels; k++)
        if (!set_cells(p, k, set, starts[k], starts[k + 1], error))
            return false;
    return true;
}
