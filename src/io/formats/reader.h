/* What every reader does between learning a file's shape and reading its values: it reconciles
 * the file with the user's options, and allocates. */
#ifndef SPINSHT_IO_FORMATS_READER_H
#define SPINSHT_IO_FORMATS_READER_H

#include "io/formats/options.h"
#include "io/stream/input.h"
#include "io/text/metadata.h"

struct table;

typedef struct {
    input *source;
    const read_options *options;
    metadata meta;
    size_t digits;         /* the most significant digits that a value is written with */
    mpfr_prec_t precision; /* of the result; set by reader_create_* */
    options_used used;     /* set by a reader that applies one */
    size_t position;       /* of a stack's next field, for a reader that takes them in turn */
    bool nested;           /* set by a reader that leaves a HEALPix map in NESTED order */
    bool fill_checked;
    bool fill_doubted; /* a likely fill value has had its warning, which a stack gives once */
} reader;

/* table_open, with the table's metadata taken as the file's. */
bool reader_open_table(struct table *t, reader *r, failure *error);

/* The precision that the file states, or that its digits imply; and the bits that its samples hold,
 * which are no more than that, nor than their printed digits. */
mpfr_prec_t reader_own_precision(const reader *r);
mpfr_prec_t reader_sample_bits(const reader *r);

/* Zeros, at the file's stated precision if it has one, so that its values are read as they were
 * written. `lmax` is the highest degree in the file. */
bool reader_create_coefficients(coefficients *flm, reader *r, int lmax, failure *error);
bool reader_create_map(sphere_map *map, reader *r, const map_grid *grid, bool real, failure *error);

/* For a format that cannot state a spin, and values that could have one. */
void reader_warn_of_spin(const reader *r, failure *error);

/* Brings the values to the result's precision. */
bool reader_round(numbers *values, const reader *r, failure *error);

/* The grid that the file states or the user gave; fails if the two disagree. */
bool reader_expected_grid(map_grid *grid, bool *has_kind, const reader *r, failure *error);

#endif
