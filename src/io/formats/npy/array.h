/* Arrays of one or two dimensions in NumPy's .npy format, versions 1.0 to 3.0. */
#ifndef SPINSHT_IO_FORMATS_NPY_ARRAY_H
#define SPINSHT_IO_FORMATS_NPY_ARRAY_H

#include "field/numbers.h"
#include "io/stream/input.h"

#define NPY_MAGIC "\x93NUMPY"

typedef struct {
    size_t dimensions;
    size_t rows, columns; /* one dimension is one row */
    char kind;            /* 'f', 'c', 'i', 'u' or 'b' */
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

typedef struct {
    long double parts[2]; /* real and imaginary */
    double remainder;     /* what rounding to double took from an integer of 64 bits */
} npy_element;

static inline bool npy_holds_integers(const npy_header *header)
{
    return header->kind != 'f' && header->kind != 'c';
}

/* The bits in the significand of an array that does not hold integers. The format does not say how
 * a long double is laid out, so it is taken to be this machine's, as NumPy takes it. */
int npy_significand_bits(const npy_header *header);

/* What to add to a message about an element that is not finite; mostly "". */
const char *npy_advice(const npy_header *header);

/* Sets values[i] to an element, rounding once. A real array takes the real part. In double, a long
 * double that is out of range becomes the nearest number that is finite and not zero. */
void npy_store(numbers *values, size_t i, const npy_element *element);

bool npy_read_element(npy_element *element, const npy_header *header, input *source,
                      failure *error);

/* The quick way, for an array of this machine's doubles in C's order that are all finite: reads it
 * into `all`, which has its size. False for any other, with the input as it was unless it failed.
 */
bool npy_read_whole(numbers *all, const npy_header *header, input *source, failure *error);

/* The row and column of the file's element number `count`, from 0. */
void npy_place(size_t *row, size_t *column, const npy_header *header, size_t count);

/* Starts an array of doubles in this machine's byte order. `rows` is 0 for one dimension. */
void npy_write_header(FILE *stream, size_t rows, size_t columns, bool is_complex);

#endif
