/* A field's samples on a grid. io/files.h reads and writes them. */
#ifndef SPINSHT_FIELD_MAP_H
#define SPINSHT_FIELD_MAP_H

#include "field/grid.h"

typedef struct {
    map_grid grid;
    int lmax; /* the band limit if it is known, or else the most that the grid resolves */
    int spin;
    mpfr_prec_t sample_bits; /* that the values had in their file, which may be fewer than now */
    numbers values;          /* ring by ring; not complex for a real field */
} sphere_map;

/* Zeros, on a grid whose sizes are set. */
bool map_create(sphere_map *map, const map_grid *grid, int lmax, int spin, bool real,
                mpfr_prec_t precision, failure *error);
void map_destroy(sphere_map *map);

/* Creates a HEALPix map's values in NESTED order, from RING order or the other way round. */
bool map_reorder(numbers *result, const sphere_map *map, bool to_nested, failure *error);

#endif
