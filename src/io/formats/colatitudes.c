#include "io/formats/colatitudes.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "base/minmax.h"
#include "io/formats/npy/array.h"
#include "io/text/fields.h"
#include "io/text/table.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name;
    ring_notation notation;
    ring_list *rings; /* from the first row on */
    column_layout header;
    int angle, weight; /* their places; the weight's may be NO_COLUMN */
    size_t title;      /* the first line that was skipped as one */
} ring_file;

static bool add_ring(ring_file *f, const char *angle, const char *weight, size_t line,
                     failure *error)
{
    if (!f->rings)
        f->rings = ring_list_create(f->notation, error);
    failure cause = {0};
    return f->rings && (ring_list_set(f->rings, ring_list_count(f->rings), angle, weight, &cause) ||
                        FAIL_AT(error, f->name, line, "%s", cause.message));
}

/* ---- Text ---- */

static bool refuse_header(const ring_file *f, size_t line, failure *error)
{
    return FAIL_AT(error, f->name, line,
                   "the header must be theta or lat, with a unit such as (deg) if you like, and "
                   "then perhaps weight");
}

/* Takes in what the header row and any row of units say. */
static bool apply_header(ring_file *f, size_t line, failure *error)
{
    const bool latitudes = columns_have(&f->header, COLUMN_LATITUDE);
    const column_role role = latitudes ? COLUMN_LATITUDE : COLUMN_THETA;
    const angle_units units = f->header.units[role];
    const bool degrees = units.unit ? units.unit == UNIT_DEGREES : f->notation.degrees;
    f->notation = (ring_notation){latitudes, degrees, units_reversed(units)};
    f->angle = f->header.place[role];
    f->weight = NO_COLUMN;
    for (size_t i = 0; i < f->header.width; i++)
        if (columns_name_is(f->header.names[i], "weight weights w wt gw "))
            f->weight = (int)i;
    f->title = 0;
    return !units.unclear || refuse_header(f, line, error);
}

static bool read_row(ring_file *f, char *line, size_t number, failure *error)
{
    const char named = (char)(f->header.width == 1 ? ' ' : f->header.separator);
    char separator = fields_separator(line), none[] = "", *fields[MAX_COLUMNS];
    if (named && (named == ' ' ? separator == ',' : named != '\t' && strchr(line, named)))
        separator = named; /* among blanks, a comma is a decimal one */
    size_t column = 0;
    char *remark = fields_remark(line, separator, &column);
    if (remark)
        *remark = '\0';
    const size_t count = fields_split(fields, MAX_COLUMNS, line, separator);
    if (!f->rings && !f->header.width)
        f->weight = count == 2 ? 1 : NO_COLUMN;
    const size_t least = (size_t)int_max(f->angle, f->weight) + 1;
    if (count && (count < least || count > size_max(least, f->header.width)))
        return FAIL_AT(error, f->name, number,
                       "this row has %zu fields; each needs an angle, and all or none a weight",
                       count);
    char *angle = count ? fields[f->angle] : none;
    char *weight = count && f->weight != NO_COLUMN ? fields[f->weight] : NULL;
    (void)decimal_respell(angle);
    (void)decimal_respell(weight ? weight : none);
    return count == 0 || add_ring(f, angle, weight, number, error);
}

/* Lines of words before the header row are titles. NumPy writes that row as a comment. */
static bool read_line(ring_file *f, const text_reader *lines, failure *error)
{
    char *line = fields_unwrap(lines->line), *start = line + strspn(line, TABLE_FILLER);
    if (!*start || table_is_frame(start))
        return true;
    const bool comment = table_is_comment(start);
    if (comment)
        line = start + strspn(start, TABLE_COMMENT_MARKS " \t");
    if (!f->rings && (columns_read_rings(&f->header, line) ||
                      (!comment && columns_read_units(&f->header, line))))
        return apply_header(f, lines->number, error);
    if (comment)
        return true;
    if (!f->rings && !f->header.width && isalpha((unsigned char)*start) &&
        strncmp(start, "pi", 2) != 0) {
        f->title = f->title ? f->title : lines->number;
        return true;
    }
    return f->title ? refuse_header(f, f->title, error) : read_row(f, line, lines->number, error);
}

static bool read_text(ring_file *f, input *source, failure *error)
{
    text_reader lines;
    columns_clear(&f->header);
    bool ok = text_open(&lines, source, error);
    while (ok && text_next(&lines, error))
        ok = read_line(f, &lines, error);
    ok = ok && !lines.failed;
    text_close(&lines);
    return ok;
}

/* ---- Arrays ---- */

/* The decimals are long enough to be the array's numbers exactly. */
static bool read_array(ring_file *f, input *source, failure *error)
{
    npy_header header;
    if (!npy_read_header(&header, source, error))
        return false;
    const size_t width = header.dimensions == 1 ? 1 : header.columns;
    const size_t count = header.rows * header.columns;
    if (width > 2 || header.kind == 'c')
        return FAIL_AT(error, f->name, 0,
                       "an array of rings is real, and has one dimension or two columns");
    long double *cells = memory_allocate(count + 1, sizeof *cells, f->name, error);
    bool ok = cells != NULL;
    for (size_t i = 0; ok && i < count; i++) {
        size_t row = 0, column = 0;
        npy_element element;
        npy_place(&row, &column, &header, i);
        ok = npy_read_element(&element, &header, source, error);
        cells[row * header.columns + column] = ok ? element.parts[0] : 0;
    }
    for (size_t i = 0; ok && i < count; i += width) {
        char text[2][128];
        for (size_t k = 0; k < width; k++)
            (void)snprintf(text[k], sizeof *text, "%.100Lg", cells[i + k]);
        ok = add_ring(f, text[0], width == 2 ? text[1] : NULL, 0, error);
    }
    free(cells);
    return ok;
}

/* ---- Either ---- */

static int compare_doubles(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* A map's file could not tell two rings at one colatitude apart. */
static bool check_distinct(const ring_file *f, failure *error)
{
    const size_t count = ring_list_count(f->rings);
    double *sorted = memory_allocate(count, sizeof *sorted, f->name, error);
    if (!sorted)
        return false;
    for (size_t t = 0; t < count; t++)
        sorted[t] = ring_list_thetas(f->rings)[t];
    qsort(sorted, count, sizeof *sorted, compare_doubles);
    size_t t = 1;
    while (t < count && sorted[t] != sorted[t - 1])
        t++;
    const bool ok =
        t == count || FAIL_AT(error, f->name, 0, "two rings have the colatitude %.17g", sorted[t]);
    free(sorted);
    return ok;
}

ring_list *colatitudes_read(input *source, bool degrees, failure *error)
{
    char start[sizeof NPY_MAGIC] = "";
    ring_file f = {source->name, .notation.degrees = degrees};
    input_rewind(source);
    (void)input_read(start, sizeof start - 1, source, error);
    if (!source->failed && (strcmp(start, NPY_MAGIC) ? read_text : read_array)(&f, source, error) &&
        (f.rings || FAIL_AT(error, f.name, 0, "there are no rings in the file")) &&
        check_distinct(&f, error))
        return f.rings;
    ring_list_release(f.rings);
    return NULL;
}
