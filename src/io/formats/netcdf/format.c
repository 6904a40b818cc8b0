/* The format's row in the table. Its fields are read and written through netcdf.h. */
#include "io/formats/netcdf/netcdf.h"

#include <string.h>

/* The classic format and its two wider forms, and HDF5, in which NetCDF-4 is stored. */
static bool recognise(file_content *content, input *source, failure *error)
{
    static const char *const magics[] = {"CDF\1", "CDF\2", "CDF\5", "\x89HDF"};
    char start[5] = "";
    input_rewind(source);
    input_read(start, sizeof start - 1, source, error);
    for (size_t i = 0; i < sizeof magics / sizeof *magics; i++)
        if (!strcmp(start, magics[i]))
            return netcdf_find_content(content, source, error);
    return !source->failed;
}

const file_format NETCDF_FORMAT = {
    .name = "netcdf",
    .title = "NetCDF",
    .extensions = ".nc .nc4 .cdf",
    .doubles = true,
    .stacks = true,
    .recognise = recognise,
};
