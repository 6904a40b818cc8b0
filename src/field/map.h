/* A field's samples, and the grid that they lie on. io/files.h reads and writes them. */
#ifndef SPINSHT_FIELD_MAP_H
#define SPINSHT_FIELD_MAP_H

#include "field/name_list.h"
#include "field/numbers.h"

enum {
    MAX_ANGLE_LENGTH = 2000,
    MAX_COORDINATE = 10000 /* so that rounding in double cannot move a longitude off its column */
};

/* {0} is the paper's grid, at the size that a degree asks for. */
typedef struct {
    spinsht_grid kind;
    size_t ntheta, nphi;
    char phi0[MAX_ANGLE_LENGTH + 1]; /* as field/angle.h reads it; "" is the kind's own */
} map_grid;

typedef struct {
    map_grid grid;
    int lmax; /* the band limit if it is known, or else the most that the grid resolves */
    int spin;
    mpfr_prec_t sample_bits; /* that the values had in their file, which may be fewer than now */
    numbers values;          /* at t * nphi + p; not complex for a real field */
} sphere_map;

/* "mcewen|mw|...", in the order of spinsht_grid. */
name_list map_grid_names(void);
bool map_grid_named(spinsht_grid *kind, const char *name);

/* Gives the sizes that are 0 their defaults for lmax. Refuses a grid that is too coarse, and says
 * what size it would need. */
bool map_grid_fit(map_grid *grid, int lmax, failure *error);

/* The colatitude of ring t and the longitude of the first column, to double's accuracy. */
double map_grid_theta(const map_grid *grid, size_t t);
double map_grid_phi0(const map_grid *grid);

/* Ring t's latitude in degrees, which is exact where a double can hold it. */
double map_grid_latitude(const map_grid *grid, size_t t);

size_t map_grid_nearest_ring(const map_grid *grid, double theta);

/* Whether two grids have the same points, whatever their names. */
bool map_grid_same(const map_grid *a, const map_grid *b);

/* Zeros, on a grid whose sizes are set. */
bool map_create(sphere_map *map, const map_grid *grid, int lmax, int spin, bool real,
                mpfr_prec_t precision, failure *error);
void map_destroy(sphere_map *map);

#endif
