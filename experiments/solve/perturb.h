/* Adding errors to a system's data on purpose. */
#ifndef SPINSHT_SOLVE_PERTURB_H
#define SPINSHT_SOLVE_PERTURB_H

#include "experiments/system/system.h"

typedef struct {
    mpfr_srcptr noise; /* each part of rhs gains a seeded error, uniform between ±noise; or NULL */
    uint64_t seed;
    mpfr_prec_t precision; /* then the matrix and rhs are rounded to this, unless it is unset */
} perturbation;

/* Creates the perturbed copy. */
bool system_perturb(linear_system *copy, const linear_system *s, const perturbation *how,
                    failure *error);

#endif
