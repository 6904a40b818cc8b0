/* Finding the grid of a map whose coordinates are two arrays, each in any order. */
#ifndef SPINSHT_IO_GRID_ARRAYS_H
#define SPINSHT_IO_GRID_ARRAYS_H

#include "io/grid/coordinates.h"

/* At least one value. */
typedef struct {
    const double *values;
    size_t count;
    bool radians; /* and not degrees */
    bool single;  /* they were stored as floats */
} angle_array;

typedef struct {
    angle_array rows, columns;
    bool colatitudes; /* and not latitudes */
} array_axes;

/* Start from {0}. */
typedef struct {
    map_grid grid;
    size_t *rings, *columns; /* the grid's, for each of the arrays' values */
    size_t repeated;         /* the column that is an earlier one again, or SIZE_MAX */
    coordinates points;
} array_grid;

/* Fails unless the arrays are those of a known grid, and leaves nothing then. It must agree with
 * `expected`, whose kind counts only if `has_kind`. `name` is the file's. */
bool array_grid_find(array_grid *found, const array_axes *axes, const map_grid *expected,
                     bool has_kind, const char *name, failure *error);
void array_grid_destroy(array_grid *found);

#endif
