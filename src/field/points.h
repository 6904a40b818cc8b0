/* Points on the sphere, in radians. */
#ifndef SPINSHT_FIELD_POINTS_H
#define SPINSHT_FIELD_POINTS_H

#include "field/numbers.h"

/* Destroy them even if their creation fails. */
typedef struct {
    numbers theta, phi;
} sphere_points;

bool points_create(sphere_points *points, size_t count, mpfr_prec_t precision, failure *error);
void points_destroy(sphere_points *points);

/* Whether theta[i] is in 0..π, but for the rounding of a printed π. */
bool points_colatitude_valid(const sphere_points *points, size_t i);

#endif
