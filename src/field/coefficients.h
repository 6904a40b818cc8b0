/* A field's harmonic coefficients. io/files.h reads and writes them. */
#ifndef SPINSHT_FIELD_COEFFICIENTS_H
#define SPINSHT_FIELD_COEFFICIENTS_H

#include "field/numbers.h"

typedef struct {
    int lmax;
    int spin;
    bool real;      /* spin 0, and f(l,−m) = (−1)^m conj f(l,m); both are stored */
    numbers values; /* complex, at coefficient_index(l, m) */
} coefficients;

static inline size_t coefficient_index(int l, int m)
{
    return (size_t)((long)l * l + l + m);
}

static inline size_t coefficient_count(int lmax)
{
    return coefficient_index(lmax, lmax) + 1;
}

/* The degree and order at an index. */
void coefficient_place(int *l, int *m, size_t index);

/* Zeros. Fails if lmax is out of range or below |spin|, or if a real field has spin. */
bool coefficients_create(coefficients *flm, int lmax, int spin, bool real, mpfr_prec_t precision,
                         failure *error);
void coefficients_destroy(coefficients *flm);

/* Creates a copy, cut or padded with zeros to lmax and rounded to the precision. */
bool coefficients_convert(coefficients *copy, const coefficients *flm, int lmax,
                          mpfr_prec_t precision, failure *error);

/* Makes the field real: sets the orders m < 0 from m > 0, and drops Im f(l,0). */
void coefficients_mirror(coefficients *flm);

/* Whether the values are exactly those of a real field of spin 0. */
bool coefficients_symmetric(const coefficients *flm);

#endif
