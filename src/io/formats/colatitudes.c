#include "io/formats/colatitudes.h"

#include "base/allocate.h"
#include "base/decimal.h"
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
    size_t width;     /* of the header row or the first row */
} ring_file;

static bool add_ring(ring_file *f, char *const *fields, size_t count, size_t line, failure *error)
{
    if (count > 2 || (f->width && count != f->width))
        return FAIL_AT(error, f->name, line,
                       "this row has %zu fields; each needs an angle, and all or none a weight",
                       count);
    f->width = count;
    if (!f->rings)
        f->rings = ring_list_create(f->notation, error);
    failure cause = {0};
    return f->rings && (ring_list_set(f->rings, ring_list_count(f->rings), fields[0],
                                      count == 2 ? fields[1] : NULL, &cause) ||
                        FAIL_AT(error, f->name, line, "%s", cause.message));
}

/* ---- Text ---- */

/* Whether a line names an angle, as "lat (deg), weight" does; if so it takes that in. */
static bool read_header(ring_file *f, char *line)
{
    for (char *c = line; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    const size_t length = strcspn(line, " \t,;|\"([_");
    char name[16] = "";
    (void)snprintf(name, sizeof name, "%.*s", (int)length, line);
    const bool latitudes = columns_name_is(name, "lat lats latitude latitudes ");
    if (!latitudes && !columns_name_is(name, "theta θ colat colatitude colatitudes "))
        return false;
    char *rest = line + length, *weight = strstr(rest, "weight");
    if (!weight)
        weight = strpbrk(rest, ",;|\t");
    if (weight)
        *weight = '\0';
    rest[strcspn(rest, ",;|\t\"")] = '\0';
    angle_units units = {.unit = latitudes || f->notation.degrees ? UNIT_DEGREES : UNIT_RADIANS};
    units_read(&units, rest);
    f->notation = (ring_notation){latitudes, units.unit == UNIT_DEGREES, units_reversed(units)};
    f->width = weight ? 2 : 1;
    return !units.unclear;
}

static bool read_line(ring_file *f, const text_reader *lines, failure *error)
{
    char *line = fields_unwrap(lines->line), *start = line + strspn(line, TABLE_FILLER);
    if (!*start || table_is_frame(start))
        return true;
    if (table_is_comment(start)) {
        ring_file named = *f;
        if (!f->rings && read_header(&named, start + strspn(start, TABLE_COMMENT_MARKS " \t")))
            *f = named;
        return true;
    }
    if (!f->rings && isalpha((unsigned char)*start) && strncmp(start, "pi", 2) != 0)
        return read_header(f, start) ||
               FAIL_AT(error, f->name, lines->number,
                       "the header must be theta or lat, with a unit such as (deg) if you like, "
                       "and then perhaps weight");
    size_t column = 0;
    char separator = fields_separator(line);
    if (f->width == 1 && separator == ',')
        separator = ' '; /* a decimal comma */
    char *remark = fields_remark(line, separator, &column), *fields[2] = {0};
    if (remark)
        *remark = '\0';
    const size_t count = fields_split(fields, 2, line, separator);
    for (size_t i = 0; i < count && i < 2; i++)
        (void)decimal_respell(fields[i]);
    return count == 0 || add_ring(f, fields, count, lines->number, error);
}

static bool read_text(ring_file *f, input *source, failure *error)
{
    text_reader lines;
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
        char text[2][128], *fields[] = {text[0], text[1]};
        for (size_t k = 0; k < width; k++)
            (void)snprintf(text[k], sizeof *text, "%.100Lg", cells[i + k]);
        ok = add_ring(f, fields, width, 0, error);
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
