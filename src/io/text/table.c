#include "io/text/table.h"

#include "base/decimal.h"
#include "base/double_text.h"
#include "field/angle.h"
#include "io/text/fields.h"

#include <math.h>
#include <string.h>

static bool check_width(const table *t, failure *error)
{
    const size_t width = t->header.width;
    if (t->count > MAX_COLUMNS)
        return FAIL_AT(error, t->name, t->line, "more than %d fields", MAX_COLUMNS);
    /* Between blanks an absent field would shift the others, so all are needed, except that an l m
     * C S table may leave out S at m = 0. */
    const bool loose = t->separator == ' ' && !columns_have(&t->header, COLUMN_C);
    if (!width || t->count == width || (t->count < width && !loose))
        return true;
    return FAIL_AT(error, t->name, t->line, "%zu fields where %zu are expected%s", t->count, width,
                   t->count < width      ? ": a value is missing"
                   : t->separator == ',' ? "; are some of the commas decimal marks?"
                                         : "");
}

/* Cuts off a remark that starts with " #", unless that is inside a label such as "Site #3". */
static void drop_remark(const table *t, char *line)
{
    size_t column = 0;
    char *mark = fields_remark(line, t->separator, &column);
    while (mark && t->separator != ' ' && columns_ignore(&t->header, column))
        mark = fields_remark(mark, t->separator, &column);
    if (mark)
        *mark = '\0';
}

static void warn_once(table *t, const char *cause, failure *error)
{
    if (t->lines.number <= t->warned_line)
        return;
    t->warned_line = t->lines.number;
    error_warn_at(error, t->name, t->lines.number, "%s", cause);
}

static bool check_last_line(table *t, failure *error)
{
    const char *last = t->count ? t->fields[t->count - 1] : "";
    if (t->lines.terminated) {
        last_line_note_row(&t->shapes, t->count, last);
        return true;
    }
    const last_line_verdict verdict =
        t->count == t->header.width && columns_ignore(&t->header, t->count - 1)
            ? LAST_LINE_WHOLE
            : last_line_judge(&t->shapes, &t->meta, t->count, last);
    if (verdict == LAST_LINE_DOUBTFUL)
        warn_once(t,
                  "the last line has no ending; if the file was cut, its last number may be wrong",
                  error);
    return verdict != LAST_LINE_CUT ||
           FAIL_AT(error, t->name, t->line,
                   "the file is cut short at '%.60s'; if it is whole, end its last line", last);
}

/* Warns of a comment that has the fields of a row, such as "#1 site,3,4", in a table whose rows
 * start with a label. */
static void check_comment(table *t, char *line, failure *error)
{
    if (t->lines.number > t->header_line && t->separator != ' ' && columns_ignore(&t->header, 0) &&
        fields_split(t->fields, MAX_COLUMNS, line, t->separator) == t->header.width)
        warn_once(t, "this row is skipped, since it starts as a comment does", error);
}

static bool read_row(table *t, char *line, failure *error)
{
    drop_remark(t, line);
    t->line = t->lines.number;
    if (fields_quote_open(line))
        return FAIL_AT(error, t->name, t->line, "a quote is not closed; a field cannot span lines");
    t->count = fields_split(t->fields, MAX_COLUMNS, line, t->separator);
    if (!check_width(t, error))
        return false;
    for (size_t i = 0; i < t->count; i++)
        if (!columns_ignore(&t->header, i))
            marks_respell(&t->marks, t->fields[i], t->line);
    return check_last_line(t, error);
}

