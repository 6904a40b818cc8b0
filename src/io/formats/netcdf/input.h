/* An open variable, as the readers of maps and of coefficients and the writer see it. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_INPUT_H
#define SPINSHT_IO_FORMATS_NETCDF_INPUT_H

#include "io/formats/netcdf/decode.h"
#include "io/formats/netcdf/layout.h"
#include "io/formats/netcdf/netcdf.h"
#include "io/grid/arrays.h"

/* The attribute that gives the layout of spinsht's own files, and its values. */
#define LAYOUT_ATTRIBUTE "spinsht_format"
#define COEFFICIENT_LAYOUT "coefficients 1"
#define MAP_LAYOUT "map 1"
enum {
    LAYOUT_VERSION = 1
};

struct netcdf_input {
    library_file file;
    layout shape;
    size_t count;       /* of the fields that are selected */
    variable imaginary; /* none, unless a variable of its own holds that part */
    decoding decodings[2];
    bool is_complex;
    double *rows, *columns; /* the two coordinates */
    array_grid grid;        /* of maps */
    int lmax;               /* of coefficients: the largest of the rows */
    unsigned said;          /* the warnings that a stack gives only once */
};

typedef enum {
    SAID_INVALID = 1,
    SAID_REPEATED = 2,
    SAID_SPIN = 4,
    SAID_NOT_REAL = 8
} stack_warning;

/* Whether this is the first time that a warning is due. */
static inline bool input_says(netcdf_input *in, stack_warning warning)
{
    const bool first = !(in->said & warning);
    in->said |= warning;
    return first;
}

/* One field's values, in the file's order. */
typedef struct {
    double *values;
    size_t strides[ALONG_PARTS + 1];
} slab;

static inline double *slab_at(const slab *s, size_t row, size_t column, size_t part)
{
    return s->values + row * s->strides[ALONG_ROWS] + column * s->strides[ALONG_COLUMNS] +
           part * s->strides[ALONG_PARTS];
}

/* Each kind checks its coordinates once, then creates each field, and sets its values. */
bool input_prepare_maps(netcdf_input *in, reader *r, failure *error);
bool input_create_map(sphere_map *map, netcdf_input *in, reader *r, failure *error);
bool input_set_map(sphere_map *map, netcdf_input *in, const slab *s, size_t k, reader *r,
                   failure *error);

bool input_prepare_coefficients(netcdf_input *in, failure *error);
bool input_set_coefficients(coefficients *flm, netcdf_input *in, const slab *s, size_t k,
                            const reader *r, failure *error);

#endif
