/* Finding the kind of grid that a table's rings are those of. */
#ifndef SPINSHT_IO_GRID_RINGS_H
#define SPINSHT_IO_GRID_RINGS_H

#include "io/grid/coordinates.h"

/* The part of recognise_grid that sets the grid's kind, and its list of rings if it needs one. The
 * grid's ntheta has been counted. */
bool rings_recognise(map_grid *grid, bool has_kind, coordinates *points, const char *name,
                     failure *error);

#endif