bool table_is_comment(const char *start)
{
    if (!*start || !strchr(TABLE_COMMENT_MARKS, *start))
        return false;
    const size_t name = strspn(start + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    const bool spreadsheet_error = name >= 3 && (start[1 + name] == '!' || start[1 + name] == '?');
    return !spreadsheet_error && strncmp(start, "#N/A", strlen("#N/A")) != 0;
}

static bool is_fence(const char *line)
{
    return !strncmp(line, "```", 3) || !strncmp(line, "~~~", 3);
}

/* After a closing fence comes prose. A line that starts with a number is still taken for a row. */
static bool is_prose(table *t, const char *start)
{
    t->fenced_off ^= is_fence(start);
    return t->fenced_off && !decimal_length(start);
}

/* Warns of prose that has the fields of a row, such as "Paris,2.35,48.86". */
static void check_prose(table *t, char *line, failure *error)
{
    drop_remark(t, line);
    const size_t count = fields_split(t->fields, MAX_COLUMNS, line, t->separator);
    size_t values = 0;
    for (size_t i = 0; i < count && i < MAX_COLUMNS; i++)
        values += table_is_value(t->fields[i]);
    if (count == (t->header.width ? t->header.width : t->count) && values >= 2)
        warn_once(t, "this row is skipped, since it follows the fence that closes the table",
                  error);
}

bool table_is_value(char *field)
{
    double angle = 0;
    return decimal_respell(field) || angle_parse_double(&angle, field, false);
}

bool table_is_frame(const char *line)
{
    if (is_fence(line))
        return true;
    return !line[strspn(line, TABLE_FILLER "-=+:_")] &&
           (strstr(line, "--") || strstr(line, "==") || strstr(line, "__"));
}

/* Whether to skip the current row as a total. Only a table with a column of labels is searched: in
 * any other, a total's label is refused as no number. */
static bool is_total(table *t, failure *error)
{
    if (!t->header.unknown && !t->header.guessed && !columns_ignore(&t->header, 0))
        return false;
    t->last_kind = totals_add(&t->totals, &t->header, t->fields, t->count);
    if (t->last_kind == ROW_TOTAL)
        warn_once(t, "this row is skipped, since it is the total or the mean of those above",
                  error);
    if (t->last_kind == ROW_NAMED_TOTAL)
        warn_once(t, "this row is named as a total, but is read as data; delete it if it is none",
                  error);
    return t->last_kind == ROW_TOTAL;
}

static char *skip_blanks(char *c)
{
    while (*c == ' ' || *c == '\t')
        c++;
    return c;
}

/* Most rows are just numbers as C spells them, with a separator between. Nothing else in this file
 * has anything to say of those, so this takes one in a single pass, or else leaves it untouched. */
static bool read_plain_row(table *t)
{
    char *const line = text_peek(&t->lines), *c = skip_blanks(line), *ends[MAX_COLUMNS];
    size_t count = 0;
    for (bool more = true; more; count++) {
        const size_t length = count < MAX_COLUMNS ? decimal_scan(t->parts + count, c) : 0;
        if (!length || (t->parts[count].has_point && !t->marks.points.decimal))
            return false;
        t->fields[count] = c;
        ends[count] = c + length;
        c = t->separator == '\t' ? ends[count] : skip_blanks(ends[count]);
        more = *c != '\n' && *c != '\r';
        if (more && (t->separator == ' ' ? c == ends[count] : *c++ != t->separator))
            return false;
        c = t->separator == '\t' ? c : skip_blanks(c);
    }
    c += *c == '\r';
    if (*c != '\n' || (t->header.width && count != t->header.width) ||
        (t->separator == '\t' && t->fields[0] != line))
        return false;
    text_skip(&t->lines, (size_t)(c - line));
    for (size_t i = 0; i < count; i++)
        *ends[i] = '\0';
    t->count = count;
    t->line = t->lines.number;
    last_line_note_row(&t->shapes, count, t->fields[count - 1]);
    return true;
}

bool table_next(table *t, failure *error)
{
    while (t->first_row) {
        t->plain = t->lines.number >= t->first_row && read_plain_row(t);
        if (t->plain && is_total(t, error))
            continue;
        if (t->plain)
            return true;
        if (!text_next(&t->lines, error))
            break;
        char *line = fields_unwrap(t->lines.line);
        const char *start = line + strspn(line, TABLE_FILLER);
        const bool comment = table_is_comment(start);
        if (comment)
            check_comment(t, line, error);
        if (comment || !*start || t->lines.number < t->first_row)
            continue;
        if (is_prose(t, start)) {
            check_prose(t, line, error);
            continue;
        }
        if (table_is_frame(start))
            continue;
        t->failed = !read_row(t, line, error);
        if (t->failed || !is_total(t, error))
            return !t->failed;
    }
    if (t->last_kind == ROW_EQUALS_TOTAL)
        warn_once(t, "the last row is the sum of the others; delete it if it is their total",
                  error);
    t->failed = t->lines.failed || !marks_check(&t->marks, t->separator, t->name, error);
    return false;
}

const char *table_field(const table *t, column_role role)
{
    const int place = t->header.place[role];
    return place != NO_COLUMN && (size_t)place < t->count ? t->fields[place] : "";
}

/* The parts of a field that is a number, or NULL. */
static const decimal_parts *parts_of(decimal_parts *spare, const table *t, column_role role)
{
    const char *field = table_field(t, role);
    if (t->plain && *field)
        return t->parts + t->header.place[role];
    return *field && !field[decimal_scan(spare, field)] ? spare : NULL;
}

bool table_double(double *value, const table *t, column_role role)
{
    decimal_parts spare;
    const decimal_parts *parts = parts_of(&spare, t, role);
    if (parts)
        *value = double_of_parts(parts, table_field(t, role));
    return parts != NULL;
}

void table_complain(const table *t, column_role role, const char *complaint, failure *error)
{
    static const char *const names[COLUMN_ROLES] = {
        "the degree", "the order", "the value",     "the imaginary part", "C",
        "S",          "theta",     "the longitude", "the latitude",       "the power"};
    const char *field = table_field(t, role);
    if (*field)
        error_set(error, t->name, t->line, "%s '%.60s' %s", names[role], field, complaint);
    else
        error_set(error, t->name, t->line, "%s is missing", names[role]);
}

static bool is_missing(const table *t, column_role role)
{
    return t->takes_missing && decimal_is_placeholder(table_field(t, role));
}

bool table_check_number(size_t *digits, const table *t, column_role role, failure *error)
{
    if (is_missing(t, role))
        return true;
    decimal_parts spare;
    const decimal_parts *parts = parts_of(&spare, t, role);
    if (!parts) {
        table_complain(t, role, decimal_complaint(table_field(t, role)), error);
        return false;
    }
    *digits = parts->digits > *digits ? parts->digits : *digits;
    return true;
}

bool table_value(numbers *values, size_t i, number_part part, table *t, column_role role,
                 failure *error)
{
    double value = NAN;
    if (is_missing(t, role) || (values->precision == PRECISION_DOUBLE &&
                                table_double(&value, t, role) && isnormal(value))) {
        numbers_set_double(values, i, part, value);
        return true;
    }
    const char *field = table_field(t, role);
    const char *complaint = numbers_parse(values, i, part, field);
    if (complaint) {
        table_complain(t, role, complaint, error);
        return false;
    }
    if (!t->underflowed && numbers_is_zero(values, i, part) && decimal_digits(field)) {
        t->underflowed = true;
        error_warn_at(error, t->name, t->line, "'%.60s' is too small for %s and reads as 0", field,
                      precision_phrase(values->precision).text);
    }
    return true;
}
