/* The grid of a map, and where its samples lie. */
#ifndef SPINSHT_FIELD_GRID_H
#define SPINSHT_FIELD_GRID_H

#include "field/name_list.h"
#include "field/ring_list.h"

enum {
    MAX_ANGLE_LENGTH = 2000,
    MAX_COORDINATE = 10000 /* so that rounding in double cannot move a longitude off its column */
};

/* {0} is the paper's grid, at the size that a degree asks for. HEALPix has 4 nside − 1 rings of up
 * to 4 nside samples, which are in RING order. */
typedef struct {
    spinsht_grid kind;
    size_t ntheta, nphi;
    char phi0[MAX_ANGLE_LENGTH + 1]; /* as field/angle.h reads it; "" is the kind's own */
    ring_list *rings;                /* of the kind RINGS. Only a map or a transform holds it */
} map_grid;

static inline map_grid map_grid_healpix(size_t nside)
{
    return (map_grid){.kind = SPINSHT_GRID_HEALPIX, .ntheta = 4 * nside - 1, .nphi = 4 * nside};
}

/* 0 on any other grid. */
static inline size_t map_grid_nside(const map_grid *grid)
{
    return grid->kind == SPINSHT_GRID_HEALPIX ? grid->nphi / 4 : 0;
}

/* The nside of a HEALPix map of so many samples, or 0 if there is none. */
size_t map_grid_nside_for(size_t count);

/* "mcewen|mw|...", in the order of spinsht_grid. */
name_list map_grid_names(void);
bool map_grid_named(spinsht_grid *kind, const char *name);

/* "181 x 360", or "nside 64". Use `.text` at once. */
typedef struct {
    char text[48];
} grid_size;
grid_size map_grid_size(const map_grid *grid);

/* Gives the sizes that are 0 their defaults for lmax. Refuses a grid that is too coarse for the
 * inverse transform, and says what size it would need. */
bool map_grid_fit(map_grid *grid, int lmax, failure *error);

/* The samples in a map. */
size_t map_grid_count(const map_grid *grid);

/* Sample p of a ring is at index first + p in the map, and at the longitude phi0 + 2πp/length. */
typedef struct {
    size_t first, length;
    double phi0;
} map_ring;
map_ring map_grid_ring(const map_grid *grid, size_t t);

/* The ring that holds the sample of this index. */
size_t map_grid_ring_of(const map_grid *grid, size_t sample);

/* The colatitude of ring t and the longitude of the first column, to double's accuracy. A Gauss
 * ring takes O(ntheta) operations. */
double map_grid_theta(const map_grid *grid, size_t t);
double map_grid_phi0(const map_grid *grid);

/* Ring t's latitude in degrees, which is exact where a double can hold it. */
double map_grid_latitude(const map_grid *grid, size_t t);

size_t map_grid_nearest_ring(const map_grid *grid, double theta);

/* The index of the sample whose cell holds a point. */
size_t map_grid_nearest(const map_grid *grid, double theta, double phi);

/* Whether two grids have the same points, whatever their names. */
bool map_grid_same(const map_grid *a, const map_grid *b);

/* For each place in a file in NESTED order, the index in the map. The caller frees it; NULL on
 * failure, as on any grid but HEALPix with a power of two for its nside. */
size_t *map_grid_nested_order(const map_grid *grid, failure *error);

#endif
