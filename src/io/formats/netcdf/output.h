/* A file that is being written. define.c lays it out, and write.c fills it. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_OUTPUT_H
#define SPINSHT_IO_FORMATS_NETCDF_OUTPUT_H

#include "io/formats/netcdf/input.h"
#include "io/stream/scratch.h"

struct netcdf_output {
    const output *file;
    scratch_file scratch; /* takes the bytes first, unless `file` is a temporary one */
    int id;
    layout shape;            /* of every variable */
    const array_grid *order; /* of the input's rows and columns, if they are kept */
    int first_variable;      /* the others follow it */
    bool real;
};

/* Whether a call that writes succeeded. */
bool output_wrote(int status, const netcdf_output *out, failure *error);

/* Defines the dimensions, variables and attributes, and writes the coordinates. */
bool output_define(netcdf_output *out, const netcdf_input *like, const any_field *first,
                   const field_label *labels, size_t count, const write_options *options,
                   failure *error);

#endif
