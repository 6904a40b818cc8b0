#include "plot/marks.h"

#include "base/allocate.h"
#include "field/magnitude.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char WHAT[] = "the picture's marks";

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return *line ? line + 1 : line;
}

static bool split_cells(mark_set *set, const char *table, failure *error)
{
    while (*table == '#')
        table = next_line(table);
    set->columns = 1;
    for (const char *c = table; *c && *c != '\n'; c++)
        set->columns += *c == ',';
    for (const char *line = next_line(table); *line; line = next_line(line))
        set->count++;
    if (set->count == 0)
        return FAIL(error, "the table has no rows to draw");
    const size_t cells = (set->count + 1) * set->columns;
    set->text = string_format(error, "%s", table);
    set->cells = set->text ? memory_allocate(cells, sizeof *set->cells, WHAT, error) : NULL;
    char *next = set->text;
    for (size_t i = 0; set->cells && i < cells; i++) {
        set->cells[i] = next;
        next += strcspn(next, ",\n");
        if (*next)
            *next++ = '\0';
    }
    return set->cells != NULL;
}

size_t marks_column(const mark_set *set, const char *name)
{
    size_t column = 0;
    while (column < set->columns && strcmp(set->cells[column], name) != 0)
        column++;
    return column;
}

static list_value value_of(const char *cell)
{
    return (list_value){cell, strcmp(cell, "double") ? strtod(cell, NULL) : DBL_MANT_DIG};
}

static int compare_values(const void *first, const void *second)
{
    const list_value *a = first, *b = second;
    return a->number < b->number ? -1 : a->number > b->number ? 1 : strcmp(b->text, a->text);
}

static bool add_list(mark_set *set, const list_column *which, size_t column, failure *error)
{
    list_value *values = memory_allocate(set->count, sizeof *values, WHAT, error);
    if (!values)
        return false;
    for (size_t row = 0; row < set->count; row++)
        values[row] = value_of(marks_cell(set, row, column));
    qsort(values, set->count, sizeof *values, compare_values);
    size_t count = 1;
    for (size_t i = 1; i < set->count; i++)
        if (compare_values(&values[count - 1], &values[i]) != 0)
            values[count++] = values[i];
    for (size_t row = 0; row < set->count; row++) {
        const list_value key = value_of(marks_cell(set, row, column));
        const list_value *found = bsearch(&key, values, count, sizeof key, compare_values);
        set->marks[row].place[set->list_count] = (size_t)(found - values);
    }
    set->lists[set->list_count++] = (value_list){which, values, count};
    return true;
}

bool marks_read(mark_set *set, const char *table, const list_column *const *lists, failure *error)
{
    *set = (mark_set){0};
    if (!split_cells(set, table, error))
        return false;
    set->marks = memory_allocate(set->count, sizeof *set->marks, WHAT, error);
    if (!set->marks)
        return false;
    for (size_t row = 0; row < set->count; row++)
        set->marks[row].row = row;
    for (; *lists; lists++) {
        const size_t column = marks_column(set, (*lists)->name);
        if (column < set->columns && !add_list(set, *lists, column, error))
            return false;
    }
    return true;
}

void marks_destroy(mark_set *set)
{
    for (size_t k = 0; k < set->list_count; k++)
        free(set->lists[k].values);
    free(set->marks);
    free(set->cells);
    free(set->text);
}

/* MPFR reads exponents that are beyond double's. */
static double log10_of(const char *cell)
{
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    (void)mpfr_strtofr(value, cell, NULL, 10, MPFR_RNDN);
    return mpfr_number_p(value) ? magnitude_log10(magnitude_of_mpfr(value)) : NAN;
}

bool marks_take_levels(mark_set *set, const result_column *result, failure *error)
{
    const size_t column = marks_column(set, result->name);
    if (column == set->columns)
        return FAIL(error, "the table has no column %s to draw", result->name);
    for (mark *p = set->marks; p < set->marks + set->count; p++) {
        const char *cell = marks_cell(set, p->row, column);
        const double level = !*cell                ? NAN
                             : result->logarithmic ? log10_of(cell)
                                                   : value_of(cell).number;
        p->level = isfinite(level) ? level : level < 0 ? LEVEL_ZERO : LEVEL_OVERFLOW;
    }
    return true;
}

static int compare_marks(const void *first, const void *second)
{
    const mark *a = first, *b = second;
    if (a->group != b->group)
        return a->group < b->group ? -1 : 1;
    return (a->along > b->along) - (a->along < b->along);
}

size_t marks_group(mark_set *set, size_t x, size_t y)
{
    set->x = x;
    set->y = y;
    for (mark *p = set->marks; p < set->marks + set->count; p++) {
        p->along = p->place[x];
        p->group = 0;
        for (size_t k = 0; k < set->list_count; k++)
            if (k != x && k != y)
                p->group = p->group * set->lists[k].count + p->place[k];
    }
    qsort(set->marks, set->count, sizeof *set->marks, compare_marks);
    size_t groups = 1;
    for (size_t i = 1; i < set->count; i++)
        groups += set->marks[i].group != set->marks[i - 1].group;
    return groups;
}

phrase marks_describe(const mark_set *set, const mark *p, bool varying)
{
    phrase result = {""};
    for (size_t k = 0; k < set->list_count; k++) {
        const value_list *list = &set->lists[k];
        const char *value = list->values[p->place[k]].text;
        const size_t used = strlen(result.text);
        if (k != set->x && k != set->y && (list->count > 1) == varying)
            (void)snprintf(result.text + used, sizeof result.text - used, "%s%s%s%s",
                           used ? ", " : "", list->column->prefix, value,
                           *value > '9' ? "" : list->column->unit);
    }
    return result;
}
