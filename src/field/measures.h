/* The paper's five measures of error, and what to expect of them. */
#ifndef SPINSHT_FIELD_MEASURES_H
#define SPINSHT_FIELD_MEASURES_H

#include "field/coefficients.h"
#include "field/loss.h"
#include "field/magnitude.h"

enum {
    MEASURE_MAX,
    MEASURE_MEAN,
    MEASURE_MEDIAN,
    MEASURE_RMS,
    MEASURE_RELRMS, /* √(Σ|difference|² / Σ|reference|²) */
    MEASURE_COUNT
};

enum {
    MEASURE_DIGITS = 6
};

#define MEASURE_COLUMNS "err_max,err_mean,err_median,err_rms,err_relrms"

typedef struct {
    magnitude value[MEASURE_COUNT];
    size_t worst; /* the index of the largest error; see coefficient_place */
} measures;

/* Over the elements from `first` on, of arrays of any two precisions. The shorter array is taken
 * to go on with zeros. */
bool measures_of_numbers(measures *result, const numbers *reference, const numbers *other,
                         size_t first, failure *error);

/* Over every order of the degrees from |spin| to the larger lmax. */
bool measures_of_coefficients(measures *result, const coefficients *reference,
                              const coefficients *other, failure *error);

/* The five as CSV, each after a comma. */
void measures_print(FILE *stream, const magnitude *values);

#endif
