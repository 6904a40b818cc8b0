/* The reader and the writer of each format, among which io/files.h chooses.
 *
 * A reader creates its result, which the caller destroys if it fails. A writer leaves a failed
 * write in the stream's error flag. */
#ifndef SPINSHT_IO_FORMATS_FORMAT_H
#define SPINSHT_IO_FORMATS_FORMAT_H

#include "io/formats/reader.h"
#include "io/text/table.h"

bool csv_read_coefficients(coefficients *flm, table *t, reader *r, failure *error);
void csv_write_coefficients(FILE *stream, const coefficients *flm, const provenance *origin);

/* theta,phi,re,im, and lon lat value */
bool csv_read_map(sphere_map *map, table *t, reader *r, failure *error);
bool csv_write_map(FILE *stream, const sphere_map *map, bool as_xyz, const provenance *origin,
                   failure *error);

bool shtools_read(coefficients *flm, table *t, reader *r, failure *error);
bool shtools_write(FILE *stream, const coefficients *flm, real_convention convention,
                   failure *error);

/* Finds whether a text has ICGEM's line "end_of_head". */
bool icgem_recognise(bool *found, input *source, failure *error);
bool icgem_read(coefficients *flm, reader *r, failure *error);

/* The writers of binary formats take doubles. */
bool npy_identify(file_content *content, input *source, failure *error);
bool npy_read_coefficients(coefficients *flm, reader *r, failure *error);
bool npy_read_map(sphere_map *map, reader *r, failure *error);
void npy_write_coefficients(FILE *stream, const coefficients *flm, bool as_s2fft);
void npy_write_map(FILE *stream, const sphere_map *map);

enum {
    FITS_BLOCK = 2880
};

/* Whether a file is whole, and its tables' sizes are sound enough for CFITSIO to read. */
bool fits_check(const char *bytes, size_t size, const char *name, failure *error);

/* Without CFITSIO these fail, and say so. */
bool fits_read(coefficients *flm, reader *r, failure *error);
bool fits_write(FILE *stream, const coefficients *flm, failure *error);

#endif
