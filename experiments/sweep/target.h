/* The least precision at which a round trip meets a given error. */
#ifndef SPINSHT_SWEEP_TARGET_H
#define SPINSHT_SWEEP_TARGET_H

#include "experiments/sweep/round_trip.h"

/* Where the search starts: what the model of bits lost expects. */
mpfr_prec_t target_guess(const round_trip_case *which, const round_trip_setup *setup,
                         magnitude target);

/* Sets which->precision to bits at which the largest error is within the target while at one bit
 * fewer it is not, and gives the result there. */
bool target_search(round_trip_result *result, round_trip_case *which, const round_trip_setup *setup,
                   magnitude target, case_meter *meter, failure *error);

#endif
