/* The forward transform with one stage at a time at the precision under test. */
#ifndef SPINSHT_DIAGNOSE_STAGES_H
#define SPINSHT_DIAGNOSE_STAGES_H

#include "experiments/diagnose/diagnosis.h"

/* Fills in the errors of the four stages, from the exact samples and the given ones. */
bool stages_measure(diagnosis *d, const sphere_map *exact, const sphere_map *given, failure *error);

#endif
