/* Cutting a line into fields. */
#ifndef SPINSHT_IO_TEXT_FIELDS_H
#define SPINSHT_IO_TEXT_FIELDS_H

#include <stdbool.h>
#include <stddef.h>

/* Removes the blanks around a text, in place. */
char *fields_trim(char *text);

/* Undoes what a spreadsheet does to a line that it holds in one cell: removes, in place, the
 * separators after it and quotes around the whole of it. */
char *fields_unwrap(char *line);

/* Where a remark may start: at the first '#' that follows a blank outside quotes; or NULL. Adds the
 * separators before it to `column`. */
char *fields_remark(char *text, char separator, size_t *column);

/* Whether a line ends inside double quotes. */
bool fields_quote_open(const char *line);

/* What separates the numbers of a row: ';', '|', ',' or ' ', which stands for any run of spaces
 * and tabs. Commas between digits are decimal ones if something else separates the numbers. */
char fields_separator(const char *line);

/* Cuts a line in place, dropping quotes, the blanks around each field and the empty fields at the
 * end. Stores at most `capacity` fields, and returns how many there are. */
size_t fields_split(char **fields, size_t capacity, char *line, char separator);

#endif
