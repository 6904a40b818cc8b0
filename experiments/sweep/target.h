/* The precision at which every trial of a round trip meets a given error. */
#ifndef SPINSHT_SWEEP_TARGET_H
#define SPINSHT_SWEEP_TARGET_H

#include "experiments/sweep/round_trip.h"

/* About the most bits that the search will try. */
mpfr_prec_t target_guess(const round_trip_case *which, const round_trip_setup *setup,
                         magnitude target);

/* Sets which->precision to bits at which no trial's error exceeds the target while at one bit fewer
 * some trial's does, and gives the result there. If the rounding of the samples alone exceeds it,
 * the precision is PRECISION_UNSET, and the result is that of ample bits. */
bool target_search(round_trip_result *result, round_trip_case *which, const round_trip_setup *setup,
                   magnitude target, case_meter *meter, failure *error);

#endif
