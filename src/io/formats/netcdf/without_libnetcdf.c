/* Stands in for the rest of this folder in a build without libnetcdf. */
#include "io/formats/netcdf/netcdf.h"

bool netcdf_available(const char *name, failure *error)
{
    return FAIL_AT(error, name, 0,
                   "this spinsht was built without libnetcdf (Debian: libnetcdf-dev), which NetCDF "
                   "files need");
}

bool netcdf_find_content(file_content *content, input *source, failure *error)
{
    *content = HOLDS_MAP;
    return netcdf_available(source->name, error);
}

bool netcdf_open(netcdf_input **in, stack_shape *shape, field_label *label, file_content content,
                 reader *r, failure *error)
{
    (void)shape, (void)label, (void)content;
    *in = NULL;
    return netcdf_available(r->source->name, error);
}

void netcdf_close(netcdf_input *in)
{
    (void)in;
}

bool netcdf_read(any_field *field, netcdf_input *in, size_t k, reader *r, failure *error)
{
    (void)field, (void)in, (void)k;
    return netcdf_available(r->source->name, error);
}

bool netcdf_same_coordinates(const netcdf_input *a, const netcdf_input *b)
{
    return a == b;
}

bool netcdf_create(netcdf_output **out, const output *file, const netcdf_input *like,
                   const any_field *first, const field_label *labels, size_t count,
                   const write_options *options, failure *error)
{
    (void)like, (void)first, (void)labels, (void)count, (void)options;
    *out = NULL;
    return netcdf_available(file->name, error);
}

bool netcdf_write(netcdf_output *out, size_t label, size_t k, const any_field *field,
                  failure *error)
{
    (void)out, (void)label, (void)k, (void)field;
    return netcdf_available(NULL, error);
}

bool netcdf_finish(netcdf_output *out, bool keep, failure *error)
{
    (void)out;
    return keep && netcdf_available(NULL, error);
}
