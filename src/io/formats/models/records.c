#include "io/formats/models/records.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "base/minmax.h"
#include "io/text/date.h"
#include "io/text/fields.h"
#include "io/text/indices.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_HEADER_LINES = 5000,
    MAX_HEADER_ROWS = 20, /* lines that start with a number */
    MAX_HEADER_NUMBER = 64,
    ROW_NUMBERS = 4 /* l, m, C and S */
};

static const char SEPARATORS[] = " \t\f,;|";

bool records_open(records *in, input *source, failure *error)
{
    *in = (records){.name = source->name, .separator = ' '};
    return text_open(&in->lines, source, error);
}

void records_close(records *in)
{
    text_close(&in->lines);
    free(in->fields);
    in->fields = NULL;
}

bool records_restart(records *in, failure *error)
{
    input *source = in->lines.source;
    records_close(in);
    return records_open(in, source, error);
}

typedef struct {
    char text[MAX_HEADER_NUMBER];
    bool is_number; /* and not just its start */
} spelling;

/* The start of a field, as C would spell it. */
static spelling respell(const char *field, size_t length)
{
    spelling copy = {"", false};
    memcpy(copy.text, field, size_min(length, sizeof copy.text - 1));
    copy.is_number = decimal_respell(copy.text) && length < sizeof copy.text;
    return copy;
}

static double parse_number(const char *text, size_t length)
{
    const spelling copy = respell(text, length);
    return copy.is_number ? strtod(copy.text, NULL) : NAN;
}

/* What follows the first field separates them all, so a remark may hold anything. A line such as
 * 2020,5 is one number, unless commas separated the line before. */
static char find_separator(const char *line, char before)
{
    bool quoted = false, comma = false;
    const char *end = line;
    for (; *end && (quoted || *end == ',' || !strchr(SEPARATORS, *end)); end++) {
        comma = comma || (!quoted && *end == ',');
        quoted ^= *end == '"';
    }
    const char next = end[strspn(end, " \t\f")];
    if (next == ';' || next == '|')
        return next;
    const bool number = comma && end[-1] != ',' && (next || before != ',') &&
                        respell(line, (size_t)(end - line)).is_number;
    return (comma && !number) || next == ',' ? ',' : ' ';
}

static bool split(records *in, char *line, failure *error)
{
    line = fields_unwrap(line + strspn(line, SEPARATORS));
    line += strspn(line, SEPARATORS);
    in->separator = find_separator(line, in->separator);
    size_t column = 0;
    char *remark = fields_remark(line, in->separator, &column);
    if (remark)
        *remark = '\0';
    const size_t length = strlen(line);
    if (length >= in->capacity) {
        char **fields = memory_resize(in->fields, length + 1, sizeof *fields, "a line", error);
        if (!fields)
            return false;
        in->fields = fields;
        in->capacity = length + 1;
    }
    in->count = fields_split(in->fields, in->capacity, line, in->separator);
    return true;
}

bool records_next(records *in, failure *error)
{
    while (text_next(&in->lines, error)) {
        const char *start = in->lines.line + strspn(in->lines.line, TABLE_FILLER);
        if (!*start || table_is_comment(start))
            continue;
        in->line = in->lines.number;
        in->failed = !split(in, in->lines.line, error);
        return !in->failed;
    }
    in->count = 0;
    in->failed = in->lines.failed || !marks_check(&in->marks, in->separator, in->name, error);
    return false;
}

void records_skip(const records *in, failure *error)
{
    size_t digits = 0, letters = 0, values = 0;
    for (size_t i = 0; i < in->count; i++)
        for (const char *c = in->fields[i]; *c; c++) {
            const bool digit = isdigit((unsigned char)*c);
            values += (c == in->fields[i] || strchr(SEPARATORS, c[-1])) && decimal_length(c);
            digits += digit;
            letters += isalpha((unsigned char)*c) != 0;
        }
    if (values >= ROW_NUMBERS && digits > letters)
        error_warn_at(error, in->name, in->line,
                      "this line is skipped as a comment, though it is mostly numbers");
}

bool records_next_numbers(records *in, failure *error)
{
    while (records_next(in, error)) {
        if (records_count_numbers(in, 0) || records_count_numbers(in, 1) > 2)
            return true;
        records_skip(in, error);
    }
    return false;
}

