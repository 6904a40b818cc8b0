/* Matrix Market files, as NIST defines them: "array" or "coordinate"; real, integer, complex or
 * pattern; general, symmetric, skew-symmetric or Hermitian. Matrices are dense in memory. */
#ifndef SPINSHT_IO_FORMATS_MATRIX_MARKET_MATRIX_H
#define SPINSHT_IO_FORMATS_MATRIX_MARKET_MATRIX_H

#include "field/numbers.h"
#include "io/stream/input.h"

enum {
    MTX_MAX_SIDE = 1000000,
    MTX_COMMAND_LENGTH = 256
};

typedef struct {
    size_t rows, columns;
    numbers values; /* by columns, at j * rows + i */

    /* From the file's comments. */
    bool ours;                        /* spinsht wrote it */
    bool has_precision;               /* it states its precision */
    char command[MTX_COMMAND_LENGTH]; /* the start of the command that wrote it, or "" */
    int lmax;                         /* the L of its system, if it is ours */
    bool sampled;                     /* its system was made from rounded samples */
    mpfr_prec_t sample_precision;

    size_t digits; /* the most that the file gives to a number which is no integer */
} mtx_matrix;

/* Creates a matrix of zeros. Destroying is safe after any failure. */
bool mtx_create(mtx_matrix *a, size_t rows, size_t columns, bool is_complex, mpfr_prec_t precision,
                failure *error);
void mtx_destroy(mtx_matrix *a);

/* A file that states its precision is read at that one, and any other at `precision`. */
bool mtx_read(mtx_matrix *a, input *source, mpfr_prec_t precision, failure *error);
bool mtx_load(mtx_matrix *a, const char *path, mpfr_prec_t precision, failure *error);

/* The precision that the numbers had before they came to the file, by its comments or else by its
 * digits. PRECISION_UNSET if nothing tells, as when they are short enough to be exact. */
mpfr_prec_t mtx_source_precision(const mtx_matrix *a);

/* Writes the banner and comments of a general array of "real", "integer" or "complex" numbers.
 * `comments` are whole lines as io/text/header.h writes them, and `title` says what the matrix is.
 */
void mtx_begin(FILE *stream, const char *field, const char *title, const char *comments);
void mtx_size(FILE *stream, size_t rows, size_t columns);

/* Writes the whole file, with the format's version and the precision. */
void mtx_write(FILE *stream, const mtx_matrix *a, const char *title, const char *comments);

#endif
