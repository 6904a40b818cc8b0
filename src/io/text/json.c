#include "io/text/json.h"

#include "base/utf8.h"

#include <string.h>

static void print_string(FILE *stream, const char *text, size_t length)
{
    (void)fputc('"', stream);
    for (const char *end = text + length; text < end;) {
        const char *start = text;
        const unsigned c = utf8_next(&text);
        if (text - start > 1 || (c >= ' ' && c <= '~' && c != '"' && c != '\\'))
            (void)fwrite(start, 1, (size_t)(text - start), stream);
        else
            (void)fprintf(stream, "\\u%04x", c);
    }
    (void)fputc('"', stream);
}

void json_print_string(FILE *stream, const char *text)
{
    print_string(stream, text, strlen(text));
}

static bool skip(const char **text, const char *word, size_t length)
{
    const bool found = !strncmp(*text, word, length);
    *text += found ? length : 0;
    return found;
}

static bool skip_word(const char **text, const char *word)
{
    return skip(text, word, strlen(word));
}

static bool skip_digits(const char **text)
{
    const size_t length = strspn(*text, "0123456789");
    *text += length;
    return length > 0;
}

/* JSON's numbers are fewer than C's: +1, 01, .5 and 5. are not among them. */
static bool is_number(const char *cell, size_t length)
{
    const char *c = cell + (*cell == '-');
    if ((!skip_word(&c, "0") && !skip_digits(&c)) || (skip_word(&c, ".") && !skip_digits(&c)))
        return false;
    if (*c != 'e' && *c != 'E')
        return c == cell + length;
    c += c[1] == '+' || c[1] == '-' ? 2 : 1;
    return skip_digits(&c) && c == cell + length;
}

static bool is_word(const char *cell, size_t length, const char *word)
{
    return length == strlen(word) && !strncmp(cell, word, length);
}

static bool is_literal(const char *cell, size_t length)
{
    return is_number(cell, length) || is_word(cell, length, "true") ||
           is_word(cell, length, "false");
}

static bool is_null(const char *cell, size_t length)
{
    const size_t sign = length > 0 && *cell == '-';
    return length == 0 || is_word(cell + sign, length - sign, "inf") ||
           is_word(cell + sign, length - sign, "nan");
}

void json_print_cell(FILE *stream, const char *cell, size_t length)
{
    if (is_null(cell, length))
        (void)fputs("null", stream);
    else if (is_literal(cell, length))
        (void)fwrite(cell, 1, length, stream);
    else
        print_string(stream, cell, length);
}

void json_print_row(FILE *stream, const char *columns, const char *row)
{
    (void)fputc('{', stream);
    while (*columns) {
        const size_t name = strcspn(columns, ","), length = strcspn(row, ",\n");
        print_string(stream, columns, name);
        (void)fputs(": ", stream);
        json_print_cell(stream, row, length);
        row += length + (row[length] == ',');
        columns += name;
        if (skip_word(&columns, ","))
            (void)fputs(", ", stream);
    }
    (void)fputc('}', stream);
}

/* Moves past a value, and gives the cell that it stands for. */
static bool take_value(const char **cell, size_t *length, const char **text)
{
    if (skip_word(text, "null")) {
        *cell = "nan";
        *length = strlen(*cell);
        return true;
    }
    const bool quoted = skip_word(text, "\"");
    *cell = *text;
    *length = strcspn(*text, "\",\\}");
    *text += *length;
    return quoted ? skip_word(text, "\"") : is_literal(*cell, *length);
}

/* `row` is NULL to check only. It may be the text itself, since each cell follows its name. */
static bool parse_row(char *row, const char *text, const char *columns)
{
    for (const char *lead = "{\""; *columns; lead = ", \"") {
        const size_t name = strcspn(columns, ",");
        const char *cell = NULL;
        size_t length = 0;
        if (!skip_word(&text, lead) || !skip(&text, columns, name) || !skip_word(&text, "\": ") ||
            !take_value(&cell, &length, &text))
            return false;
        columns += name;
        const char ending = skip_word(&columns, ",") ? ',' : '\0';
        if (row) {
            memmove(row, cell, length);
            row += length;
            *row++ = ending;
        }
    }
    return !strcmp(text, "}");
}

bool json_parse_row(char *text, const char *columns)
{
    return parse_row(NULL, text, columns) && parse_row(text, text, columns);
}
