/* From a variable's stored numbers to its values, by CF's attributes for packed and missing data.
 */
#ifndef SPINSHT_IO_FORMATS_NETCDF_DECODE_H
#define SPINSHT_IO_FORMATS_NETCDF_DECODE_H

#include "io/formats/netcdf/library.h"

enum {
    MAX_MARKS = 16
};

typedef struct {
    nc_type type; /* of the variable, or of each part if it is a pair */
    bool pair;    /* the type is a compound of a real and an imaginary part */
    int bits;     /* that a value holds; 0 for integers that are not packed, which are exact */
    double scale, offset;
    double wrap; /* added to a negative number, if the type is only nominally signed */
    double marks[MAX_MARKS], tolerances[MAX_MARKS];
    size_t mark_count;
    double stored_range[2], range[2]; /* of the valid numbers, before and after unpacking */
} decoding;

/* Whether a variable of this type can be decoded. */
bool decoding_possible(int group, nc_type type);

decoding decoding_of(variable v);

/* Reads a block as `total` doubles, with NaN for each missing one. Unless it is NULL, `invalid`
 * grows by the count of those that are missing only for being outside the valid range. */
bool decode_block(double *values, size_t total, size_t *invalid, variable v, const decoding *d,
                  const size_t *start, const size_t *count, const library_file *file,
                  failure *error);

/* The same for the whole of a variable of one dimension, in an array for the caller to free. */
double *decode_coordinate(variable v, size_t length, const library_file *file, failure *error);

#endif
