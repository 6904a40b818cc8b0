/* An array of real or complex numbers whose precision is a run-time value.
 *
 * `data` is just what the libraries take: double or spinsht_complex at PRECISION_DOUBLE, and
 * otherwise mpfr_t or mpc_t, whose precision must not be changed. All rounding is to nearest. */
#ifndef SPINSHT_FIELD_NUMBERS_H
#define SPINSHT_FIELD_NUMBERS_H

#include "base/error.h"
#include "field/precision.h"

typedef enum {
    PART_RE,
    PART_IM /* of a real array: reads as zero, and must not be written */
} number_part;

typedef struct {
    void *data;
    size_t count;
    bool is_complex;
    mpfr_prec_t precision;
} numbers;

/* An estimate of the memory that such an array takes. */
double numbers_bytes(size_t count, bool is_complex, mpfr_prec_t precision);

/* Zeros, after a memory check. As with every type here, destroying is safe after a failed
 * creation, on {0}, and twice. */
bool numbers_create(numbers *array, size_t count, bool is_complex, mpfr_prec_t precision,
                    failure *error);
void numbers_destroy(numbers *array);

/* Creates a rounded copy. Fails if a value is too large for double. */
bool numbers_convert(numbers *copy, const numbers *array, bool is_complex, mpfr_prec_t precision,
                     failure *error);

/* Replaces an array by its rounded copy, unless it has that form already. */
bool numbers_recast(numbers *array, bool is_complex, mpfr_prec_t precision, failure *error);

/* One part of element i. */
void numbers_get(mpfr_ptr value, const numbers *array, size_t i, number_part part);
void numbers_set(numbers *array, size_t i, number_part part, mpfr_srcptr value);
double numbers_get_double(const numbers *array, size_t i, number_part part);
void numbers_set_double(numbers *array, size_t i, number_part part, double value);
bool numbers_is_zero(const numbers *array, size_t i, number_part part);
void numbers_negate(numbers *array, size_t i, number_part part);

/* The part itself, in an array that is not of doubles and has that part. */
mpfr_ptr numbers_mpfr(const numbers *array, size_t i, number_part part);

/* to[i] = from[j], dropping the imaginary part if `to` is real. */
void numbers_assign(numbers *to, size_t i, const numbers *from, size_t j);

/* Whether every element is finite. */
bool numbers_finite(const numbers *array);

/* Reads a decimal number, rounding once. Returns NULL, or what is wrong in words that follow the
 * text in a message, such as "is not finite". */
const char *numbers_parse(numbers *array, size_t i, number_part part, const char *text);

/* Prints with enough digits to read back exactly. A failure is left in the stream's error flag. */
void numbers_print(FILE *stream, const numbers *array, size_t i, number_part part);

/* The same into memory, after a separator, for each part of element i. Returns the end of the text,
 * which takes at most numbers_room bytes. */
char *numbers_append(char *to, const numbers *array, size_t i, char separator);
size_t numbers_room(const numbers *array);

/* Prints each part of element i after a separator. The second adds a line ending. */
void numbers_print_parts(FILE *stream, const numbers *array, size_t i, char separator);
void numbers_end_row(FILE *stream, const numbers *array, size_t i, char separator);

#endif
