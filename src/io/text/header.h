/* Writing the "# key: value" lines that lead a CSV file. */
#ifndef SPINSHT_IO_TEXT_HEADER_H
#define SPINSHT_IO_TEXT_HEADER_H

#include "base/error.h"
#include "field/precision.h"

#include <stdint.h>
#include <stdio.h>

enum {
    FORMAT_VERSION = 1
};

/* How a result was made. Members that are NULL are left out. */
typedef struct {
    const char *command;
    const char *method;
    const uint64_t *seed;
} provenance;

/* "# format: spinsht KIND 1", which comes first. */
void header_format(FILE *stream, const char *kind);

/* The lines L, spin, real and precision. */
void header_field(FILE *stream, int lmax, int spin, bool real, mpfr_prec_t precision);

/* A value of our own making, as by printf. */
PRINTF_LIKE(3, 4) void header_value(FILE *stream, const char *key, const char *format, ...);

/* A user's text, kept on its one line: control characters are written as \n or \x1b, and double
 * quotes as \x22 so that a CSV reader cannot take them for the start of a field. */
void header_text(FILE *stream, const char *key, const char *value);

/* The lines of `origin`, which may be NULL, and the versions of spinsht and its libraries. */
void header_provenance(FILE *stream, const provenance *origin);

/* "FFTW 3.3.10, MPFR 4.2.0, ...", with no line ending. */
void header_libraries(FILE *stream);

/* One word as a POSIX shell would need it quoted. */
void header_shell_word(FILE *stream, const char *word);

#endif
