/* What turns a field's numbers into balls. */
#ifndef SPINSHT_FIELD_ENCLOSURE_H
#define SPINSHT_FIELD_ENCLOSURE_H

#include "base/decimal.h"
#include "field/numbers.h"

enum {
    RADIUS_BITS = 64,
    RADIUS_ROOM = 40 /* the bytes that radius_append writes, at most */
};

/* Of numbers that were read at enclosure_reading_bits. Each part of each is within
 * 2^READING_ERROR units of its last bit of what the file says, and within its radius of that. */
typedef struct {
    mpfr_prec_t bits; /* of the results */
    numbers radii;    /* empty if the file has none */
} enclosure;

/* A reader rounds once, or a few times where it changes a normalisation. */
enum {
    READING_ERROR = 8
};

/* Enough to hold every binary format exactly. */
static inline mpfr_prec_t enclosure_reading_bits(mpfr_prec_t bits)
{
    return (bits < 64 ? 64 : bits) + 64;
}

/* As numbers_parse. It refuses a radius that is negative, or that would read as 0 and is not. */
static inline const char *radius_parse(numbers *radii, size_t i, const char *text)
{
    const char *complaint = numbers_parse(radii, i, PART_RE, text);
    if (complaint || !decimal_digits(text))
        return complaint;
    return *text == '-'                         ? "is negative"
           : numbers_is_zero(radii, i, PART_RE) ? "is too small"
                                                : NULL;
}

/* A comma and radii[i], rounded up to three digits. Returns the end of the text. */
static inline char *radius_append(char *to, const numbers *radii, size_t i)
{
    return to + mpfr_snprintf(to, RADIUS_ROOM, ",%.2RUe", numbers_mpfr(radii, i, PART_RE));
}

/* numbers_end_row with commas, and with radii[i] last unless `radii` is NULL. */
static inline void enclosure_end_row(FILE *stream, const numbers *values, const numbers *radii,
                                     size_t i)
{
    numbers_print_parts(stream, values, i, ',');
    char text[RADIUS_ROOM] = "";
    if (radii)
        (void)radius_append(text, radii, i);
    (void)fprintf(stream, "%s\n", text);
}

#endif
