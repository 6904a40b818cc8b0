/* healpy's files: alm, and HEALPix maps. */
#ifndef SPINSHT_IO_FORMATS_FITS_FITS_H
#define SPINSHT_IO_FORMATS_FITS_FITS_H

#include "io/formats/format.h"

enum {
    FITS_BLOCK = 2880
};

/* Whether a file is whole, and its tables' sizes are sound enough for CFITSIO to read. */
bool fits_check(const char *bytes, size_t size, const char *name, failure *error);

/* Without CFITSIO these fail, and say so. */
bool fits_read(coefficients *flm, reader *r, failure *error);
bool fits_write(FILE *stream, const coefficients *flm, const write_options *options,
                failure *error);
bool fits_read_map(sphere_map *map, reader *r, failure *error);
bool fits_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                    failure *error);

#endif
