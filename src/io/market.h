/* Matrix Market files, as NIST defines them: "array" or "coordinate"; real, integer, complex or
 * pattern; general, symmetric, skew-symmetric or Hermitian. Matrices are dense in memory. */
#ifndef SPINSHT_IO_MARKET_H
#define SPINSHT_IO_MARKET_H

#include "io/input.h"
#include "io/numbers.h"

enum {
    MARKET_MAX_SIDE = 1000000,
    MARKET_COMMAND_LENGTH = 256
};

typedef struct {
    size_t rows, columns;
    numbers values; /* by columns, at j * rows + i */

    /* What the comments of a file that spinsht wrote say. */
    bool ours;
    bool has_precision;
    char command[MARKET_COMMAND_LENGTH]; /* its start, or "" */
} market_matrix;

/* Zeros. Destroying is safe after any failure. */
bool market_create(market_matrix *a, size_t rows, size_t columns, bool is_complex,
                   mpfr_prec_t precision, io_error *error);
void market_destroy(market_matrix *a);

/* A file that states its precision is read at that one, and any other at `precision`. */
bool market_read(market_matrix *a, input *source, mpfr_prec_t precision, io_error *error);
bool market_load(market_matrix *a, const char *path, mpfr_prec_t precision, io_error *error);

/* What precedes the entries of a general array of "real", "integer" or "complex" numbers.
 * `comments` are whole lines as io/header.h writes them, and `title` says what the matrix is. */
void market_begin(FILE *stream, const char *field, const char *title, const char *comments);
void market_size(FILE *stream, size_t rows, size_t columns);

/* The whole file, with the format's version and the precision. */
void market_write(FILE *stream, const market_matrix *a, const char *title, const char *comments);

#endif
