/* A table's rows as marks: a place in each list, and a value to draw. */
#ifndef SPINSHT_PLOT_MARKS_H
#define SPINSHT_PLOT_MARKS_H

#include "plot/columns.h"
#include "plot/picture.h"

/* As the scripts know them, since gnuplot has no infinity. */
#define LEVEL_ZERO (-1e38)
#define LEVEL_OVERFLOW 1e38 /* or any other cell without a finite number */

typedef struct {
    const char *text;
    double number; /* 53 for "double", and 0 for any other word */
} list_value;

typedef struct {
    const list_column *column;
    list_value *values; /* each once, rising */
    size_t count;
} value_list;

typedef struct {
    size_t place[MAX_LISTS];
    size_t group; /* the same for the marks of one line or panel */
    size_t along; /* the place on the x axis */
    size_t row;
    double level; /* the value, or its log₁₀ on a logarithmic scale, or one of the two above */
} mark;

typedef struct {
    char *text;
    char **cells; /* row by row, from the header row */
    size_t columns, count;
    value_list lists[MAX_LISTS];
    size_t list_count;
    mark *marks;
    size_t x, y; /* the lists on the axes, which are the same for lines */
} mark_set;

typedef struct {
    char text[200];
} phrase;

/* Reads the lists, but no levels. Destroy the set even after a failure. */
bool marks_read(mark_set *set, const char *table, const list_column *const *lists, failure *error);
void marks_destroy(mark_set *set);

/* The column of that name, or set->columns if there is none. */
size_t marks_column(const mark_set *set, const char *name);

static inline const char *marks_cell(const mark_set *set, size_t row, size_t column)
{
    return set->cells[(row + 1) * set->columns + column];
}

bool marks_take_levels(mark_set *set, const result_column *result, failure *error);

/* Chooses the axes, and sorts the marks by their group and along x. Returns the count of groups. */
size_t marks_group(mark_set *set, size_t x, size_t y);

/* "L = 8, spin = 2": a mark's values in the lists off the axes, those that vary or the others. */
phrase marks_describe(const mark_set *set, const mark *p, bool varying);

#endif
