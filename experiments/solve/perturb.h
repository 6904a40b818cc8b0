/* Adding errors to a system's data on purpose. */
#ifndef SPINSHT_SOLVE_PERTURB_H
#define SPINSHT_SOLVE_PERTURB_H

#include "experiments/system/system.h"

/* Adds to each part of rhs a seeded error, uniform between ±amplitude. */
void system_add_noise(linear_system *s, mpfr_srcptr amplitude, uint64_t seed);

/* Rounds the matrix and rhs, where they are more precise than this. */
bool system_round(linear_system *s, mpfr_prec_t precision, failure *error);

#endif
