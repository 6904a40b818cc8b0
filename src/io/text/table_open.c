/* The part of a table that comes before its rows: see table.h. */
#include "io/text/table.h"

#include "base/decimal.h"
#include "io/text/fields.h"

#include <string.h>

enum {
    MAX_PREAMBLE_LINES = 100000
};

/* How much a line before the rows looks like one. */
typedef struct {
    size_t fields;
    size_t numbers, placeholders;
    size_t leading; /* the fields before the first word */
} line_shape;

static line_shape shape_of(char *const *fields, size_t count)
{
    line_shape shape = {.fields = count};
    for (size_t i = 0; i < count && i < MAX_COLUMNS; i++) {
        const bool number = table_is_value(fields[i]);
        const bool placeholder = !number && decimal_is_placeholder(fields[i]);
        shape.numbers += number;
        shape.placeholders += placeholder && shape.leading == i && i >= 2;
        shape.leading += shape.leading == i && (number || (placeholder && i >= 2));
    }
    return shape;
}

/* A row may have one bad field, which is then reported and not skipped as a title. After l m C S it
 * may have any. */
static bool looks_like_row(line_shape shape)
{
    const size_t good = shape.numbers + shape.placeholders;
    return shape.numbers >= 2 &&
           (good + 1 >= shape.fields || 4 * good > 3 * shape.fields || shape.leading >= 4);
}

/* NumPy and GMT write the header row as a comment. */
static bool read_comment(table *t, char *comment, bool has_header_row, failure *error)
{
    column_layout found;
    if (!has_header_row && columns_read(&found, fields_trim(comment)) && !found.unknown) {
        t->header = found;
        t->header_line = t->lines.number;
        return true;
    }
    return metadata_read(&t->meta, comment, t->name, t->lines.number, error);
}

/* The header's separator, or else the one that the line shows. Tabs that only align numbers are
 * treated as blanks, unless a column holds labels, which may contain blanks. */
static char row_separator(const table *t, const char *line)
{
    const char named = t->header.separator;
    const bool has_names = t->header.unknown || t->header.guessed;
    const bool strict = named == '\t' ? has_names && !strstr(line, "\t\t") : named != ' ';
    if (named && strict && strchr(line, named))
        return named;
    return fields_separator(line);
}

/* Takes a line for the first row or for a title. `title` is the shape of the last title. */
static void read_row_or_title(table *t, char *line, bool has_header_row, line_shape *title,
                              failure *error)
{
    char *fields[MAX_COLUMNS];
    size_t column = 0;
    t->separator = row_separator(t, line);
    char *remark = fields_remark(line, t->separator, &column);
    if (remark)
        *remark = '\0';
    const bool quoted = *line == '"';
    const size_t count = fields_split(fields, MAX_COLUMNS, line, t->separator);
    if (has_header_row && quoted && t->separator != ',' && count == t->header.width + 1)
        columns_prepend(&t->header); /* R's row names, which have no heading */
    const line_shape shape = shape_of(fields, count);
    if (!has_header_row && !looks_like_row(shape)) {
        t->wide_title = t->lines.number;
        *title = shape;
        return;
    }
    t->first_row = t->lines.number;
    const bool as_wide = count == title->fields;
    if (!has_header_row && title->leading >= (as_wide ? 2 : 3))
        error_warn_at(error, t->name, t->wide_title,
                      "this is skipped as a title, although it starts as a row does");
    if (!as_wide || t->header_line || title->leading >= 2)
        t->wide_title = 0;
}

/* Reads up to the first row. If several lines look like a header row, the last one counts and the
 * others are titles. */
static bool read_preamble(table *t, failure *error)
{
    bool has_header_row = false;
    line_shape title = {0};
    while (!t->first_row && text_next(&t->lines, error)) {
        char *line = fields_unwrap(t->lines.line);
        char *start = line + strspn(line, TABLE_FILLER);
        if (t->lines.number > MAX_PREAMBLE_LINES)
            return FAIL_AT(error, t->name, t->lines.number, "still no row of numbers");
        if (!*start || table_is_frame(start))
            continue;
        if (table_is_comment(start)) {
            if (!read_comment(t, start + strspn(start, TABLE_COMMENT_MARKS), has_header_row, error))
                return false;
        } else if (columns_read(&t->header, line)) {
            has_header_row = true;
            t->header_line = t->lines.number;
        } else if (!columns_read_units(&t->header, line)) {
            read_row_or_title(t, line, has_header_row, &title, error);
        }
    }
    metadata_settle(&t->meta, t->name, error);
    return !t->lines.failed;
}

static bool starts_json(const char *line)
{
    return *line == '{';
}

static bool refuse_without_rows(const table *t, input *source, failure *error)
{
    bool json = false;
    if (!text_find_line(&json, source, 1, starts_json, error))
        return false;
    if (json)
        return FAIL_AT(error, t->name, 0, "the file is JSON, which is not read; save it as CSV");
    return FAIL_AT(error, t->name, t->lines.number, "%s",
                   t->lines.number ? "there is no header row and no row of numbers"
                                   : "the file is empty");
}

bool table_open(table *t, input *source, failure *error)
{
    *t = (table){.name = source->name};
    columns_clear(&t->header);
    if (!text_open(&t->lines, source, error) || !read_preamble(t, error))
        return false;
    if (!t->first_row && !t->header_line)
        return refuse_without_rows(t, source, error);
    if (t->header.repeated && !columns_have(&t->header, COLUMN_C))
        return FAIL_AT(error, t->name, t->header_line, "the header names a column twice");
    if (t->header.repeated)
        columns_clear(&t->header); /* "l m C S sigma C sigma S" is in the usual order */
    return table_restart(t, error);
}

void table_close(table *t)
{
    text_close(&t->lines);
}

bool table_restart(table *t, failure *error)
{
    input *source = t->lines.source;
    text_close(&t->lines);
    t->shapes = (row_shapes){0};
    t->totals = (column_totals){0};
    t->last_kind = ROW_DATA;
    t->fenced_off = false;
    return text_open(&t->lines, source, error);
}
