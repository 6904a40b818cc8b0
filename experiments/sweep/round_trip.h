/* The paper's experiment: coefficients to the sphere and back. */
#ifndef SPINSHT_SWEEP_ROUND_TRIP_H
#define SPINSHT_SWEEP_ROUND_TRIP_H

#include "experiments/runner/cases.h"
#include "field/measures.h"
#include "field/transform.h"

#include <stdint.h>

typedef struct {
    int lmax, spin;
    mpfr_prec_t precision;
    mpfr_prec_t sample_precision; /* if set, the map is rounded to it between the transforms */
    spinsht_method method;
} round_trip_case;

typedef struct {
    int trials;
    uint64_t seed; /* trial k, from 0, is the test signal of seed + k */
    bool real;
    const coefficients *field; /* if set, every trial's signal, cut or padded to L */
    spinsht_options engine;
} round_trip_setup;

/* Errors are means over the trials, infinite where double overflowed; times are the shortest. */
typedef struct {
    magnitude error[MEASURE_COUNT];
    magnitude worst;  /* the largest error of any trial */
    magnitude size;   /* of the signal: 1, or the largest of the user's coefficients */
    double bits_lost; /* p + log₂(largest error/signal's size), for the lesser precision p */
    double inverse_seconds, forward_seconds;
} round_trip_result;

/* Whether there is enough memory, found without computing anything. */
bool round_trip_feasible(const round_trip_case *which, const round_trip_setup *setup,
                         failure *error);

/* `meter` may be NULL. */
bool round_trip_run(round_trip_result *result, const round_trip_case *which,
                    const round_trip_setup *setup, case_meter *meter, failure *error);

#endif
