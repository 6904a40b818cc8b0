/* Fields as NumPy arrays, which state neither a spin nor a grid. */
#ifndef SPINSHT_IO_FORMATS_NPY_NPY_H
#define SPINSHT_IO_FORMATS_NPY_NPY_H

#include "io/formats/format.h"
#include "io/formats/npy/array.h"

/* npy_read_header, with the precision that holds the array's type: at least double. Integers state
 * none: they are exact at any. */
static inline bool npy_begin(npy_header *header, reader *r, failure *error)
{
    if (!npy_read_header(header, r->source, error))
        return false;
    if (npy_holds_integers(header))
        return true;
    const int bits = npy_significand_bits(header);
    metadata_set(&r->meta, METADATA_PRECISION,
                 bits > precision_bits(PRECISION_DOUBLE) ? bits : PRECISION_DOUBLE);
    return true;
}

bool npy_read_coefficients(coefficients *flm, reader *r, failure *error);
bool npy_read_map(sphere_map *map, reader *r, failure *error);
bool npy_read_pixels(sphere_map *map, const npy_header *header, reader *r, failure *error);
void npy_write_coefficients(FILE *stream, const coefficients *flm, bool as_s2fft);
void npy_write_map(FILE *stream, const sphere_map *map);

#endif
