/* Finding the grid that a table's coordinates lie on. */
#ifndef SPINSHT_IO_GRID_RECOGNISE_H
#define SPINSHT_IO_GRID_RECOGNISE_H

#include "io/formats/reader.h"
#include "io/grid/coordinates.h"

typedef struct {
    map_grid grid;
    double west;  /* the file's least longitude, as the grid has it */
    size_t shift; /* the column that it is */
} placement;

/* Fails unless the coordinates are those of a known grid, and of the one expected if there is one.
 * Whether each point occurs once is left to the caller. */
bool recognise_grid(placement *found, const coordinates *points, const reader *r, failure *error);

#endif
