/* Tables of points, and of a field's values at them. */
#ifndef SPINSHT_IO_FORMATS_POINTS_H
#define SPINSHT_IO_FORMATS_POINTS_H

#include "field/coefficients.h"
#include "field/points.h"
#include "io/formats/options.h"
#include "io/stream/input.h"
#include "io/text/results.h"

/* Reads a table with the columns theta and phi, or lon and lat, or just two columns of theta and
 * phi. `degrees` is the unit of a theta or phi for which the file gives none. */
bool points_read(sphere_points *points, input *source, mpfr_prec_t precision, bool degrees,
                 failure *error);

typedef enum {
    LAYOUT_UNSTATED,
    LAYOUT_GRID,
    LAYOUT_POINTS
} table_layout;

/* What a table's comments say of its rows. */
table_layout points_layout_of(input *source);

/* Reads points and the samples at them, which may be NaN, at the table's own precision. It sets
 * only the map's values, their bits and the spin. */
bool points_read_samples(sphere_points *points, sphere_map *samples, input *source, bool degrees,
                         failure *error);

/* theta,phi,re,im for the values of the field `flm`, with the options' origin and radii. */
bool points_write(const results_target *to, const sphere_points *points, const numbers *values,
                  const coefficients *flm, const write_options *options, failure *error);

#endif
