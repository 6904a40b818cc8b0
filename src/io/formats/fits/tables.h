/* The tables of an alm file, as CFITSIO finds them. Each has the columns index = l² + l + m + 1,
 * real and imag, for m ≥ 0. */
#ifndef SPINSHT_IO_FORMATS_FITS_TABLES_H
#define SPINSHT_IO_FORMATS_FITS_TABLES_H

#include "io/formats/fits/file.h"

enum {
    ALM_INDEX,
    ALM_REAL,
    ALM_IMAG,
    ALM_COLUMNS
};

typedef struct {
    int extension;            /* from 1, as healpy counts */
    char named;               /* 'T', 'E' or 'B' if EXTNAME says which, or 0 */
    int columns[ALM_COLUMNS]; /* their numbers, from 1 */
    bool columns_guessed;     /* their names are unknown, so they are the first three */
    bool follows_other;       /* a table of something else comes before it */
} alm_table;

typedef struct {
    fits_input in;
    int spin; /* ±2 if the keyword SPIN says so, as in spinsht's files, or 0 */
    alm_table *tables;
    size_t count;     /* at least 1 */
    bool damaged_end; /* an extension that cannot be read comes after them */
} alm_file;

/* Reads the file and lists its tables of alm. Closing is safe after a failure. */
bool alm_open(alm_file *alm, input *source, failure *error);
void alm_close(alm_file *alm);

/* Creates `cells`, for the caller to free: a table's three columns of `rows` values, one after the
 * other. TSCAL and TZERO are applied, and a null or unreadable value is NaN. */
bool alm_read_cells(double **cells, size_t *rows, alm_file *alm, const alm_table *table,
                    failure *error);

#endif
