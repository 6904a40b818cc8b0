/* The lines of a text, however it was saved: UTF-8, UTF-16 or UTF-32 with or without a byte-order
 * mark, or an 8-bit code page; ended by LF, CRLF or CR.
 *
 *     text_reader lines;
 *     bool ok = text_open(&lines, &source, error);
 *     while (ok && text_next(&lines, error))
 *         ok = use(lines.line) || FAIL_AT(error, source.name, lines.number, "...");
 *     ok = ok && !lines.failed;
 *     text_close(&lines);
 */
#ifndef SPINSHT_IO_TEXT_LINES_H
#define SPINSHT_IO_TEXT_LINES_H

#include "io/stream/input.h"

enum {
    TEXT_MAX_LINE = 1 << 22 /* bytes: room for a row at SPINSHT_MAX_PRECISION */
};

typedef struct {
    char *line;      /* without its ending; the caller may cut it up */
    size_t number;   /* from 1 */
    bool terminated; /* false for a last line that has no ending */
    bool failed;     /* text_next stopped at an error, not at the end */

    input *source;
    size_t length, capacity;
    size_t unit; /* bytes in a code unit */
    bool big_endian, after_return;
    unsigned char *block;
    size_t block_size, position;
} text_reader;

/* Starts at the first line, wherever the input stood. */
bool text_open(text_reader *lines, input *source, failure *error);
void text_close(text_reader *lines);

/* Moves to the next line. Unicode's other spaces have become plain ones in it. */
bool text_next(text_reader *lines, failure *error);

/* For a caller that can tell a line of printable ASCII more quickly. The first gives the bytes from
 * the next line on, as far as they are at hand, and then a zero. The second moves to that line,
 * which is known to end in a line feed after `length` bytes, and leaves `line` alone. */
char *text_peek(const text_reader *lines);
void text_skip(text_reader *lines, size_t length);

/* Finds whether one of a text's first `count` lines passes a test. */
bool text_find_line(bool *found, input *source, size_t count, bool (*passes)(const char *line),
                    failure *error);

#endif
