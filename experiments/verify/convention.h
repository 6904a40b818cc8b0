/* Whether a large error is only a difference of convention. */
#ifndef SPINSHT_VERIFY_CONVENTION_H
#define SPINSHT_VERIFY_CONVENTION_H

#include "experiments/verify/trial.h"

typedef struct {
    char name[512]; /* "" if none fits */
    double misfit;  /* the relative rms error that it leaves */
    size_t probes;  /* the numbers that this was measured on */
} convention;

/* Whether the error is finite, and far beyond the rounding of either file. */
bool convention_is_in_doubt(const trial *t, const verdict *v);

/* Finds the fewest differences that remove nearly all of the error. */
bool convention_find(convention *found, const trial *t, const verdict *v, failure *error);

#endif
