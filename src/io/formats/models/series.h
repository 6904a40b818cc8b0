/* Models that list each coefficient at a series of dates, between which it is a spline. */
#ifndef SPINSHT_IO_FORMATS_MODELS_SERIES_H
#define SPINSHT_IO_FORMATS_MODELS_SERIES_H

#include "io/formats/models/parser.h"

enum {
    SERIES_MAX_ORDER = 16
};

typedef struct {
    size_t count; /* of dates */
    size_t order; /* of the spline: 1 is constant between dates, 2 linear */
    size_t step;  /* every step-th date is a knot */
    bool rate;    /* a further column gives the change in a year, from the last date on */

    /* Set by series_read_dates. */
    double last;                    /* the last date */
    size_t first, used;             /* the dates that give the value at the epoch */
    double dates[SERIES_MAX_ORDER]; /* those dates */
} date_series;

/* Reads the dates from field i on, and chooses those around the epoch, which is the last date if
 * the user gave none. Refuses an epoch that the series does not reach. */
bool series_read_dates(date_series *series, model *mod, const records *in, size_t i,
                       failure *error);

/* Adds the terms of a row whose values start at field i. If m < 0 they are h, of order −m. */
bool series_add_row(model *mod, const date_series *series, int l, int m, const records *in,
                    size_t i, failure *error);

#endif
