/* Spectra of one field or between two, as columns over l = 0..lmax. */
#ifndef SPINSHT_FIELD_SPECTRA_H
#define SPINSHT_FIELD_SPECTRA_H

#include "field/coefficients.h"

enum {
    MAX_SPECTRA = 6
};

/* Start from {0}, and destroy them even if their creation fails. */
typedef struct {
    size_t count;
    const char *names[MAX_SPECTRA];
    numbers columns[MAX_SPECTRA]; /* real */
} spectra;

/* A field with spin, and perhaps one of spin 0 that goes with it. */
typedef struct {
    const coefficients *scalar; /* or NULL */
    const coefficients *polarisation;
} sky_fields;

/* "cl" of one field. */
bool spectra_of_field(spectra *s, const coefficients *flm, failure *error);

/* The fields of these two have one lmax and one precision. Between two fields: "cl", and its
 * imaginary part "cl_im" unless both are real. */
bool spectra_between(spectra *s, const coefficients *a, const coefficients *b, failure *error);

/* "tt,ee,bb,te,eb,tb", or "ee,bb,eb" unless both have T. The first letter is a's. */
bool spectra_eb(spectra *s, sky_fields a, sky_fields b, failure *error);

void spectra_destroy(spectra *s);

#endif
