/* --select: taking one time or level of a stack. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_SELECT_H
#define SPINSHT_IO_FORMATS_NETCDF_SELECT_H

#include "io/formats/netcdf/layout.h"

/* Applies "NAME=VALUE,...". A value is an index, negative from the end; a coordinate's value, with
 * a point or an exponent; or a label. A name that is no dimension is refused unless `lenient`.
 * `used` is set if any name was one. */
bool select_apply(layout *shape, bool *used, const char *selection, bool lenient,
                  const library_file *file, failure *error);

#endif
