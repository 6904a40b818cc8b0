#include "io/text/lines.h"

#include "base/allocate.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    BLOCK_SIZE = 1 << 16,
    END_OF_TEXT = -1,
    DOS_END = 0x1a
};

static void refill(text_reader *lines, failure *error)
{
    lines->block_size = input_read(lines->block, BLOCK_SIZE, lines->source, error);
    lines->block[lines->block_size] = 0;
    lines->position = 0;
    lines->failed = lines->failed || lines->source->failed;
}

/* Finds the size and byte order of a code unit. A text starts with a byte-order mark or an ASCII
 * character, so the places of its first zero bytes show them. */
static void detect_encoding(text_reader *lines)
{
    unsigned char b[4] = {1, 1, 1, 1};
    memcpy(b, lines->block, lines->block_size < 4 ? lines->block_size : 4);
    lines->big_endian = !b[0] || (b[0] == 0xfe && b[1] == 0xff);
    const bool wide = lines->big_endian || !b[1] || (b[0] == 0xff && b[1] == 0xfe);
    const bool wider = lines->big_endian ? !b[0] && !b[1] : !b[2] && !b[3];
    lines->unit = !wide ? 1 : wider ? 4 : 2;
}

bool text_open(text_reader *lines, input *source, failure *error)
{
    *lines = (text_reader){.source = source,
                           .block = memory_allocate(BLOCK_SIZE + 1, 1, "reading", error)};
    if (!lines->block)
        return false;
    input_rewind(source);
    refill(lines, error);
    detect_encoding(lines);
    return !lines->failed;
}

void text_close(text_reader *lines)
{
    free(lines->line);
    free(lines->block);
    *lines = (text_reader){0};
}

static bool refuse(text_reader *lines, const char *cause, failure *error)
{
    lines->failed = true;
    return FAIL_AT(error, lines->source->name, lines->number, "%s", cause);
}

static bool append(text_reader *lines, const void *bytes, size_t count, failure *error)
{
    if (lines->length + count > TEXT_MAX_LINE)
        return refuse(lines, "the line is longer than the limit of 4 MiB", error);
    if (lines->length + count >= lines->capacity) {
        const size_t capacity = 2 * (lines->length + count) + 128;
        char *line = memory_resize(lines->line, capacity, 1, "a line", error);
        lines->failed = !line;
        if (!line)
            return false;
        lines->line = line;
        lines->capacity = capacity;
    }
    memcpy(lines->line + lines->length, bytes, count);
    lines->length += count;
    lines->line[lines->length] = '\0';
    return true;
}

static int64_t next_unit(text_reader *lines, failure *error)
{
    if (lines->position == lines->block_size)
        refill(lines, error);
    const size_t left = lines->block_size - lines->position;
    if (left && left < lines->unit)
        refuse(lines, "the file ends in the middle of a character", error);
    if (!left || lines->failed)
        return END_OF_TEXT;
    int64_t unit = 0;
    for (size_t i = 0; i < lines->unit; i++)
        unit = unit << 8 |
               lines->block[lines->position + (lines->big_endian ? i : lines->unit - 1 - i)];
    lines->position += lines->unit;
    return unit;
}

/* Appends a code unit as UTF-8. A character beyond the basic plane is never part of a number, and
 * becomes '?'. */
static bool append_unit(text_reader *lines, int64_t unit, failure *error)
{
    if (unit == 0)
        return refuse(lines, "this is not text: it holds a zero byte", error);
    unsigned char bytes[3] = {unit == DOS_END ? ' ' : (unsigned char)unit};
    size_t count = 1;
    if (unit > 0xffff || (unit >= 0xd800 && unit < 0xe000)) {
        bytes[0] = '?';
    } else if (unit >= 0x80 && lines->unit > 1) {
        count = unit < 0x800 ? 2 : 3;
        for (size_t i = count - 1; i > 0; i--, unit >>= 6)
            bytes[i] = (unsigned char)(0x80 | (unit & 0x3f));
        bytes[0] = (unsigned char)((count == 2 ? 0xc0 : 0xe0) | unit);
    }
    return append(lines, bytes, count, error);
}

/* The fast path: takes a whole run of printable ASCII. */
static bool append_ascii(text_reader *lines, failure *error)
{
    const unsigned char *start = lines->block + lines->position;
    const size_t left = lines->unit == 1 ? lines->block_size - lines->position : 0;
    size_t count = 0;
    while (count < left && start[count] >= ' ' && start[count] < 0x80)
        count++;
    lines->position += count;
    return append(lines, start, count, error);
}

/* Replaces no-break, thin and zero-width spaces and byte-order marks by plain spaces. The no-break
 * space may also be in Latin-1. */
static void flatten_spaces(char *line)
{
    static const char *const spaces[] = {"\xc2\xa0", "\xe2\x80\x89", "\xe2\x80\xaf", "\xe2\x80\x8b",
                                         "\xef\xbb\xbf"};
    for (size_t i = 0; i < sizeof spaces / sizeof *spaces; i++)
        for (char *c = strstr(line, spaces[i]); c; c = strstr(c, spaces[i]))
            memset(c, ' ', strlen(spaces[i]));
    for (char *c = strchr(line, '\xa0'); c; c = strchr(c + 1, '\xa0'))
        if (c == line || (unsigned char)c[-1] < 0x80)
            *c = ' ';
}

bool text_next(text_reader *lines, failure *error)
{
    bool ascii = true;
    int64_t unit = END_OF_TEXT;
    lines->length = 0;
    lines->number++;
    while (!lines->failed && append_ascii(lines, error)) {
        unit = next_unit(lines, error);
        const bool rest_of_ending = unit == '\n' && lines->after_return && !lines->length;
        lines->after_return = unit == '\r';
        if (rest_of_ending || (unit == 0xfeff && !lines->length))
            continue;
        if (unit == END_OF_TEXT || unit == '\n' || unit == '\r' || !append_unit(lines, unit, error))
            break;
        ascii = ascii && unit < 0x80;
    }
    if (lines->failed)
        return false;
    if (unit == END_OF_TEXT && !lines->length) {
        lines->number--;
        return false;
    }
    lines->terminated = unit != END_OF_TEXT;
    if (!ascii)
        flatten_spaces(lines->line);
    return true;
}

char *text_peek(const text_reader *lines)
{
    if (lines->unit != 1 || lines->failed)
        return (char *)lines->block + lines->block_size;
    char *next = (char *)lines->block + lines->position;
    return next + (lines->after_return && *next == '\n');
}

void text_skip(text_reader *lines, size_t length)
{
    lines->position = (size_t)(text_peek(lines) - (char *)lines->block) + length + 1;
    lines->number++;
    lines->terminated = true;
    lines->after_return = false;
}

bool text_find_line(bool *found, input *source, size_t count, bool (*passes)(const char *line),
                    failure *error)
{
    text_reader lines;
    bool ok = text_open(&lines, source, error);
    *found = false;
    while (ok && !*found && lines.number < count && text_next(&lines, error))
        *found = passes(lines.line);
    ok = ok && !lines.failed;
    text_close(&lines);
    return ok;
}
