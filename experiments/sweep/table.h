/* The keys and rows of a sweep. */
#ifndef SPINSHT_SWEEP_TABLE_H
#define SPINSHT_SWEEP_TABLE_H

#include "experiments/sweep/sweep.h"

#define SWEEP_COLUMNS                                                                              \
    "L,spin,precision,sample_precision,method,trials,seed," MEASURE_COLUMNS                        \
    ",bits_lost,inverse_s,forward_s"

#define SWEEP_RULE_KEY "target-met-by"

/* The context is the sweep. */
void sweep_describe(results *table, const void *context);

/* Without the line's ending. */
void sweep_print_row(FILE *stream, const round_trip_case *which, const round_trip_setup *setup,
                     const round_trip_result *result);

/* Whether a line is a whole row of the case with that index. The context is the sweep. */
bool sweep_is_row_of(const void *context, size_t index, const char *row);

#endif
