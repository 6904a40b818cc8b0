/* Numbers as text. The program never calls setlocale, so the C library's point is always '.'. */
#ifndef SPINSHT_BASE_DECIMAL_H
#define SPINSHT_BASE_DECIMAL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* ±mantissa × 10^exponent, which is the number exactly if it has at most 19 digits. */
typedef struct {
    uint64_t mantissa;
    long exponent;
    size_t digits; /* as decimal_digits counts them */
    bool negative, has_point;
} decimal_parts;

/* Takes apart the decimal number that starts the text, and returns its length; 0 if none does. */
size_t decimal_scan(decimal_parts *parts, const char *text);

/* The length of the decimal number, such as -.5e3, that starts the text; 0 if none does. */
size_t decimal_length(const char *text);

/* Whether the whole text is one decimal number. */
bool decimal_valid(const char *text);

/* The significant digits that a decimal number is written with. */
size_t decimal_digits(const char *text);

/* Respells a number in place as C would: Fortran's 1D-3 and 1.0-100, and Unicode's minus sign.
 * Any other text is left as it is, but for that sign. */
void decimal_tidy(char *text);

/* The same, and with a point for a decimal comma. Returns whether the text is then a number. */
bool decimal_respell(char *text);

/* Whether a text stands for a number that is not there: "", "NaN", "n/a", "-", "#DIV/0!". */
bool decimal_is_placeholder(const char *text);

/* Why a text is not a finite decimal number, to follow it in a message: "is not finite". */
const char *decimal_complaint(const char *text);

/* Reads a whole text as an integer in low..high. */
bool integer_parse(long *value, const char *text, long low, long high);

#endif
