/* Arrays of one or two dimensions in NumPy's .npy format, versions 1.0 to 3.0. */
#ifndef SPINSHT_IO_FORMATS_NPY_ARRAY_H
#define SPINSHT_IO_FORMATS_NPY_ARRAY_H

#include "io/stream/input.h"

#define NPY_MAGIC "\x93NUMPY"

typedef struct {
    size_t dimensions;
    size_t rows, columns; /* one dimension is one row */
    char kind;            /* 'f', 'c', 'i' or 'u' */
    size_t item_size;
    bool big_endian, fortran_order;
} npy_header;

/* Whether an array is (L+1) × (2L+1), as the paper's map and s2fft's coefficients are. */
static inline bool npy_has_paper_shape(const npy_header *header)
{
    return header->dimensions == 2 && header->columns == 2 * header->rows - 1;
}

/* Reads the header from the start, and checks that the file is long enough for the data. */
bool npy_read_header(npy_header *header, input *source, failure *error);

/* Reads the next element's real and imaginary part. */
bool npy_read_element(double *parts, const npy_header *header, input *source, failure *error);

/* Where in the array the element belongs that `count` others precede in the file. */
void npy_place(size_t *row, size_t *column, const npy_header *header, size_t count);

/* Starts an array of doubles in this machine's byte order. `rows` is 0 for one dimension. */
void npy_write_header(FILE *stream, size_t rows, size_t columns, bool is_complex);

#endif
