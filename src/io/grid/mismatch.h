/* Saying why a map's coordinates are those of no known grid. */
#ifndef SPINSHT_IO_GRID_MISMATCH_H
#define SPINSHT_IO_GRID_MISMATCH_H

#include "io/grid/axis.h"

/* Each describes the cause in `error`, at a line of the file `name`. The axis is sorted. */
void mismatch_explain_rings(const axis *rings, const char *name, failure *error);
void mismatch_explain_columns(const axis *columns, const char *name, failure *error);

#endif
