/* What a sweep says when it does not give the accuracy that was asked for. */
#ifndef SPINSHT_SWEEP_WARNINGS_H
#define SPINSHT_SWEEP_WARNINGS_H

#include "experiments/sweep/sweep.h"

/* Before the run: of the case whose samples fall shortest of the digits. */
void sweep_warn_of_samples(const sweep *s, failure *error);

/* After each case: of an overflow, a target that no precision meets, or digits that were missed
 * although the samples had about enough bits. */
void sweep_warn_of_result(const sweep *s, const round_trip_case *which,
                          const round_trip_result *result, failure *error);

#endif
