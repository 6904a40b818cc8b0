#include "io/text/fields.h"

#include <string.h>

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f';
}

static char *skip_blanks(char *text)
{
    while (is_blank(*text))
        text++;
    return text;
}

char *fields_trim(char *text)
{
    text = skip_blanks(text);
    size_t length = strlen(text);
    while (length && is_blank(text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}

char *fields_unwrap(char *line)
{
    size_t length = strlen(line);
    while (length && strchr(" \t\f,;|", line[length - 1]))
        length--;
    line[length] = '\0';
    if (*line != '"' || strchr(line + 1, '"') != line + length - 1)
        return line;
    line[length - 1] = '\0';
    return fields_unwrap(line + 1);
}

char *fields_remark(char *text, char separator, size_t *column)
{
    bool quoted = false;
    for (char *c = text; *c; c++) {
        if (!quoted && *c == '#' && c > text && is_blank(c[-1]))
            return c;
        *column += !quoted && *c == separator;
        quoted ^= *c == '"';
    }
    return NULL;
}

bool fields_quote_open(const char *line)
{
    bool quoted = false;
    for (const char *quote = strchr(line, '"'); quote; quote = strchr(quote + 1, '"'))
        quoted = !quoted;
    return quoted;
}

char fields_separator(const char *line)
{
    bool quoted = false, comma = false, loose_comma = false, gap = false;
    char last = '\0'; /* the last character that was not blank */
    for (const char *c = line; *c && (quoted || *c != '#'); c++) {
        if (!quoted && (*c == ';' || *c == '|'))
            return *c;
        if (!quoted && *c == ',') {
            comma = true;
            loose_comma = loose_comma || c[1] < '0' || c[1] > '9';
        } else if (!quoted && last && last != ',' && !is_blank(*c) && is_blank(c[-1])) {
            gap = true;
        }
        quoted ^= *c == '"';
        if (!is_blank(*c))
            last = *c;
    }
    return comma && (loose_comma || !gap) ? ',' : ' ';
}

static char *unquote(char *field)
{
    field = fields_trim(field);
    const size_t length = strlen(field);
    if (length < 2 || (*field != '"' && *field != '\'') || field[length - 1] != *field)
        return field;
    field[length - 1] = '\0';
    return fields_trim(field + 1);
}

static char *field_end(char *start, char separator)
{
    bool quoted = false;
    char *c = start;
    for (; *c && (quoted || !(separator == ' ' ? is_blank(*c) : *c == separator)); c++)
        quoted ^= *c == '"';
    return c;
}

size_t fields_split(char **fields, size_t capacity, char *line, char separator)
{
    size_t count = 0;
    for (size_t i = 0; line; i++) {
        char *start = separator == ' ' ? skip_blanks(line) : line;
        char *end = field_end(start, separator);
        line = *end ? end + 1 : NULL;
        *end = '\0';
        char *field = unquote(start);
        if (i < capacity)
            fields[i] = field;
        if (*field)
            count = i + 1;
    }
    return count;
}
