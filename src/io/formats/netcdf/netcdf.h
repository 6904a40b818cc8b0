/* NetCDF files by the CF conventions. A variable is a stack of maps or of sets of coefficients,
 * over whatever dimensions it has beside their two.
 *
 * libnetcdf is not thread-safe, so these functions take turns. Without it they fail, and say so. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_NETCDF_H
#define SPINSHT_IO_FORMATS_NETCDF_NETCDF_H

#include "io/formats/format.h"
#include "io/stream/output.h"

extern const file_format NETCDF_FORMAT;

typedef struct netcdf_input netcdf_input;
typedef struct netcdf_output netcdf_output;

/* Whether this build has libnetcdf. `name` is the file's. */
bool netcdf_available(const char *name, failure *error);

/* What the file's first field is, or HOLDS_MAP if it has none. */
bool netcdf_find_content(file_content *content, input *source, failure *error);

/* Opens the variable that the reader's options choose, and describes what they select of it. The
 * source must outlive the result, which is NULL after a failure. */
bool netcdf_open(netcdf_input **in, stack_shape *shape, field_label *label, file_content content,
                 reader *r, failure *error);
void netcdf_close(netcdf_input *in);

/* Creates field k of the selection, counting with the last dimension fastest. */
bool netcdf_read(any_field *field, netcdf_input *in, size_t k, reader *r, failure *error);

/* Whether two stacks of one shape also have the same times and levels, as far as they say. */
bool netcdf_same_coordinates(const netcdf_input *a, const netcdf_input *b);

/* Starts a file with one variable for each of `count` labels. Each is a stack of fields such as
 * `first`, over the dimensions of `like`, whose layout maps on its grid keep. If that is NULL the
 * options give the stack's shape.
 * Unless the result is NULL it must be finished, even after a failure. */
bool netcdf_create(netcdf_output **out, const output *file, const netcdf_input *like,
                   const any_field *first, const field_label *labels, size_t count,
                   const write_options *options, failure *error);

/* Writes field k of a label's variable. It must be of doubles. */
bool netcdf_write(netcdf_output *out, size_t label, size_t k, const any_field *field,
                  failure *error);

/* If `keep`, completes the file and returns whether that succeeded. Frees `out` in any case. */
bool netcdf_finish(netcdf_output *out, bool keep, failure *error);

#endif
