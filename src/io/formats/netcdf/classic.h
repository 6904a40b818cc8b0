/* A check of a classic NetCDF file before libnetcdf opens it. The library allocates what a header
 * claims, and reads zeros beyond the end of a file that has been cut short. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_CLASSIC_H
#define SPINSHT_IO_FORMATS_NETCDF_CLASSIC_H

#include "io/stream/input.h"

/* Whether the header is well formed and the file's `size` bytes hold all that it describes. */
bool classic_check(input *source, size_t size, failure *error);

#endif
