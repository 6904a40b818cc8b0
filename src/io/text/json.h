/* Lines of CSV as JSON, and back. A cell that is a number keeps its text, whatever its size. One
 * that is empty, inf or nan is null; true and false are themselves; any other is a string. */
#ifndef SPINSHT_IO_TEXT_JSON_H
#define SPINSHT_IO_TEXT_JSON_H

#include <stdbool.h>
#include <stdio.h>

/* Any text as a string. Bytes that are not UTF-8 are taken for Latin-1. */
void json_print_string(FILE *stream, const char *text);
void json_print_cell(FILE *stream, const char *cell, size_t length);

/* The columns "L,method" and the row "8,quadrature" give {"L": 8, "method": "quadrature"}. The row
 * stops at any line ending. */
void json_print_row(FILE *stream, const char *columns, const char *row);

/* Turns such an object back into its row, in place, with nan for null. Returns false, and leaves
 * the text alone, if it is not laid out as json_print_row would. */
bool json_parse_row(char *text, const char *columns);

#endif
