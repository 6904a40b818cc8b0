/* Doubles to and from text. The results are the C library's, which is many times slower and so is
 * called only for the cases that 64 bits cannot decide. */
#ifndef SPINSHT_BASE_DOUBLE_TEXT_H
#define SPINSHT_BASE_DOUBLE_TEXT_H

#include "base/decimal.h"

enum {
    DOUBLE_TEXT_ROOM = 40
};

typedef struct {
    char text[DOUBLE_TEXT_ROOM];
} double_text;

/* As by printf("%.17g"). Use `.text` at once. */
double_text double_format(double value);

/* The same into that much room. Returns the end of the text, which it does not terminate. */
char *double_append(char *to, double value);

/* As by strtod, for a text that decimal_valid accepts; the second after decimal_scan. */
double double_parse(const char *text);
double double_of_parts(const decimal_parts *parts, const char *text);

#endif
