/* Fields as NumPy arrays, which state neither a spin nor a grid. */
#ifndef SPINSHT_IO_FORMATS_NPY_NPY_H
#define SPINSHT_IO_FORMATS_NPY_NPY_H

#include "io/formats/format.h"
#include "io/formats/npy/array.h"

bool npy_read_coefficients(coefficients *flm, reader *r, failure *error);
bool npy_read_map(sphere_map *map, reader *r, failure *error);
void npy_write_coefficients(FILE *stream, const coefficients *flm, bool as_s2fft);
void npy_write_map(FILE *stream, const sphere_map *map);

#endif
