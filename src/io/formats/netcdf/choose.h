/* Choosing among a file's variables, in all of its groups. */
#ifndef SPINSHT_IO_FORMATS_NETCDF_CHOOSE_H
#define SPINSHT_IO_FORMATS_NETCDF_CHOOSE_H

#include "io/formats/netcdf/layout.h"

/* The kind of the first variable that can be read as a field; LAYOUT_NONE if none can. */
layout_kind choose_kind(const library_file *file);

/* Whether a variable goes by that name: "T", "/forecast/T", or failing those "t". */
bool choose_possible(const char *name, const library_file *file);

/* The variable of that name or, if `name` is NULL, the only field. It must be of the kind. */
bool choose_variable(layout *chosen, const char *name, layout_kind kind, const library_file *file,
                     failure *error);

#endif
