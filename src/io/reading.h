/* What every reader does between learning a file's shape and reading its values: it reconciles
 * the file with the user's options, and allocates. */
#ifndef SPINSHT_IO_READING_H
#define SPINSHT_IO_READING_H

#include "io/files.h"
#include "io/stated.h"

typedef struct {
    input *source;
    const read_options *options;
    stated facts;
    size_t digits;         /* the most significant digits that a value is written with */
    mpfr_prec_t precision; /* of the result; set by reading_create_* */
} reading;

/* Zeros, at the file's stated precision if it has one, so that its values are read as they were
 * written. `lmax` is the highest degree in the file. */
bool reading_create_coefficients(coefficients *flm, reading *r, int lmax, io_error *error);
bool reading_create_map(sphere_map *map, reading *r, const map_grid *grid, bool real,
                        io_error *error);

/* For a format that cannot state a spin, and values that could have one. */
void reading_warn_of_spin(const reading *r, io_error *error);

/* Brings the values to the result's precision. */
bool reading_round(numbers *values, const reading *r, io_error *error);

/* The grid that the file states or the user gave; fails if the two disagree. */
bool reading_expected_grid(map_grid *grid, bool *has_kind, const reading *r, io_error *error);

/* NULL, or if a sample is HEALPix's −1.6375e30 or netCDF's 9.96921e36, words to follow it. */
const char *reading_missing_mark(const numbers *values, size_t i);

#endif
