/* Points on the sphere, and a field's values at them. */
#ifndef SPINSHT_IO_FORMATS_POINTS_H
#define SPINSHT_IO_FORMATS_POINTS_H

#include "field/coefficients.h"
#include "io/stream/input.h"
#include "io/text/header.h"

/* In radians. Destroy them even if their creation fails. */
typedef struct {
    numbers theta, phi;
} sphere_points;

bool points_create(sphere_points *points, size_t count, mpfr_prec_t precision, failure *error);
void points_destroy(sphere_points *points);

/* Whether theta[i] is in 0..π, but for the rounding of a printed π. */
bool points_colatitude_valid(const sphere_points *points, size_t i);

/* Reads a table with the columns theta and phi, or lon and lat, or just two columns of theta and
 * phi. `degrees` is the unit of a theta or phi for which the file gives none. */
bool points_read(sphere_points *points, input *source, mpfr_prec_t precision, bool degrees,
                 failure *error);

/* theta,phi,re,im for the values of the field `flm`. */
void points_write(FILE *stream, const sphere_points *points, const numbers *values,
                  const coefficients *flm, const provenance *origin);

#endif
