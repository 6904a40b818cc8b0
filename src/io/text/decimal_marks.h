/* Decimal points and commas, and whether a file's use of them is ambiguous. */
#ifndef SPINSHT_IO_TEXT_DECIMAL_MARKS_H
#define SPINSHT_IO_TEXT_DECIMAL_MARKS_H

#include "base/error.h"

/* How one of the two marks is used in a file's numbers. */
typedef struct {
    size_t line;  /* of the first */
    bool decimal; /* one of them cannot be a thousands separator */
    char example[24];
} mark_usage;

/* Start from {0}. */
typedef struct {
    mark_usage points, commas;
} decimal_marks;

/* Respells a number in place as C would, and notes its mark. A comma is taken for the decimal mark
 * of a number that has no point. */
void marks_respell(decimal_marks *marks, char *field, size_t line);

/* Fails if both marks were met, or if every mark could separate thousands. */
bool marks_check(const decimal_marks *marks, char separator, const char *name, failure *error);

#endif
