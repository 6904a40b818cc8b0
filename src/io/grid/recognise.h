/* Finding the grid that a table's coordinates lie on. */
#ifndef SPINSHT_IO_GRID_RECOGNISE_H
#define SPINSHT_IO_GRID_RECOGNISE_H

#include "io/grid/coordinates.h"

typedef struct {
    map_grid grid;
    double west;  /* the file's least longitude, as the grid has it */
    size_t shift; /* the grid's column at that longitude */
} placement;

/* Fails unless the coordinates are those of a known grid. `found->grid` starts as the grid that is
 * expected, whose kind counts only if `has_kind`. Whether each point occurs once is left to the
 * caller. `name` is the file's. If the kind RINGS is expected without a list of them, the
 * coordinates give the list, and keep it. */
bool recognise_grid(placement *found, bool has_kind, coordinates *points, const char *name,
                    failure *error);

#endif