bool records_recognise(file_content *content, input *source,
                       bool (*passes)(records *in, failure *error), failure *error)
{
    records in;
    const bool opened = records_open(&in, source, error);
    bool found = false;
    size_t rows = 0;
    while (opened && !found && !in.failed && rows < MAX_HEADER_ROWS && in.line < MAX_HEADER_LINES &&
           records_next(&in, error)) {
        rows += records_count_numbers(&in, 0) > 0;
        found = passes(&in, error);
    }
    *content = found ? HOLDS_COEFFICIENTS : HOLDS_OTHER;
    records_close(&in);
    return opened && !in.failed;
}

const char *records_field(const records *in, size_t i)
{
    return i < in->count ? in->fields[i] : "";
}

bool records_is(const records *in, size_t i, const char *word)
{
    return !strcasecmp(records_field(in, i), word);
}

bool records_starts(const records *in, size_t i, const char *word)
{
    return !strncasecmp(records_field(in, i), word, strlen(word));
}

double records_number(const records *in, size_t i)
{
    const char *field = records_field(in, i);
    return parse_number(field, strlen(field));
}

double records_first_number(const records *in)
{
    double number = NAN;
    for (size_t i = 0; i < in->count && isnan(number); i++) {
        const char *colon = strchr(in->fields[i], ':');
        const char *text = colon ? colon + strspn(colon, ":,; ") : in->fields[i];
        number = parse_number(text, strlen(text));
    }
    return number;
}

/* An empty cell, NA or NaN holds the place of a number. The other words of decimal_is_placeholder
 * do not, since a title may start with "None" or a row of stars. */
static bool looks_like_number(const char *field)
{
    if (decimal_length(field))
        return true;
    const spelling copy = respell(field, strlen(field));
    const char *word = copy.text + strspn(copy.text, "+-");
    return !*word || decimal_length(word) || !strcmp(word, "NA") || !strcasecmp(word, "nan") ||
           !strcasecmp(word, "inf");
}

size_t records_count_numbers(const records *in, size_t i)
{
    size_t end = i;
    while (end < in->count && looks_like_number(in->fields[end]))
        end++;
    return end - i;
}

bool records_has_row(const records *in, size_t i)
{
    const double l = records_number(in, i), m = records_number(in, i + 1);
    return l == floor(l) && m == floor(m) && fabs(m) <= l &&
           records_count_numbers(in, i) >= ROW_NUMBERS;
}

/* `end` counts the fields up to the row's last number. Rows that are few, or of several shapes,
 * cannot show that the file was cut, but a last number that is shorter than another is worth a
 * warning. */
static bool check_ending(records *in, size_t end, failure *error)
{
    static const metadata none;
    const char *last = in->fields[end - 1];
    const size_t tail = strlen(last + strcspn(last, "."));
    if (in->lines.terminated || end < in->count) {
        last_line_note_row(&in->shapes, end, last);
        in->longest_tail = size_max(in->longest_tail, tail);
        return true;
    }
    const last_line_verdict verdict = last_line_judge(&in->shapes, &none, end, last);
    if (verdict == LAST_LINE_CUT)
        return FAIL_AT(error, in->name, in->line,
                       "the file is cut short at '%.60s'; if it is whole, end its last line", last);
    if (verdict == LAST_LINE_DOUBTFUL || end < in->shapes.fewest_fields || tail < in->longest_tail)
        error_warn_at(error, in->name, in->line,
                      "the last line has no ending; if the file was cut, its last number may "
                      "be wrong");
    return true;
}

bool records_read_row(int *l, int *m, records *in, size_t i, failure *error)
{
    const size_t end = i + records_count_numbers(in, i);
    for (size_t k = i; k < end; k++)
        marks_respell(&in->marks, in->fields[k], in->line);
    return (end == i || check_ending(in, end, error)) &&
           indices_parse(l, m, records_field(in, i), records_field(in, i + 1), in->name, in->line,
                         error);
}

bool records_date(double *years, const records *in, size_t i)
{
    const char *field = records_field(in, i);
    return strlen(field) >= strlen("yyyymmdd") && !(records_number(in, i) < 1e3) &&
           date_parse(years, field);
}
