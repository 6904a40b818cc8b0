/* Saying why a map's coordinates are those of no known grid. */
#ifndef SPINSHT_IO_MISFIT_H
#define SPINSHT_IO_MISFIT_H

#include "io/axis.h"

/* Each describes the cause in `error`, at a line of the file `name`. The axis is sorted. */
void misfit_of_rings(const axis *rings, const char *name, io_error *error);
void misfit_of_columns(const axis *columns, const char *name, io_error *error);

#endif
