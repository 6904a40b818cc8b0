/* What a diagnosis concludes: the same figures and sentences for the screen and for a table. */
#ifndef SPINSHT_DIAGNOSE_VERDICT_H
#define SPINSHT_DIAGNOSE_VERDICT_H

#include "experiments/diagnose/diagnosis.h"

enum {
    VERDICT_ROWS = 4,
    MAX_REMARKS = 8,
    REMARK_LENGTH = 400
};

/* One way of running the forward transform. */
typedef struct {
    diagnosis_run run;
    spinsht_method method;
    mpfr_prec_t sample_precision, precision;
    magnitude error;
    bool estimated; /* the error is that of a map's samples, which exceeds the one measured */
    int digits;     /* counted from the largest coefficient, and no more than the samples hold */
} verdict_row;

typedef struct {
    verdict_row rows[VERDICT_ROWS];
    magnitude stage_error[STAGE_COUNT];
    double stage_share[STAGE_COUNT];
    char remarks[MAX_REMARKS][REMARK_LENGTH]; /* each a paragraph, on one line */
    int remark_count;
} verdict;

void verdict_of(verdict *v, const diagnosis *d);

#endif
