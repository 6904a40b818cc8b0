/* The angles of a map's rows, in whatever units its table has them. */
#ifndef SPINSHT_IO_GRID_COORDINATES_H
#define SPINSHT_IO_GRID_COORDINATES_H

#include "io/grid/axis.h"
#include "io/text/table.h"

/* Start from {0}, add each row, and sort. */
typedef struct {
    axis rings, columns;
    char westmost[MAX_ANGLE_LENGTH + 1]; /* the least longitude, as field/angle.h reads it */
    double least_east;                   /* the same in the file's unit */
    size_t rows, last_line;
    ring_list *own_rings; /* if the grid has been taken from these coordinates */
} coordinates;

/* COLUMN_THETA or COLUMN_LATITUDE, whichever the table has. */
column_role coordinates_ring_role(const table *t);

/* Adds the table's current row. */
bool coordinates_add(coordinates *points, const table *t, failure *error);

/* Settles the units, and sorts both axes. There must be a row. */
void coordinates_sort(coordinates *points, const table *t);

/* Once sorted: the colatitude and east longitude of the table's current row, in radians. */
bool coordinates_of_row(double *theta, double *phi, const coordinates *points, const table *t,
                        failure *error);

void coordinates_destroy(coordinates *points);

#endif
