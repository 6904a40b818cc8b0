/* A FITS file in memory, as CFITSIO reads and writes it. CFITSIO gets the file's bytes and never
 * its name, in which it would find filters and URLs. */
#ifndef SPINSHT_IO_FORMATS_FITS_FILE_H
#define SPINSHT_IO_FORMATS_FITS_FILE_H

#include "io/formats/fits/fits.h"

#include <fitsio.h>

typedef struct {
    const char *name;
    void *bytes;
    size_t size;
    fitsfile *file;
    int status;
} fits_input;

/* Closing is safe after a failure. */
bool fits_input_open(fits_input *in, input *source, failure *error);
void fits_input_close(fits_input *in);

/* Fails if CFITSIO's status is an error. */
bool fits_input_ok(const fits_input *in, failure *error);

/* A keyword's value in lower case, with blanks around its words and in place of all but letters:
 * " alm  real  ". */
typedef struct {
    char text[FLEN_VALUE + 2];
} fits_words;

/* In the current header. `column` is 0 for a keyword of the whole table. */
fits_words fits_words_of(const fits_input *in, const char *keyword, int column);

/* Of `count` columns, the first that has just this name, or else the first with a word that starts
 * so, as "alm (imaginary)" has; 0 if there is none. */
int fits_column_named(const fits_input *in, int count, const char *name);

typedef struct {
    int type; /* negative if the cells vary in length */
    LONGLONG repeat, width;
} fits_form;

fits_form fits_form_of(const fits_input *in, int column);

static inline bool fits_is_integer(int type)
{
    return type == TBYTE || type == TSHORT || type == TLONG || type == TLONGLONG;
}

static inline bool fits_is_real(int type)
{
    return fits_is_integer(type) || type == TFLOAT || type == TDOUBLE;
}

/* The values in a column of the current table, whose cells hold `repeat` each. Fails unless there
 * are some, and the file is long enough for them. */
bool fits_count_values(LONGLONG *count, fits_input *in, LONGLONG repeat, failure *error);

/* `count` values of a binary table's column, from its value `first`. TSCAL and TZERO are applied,
 * and a null is NaN. */
void fits_read_values(double *values, fits_input *in, int column, LONGLONG first, LONGLONG count);

/* Writes a file of at most `size` bytes, whose extensions `add` makes after the primary header. */
typedef void fits_extensions(fitsfile *file, const void *context, int *status);
bool fits_output(FILE *stream, size_t size, int spin, fits_extensions *add, const void *context,
                 failure *error);

#endif
