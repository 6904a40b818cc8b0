/* The part of a Matrix Market file before its entries. */
#ifndef SPINSHT_IO_FORMATS_MATRIX_MARKET_HEADER_H
#define SPINSHT_IO_FORMATS_MATRIX_MARKET_HEADER_H

#include "io/formats/matrix_market/matrix.h"
#include "io/text/lines.h"
#include "io/text/metadata.h"

typedef enum {
    MTX_REAL,
    MTX_INTEGER,
    MTX_COMPLEX,
    MTX_PATTERN,
    MTX_UNSIGNED /* SciPy's "unsigned-integer" */
} mtx_field;

typedef enum {
    MTX_GENERAL,
    MTX_SYMMETRIC,
    MTX_SKEW,
    MTX_HERMITIAN
} mtx_symmetry;

typedef struct {
    bool coordinate;
    mtx_field field;
    mtx_symmetry symmetry;
    size_t rows, columns;
    size_t entries; /* the lines of values that follow */
    metadata meta;  /* of a file that spinsht wrote; other people's comments are only comments */
    char command[MTX_COMMAND_LENGTH];
    bool sampled;
    mpfr_prec_t sample_precision;
} mtx_header;

/* Reads up to and including the line of sizes. */
bool mtx_read_header(mtx_header *head, text_reader *lines, failure *error);

#endif
