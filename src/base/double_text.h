/* Doubles to and from text. The results are the C library's, which is several times slower and so
 * is called only for the cases that long double cannot decide. */
#ifndef SPINSHT_BASE_DOUBLE_TEXT_H
#define SPINSHT_BASE_DOUBLE_TEXT_H

typedef struct {
    char text[32];
} double_text;

/* As by printf("%.17g"). Use `.text` at once. */
double_text double_format(double value);

/* As by strtod, for a text that decimal_valid accepts. */
double double_parse(const char *text);

#endif
