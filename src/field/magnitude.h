/* A non-negative number with double's accuracy and an exponent of any size, passed by value. */
#ifndef SPINSHT_FIELD_MAGNITUDE_H
#define SPINSHT_FIELD_MAGNITUDE_H

#include "field/numbers.h"

/* fraction × 2^exponent, with the fraction in [1/2, 1), 0 or infinite. {0} is zero. */
typedef struct {
    double fraction;
    long exponent;
} magnitude;

typedef struct {
    char text[48];
} magnitude_text;

magnitude magnitude_of(double value, long exponent); /* |value| × 2^exponent */
magnitude magnitude_of_mpfr(mpfr_srcptr value);

/* |a[i]|, and |a[i] − b[j]| for arrays of any two precisions, without loss to cancellation. */
magnitude magnitude_at(const numbers *a, size_t i);
magnitude magnitude_between(const numbers *a, size_t i, const numbers *b, size_t j);

magnitude magnitude_add(magnitude a, magnitude b);
magnitude magnitude_multiply(magnitude a, magnitude b);
magnitude magnitude_divide(magnitude a, magnitude b); /* 0/0 is 0 */
magnitude magnitude_sqrt(magnitude a);
bool magnitude_less(magnitude a, magnitude b);
magnitude magnitude_max(magnitude a, magnitude b);

/* The largest |a[i]|, or zero if there is none. */
magnitude magnitude_largest(const numbers *a);

double magnitude_log2(magnitude a); /* −∞ for zero */
double magnitude_log10(magnitude a);

/* As "1.23457e-400", to at most 17 significant digits. Use `.text` at once. */
magnitude_text magnitude_format(magnitude a, int digits);

#endif
