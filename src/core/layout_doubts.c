/* Signs that an array was laid out by another program's rules. An array states nothing of its
 * layout, so each is only a doubt, which the program and Python put into words. */
#include "base/float_guard.h"
#include "core/grid.h"

#include <math.h>

/* ---- Maps ---- */

typedef struct {
    const double *values;
    size_t parts, ntheta, nphi;
} map_view;

/* The largest difference between two columns, or with b = nphi the largest size in column a. */
static double column_distance(const map_view *map, size_t a, size_t b)
{
    double largest = 0;
    for (size_t t = 0; t < map->ntheta; t++)
        for (size_t part = 0; part < map->parts; part++) {
            const double *ring = map->values + t * map->nphi * map->parts + part;
            const double other = b < map->nphi ? ring[b * map->parts] : 0;
            largest = fmax(largest, fabs(ring[a * map->parts] - other));
        }
    return largest;
}

/* The last column must be far nearer to the first than to the second. That says nothing if the
 * columns lie evenly about 0, where a field's symmetry does the same, or if both ends are zeros
 * beside a spike. */
static bool repeats_first_column(const map_view *map, double phi0)
{
    const size_t last = map->nphi - 1;
    if (map->nphi < 3 || fabs(sin(phi0 - M_PI / (double)map->nphi)) < 1e-9)
        return false;
    const double size = column_distance(map, 0, map->nphi), step = column_distance(map, 1, last);
    return step > 1e-13 * size && column_distance(map, 0, last) <= 1e-3 * step &&
           (size > 0 || column_distance(map, last - 1, last) > 0);
}

/* n × n or n × 2n for an even n, with one more of each if the grid is extended. */
static bool has_shtools_shape(size_t ntheta, size_t nphi)
{
    const size_t extended = ntheta % 2, n = ntheta - extended;
    return n > 0 && (nphi == n + extended || nphi == 2 * n + extended);
}

spinsht_status spinsht_map_doubts(unsigned *doubts, const double *map, size_t parts,
                                  spinsht_grid grid, size_t ntheta, size_t nphi, double phi0)
{
    FLOAT_GUARD;
    if (!doubts || !map || parts < 1 || parts > 2 || !grid_is_known(grid))
        return SPINSHT_ERR_ARGUMENT;
    *doubts = 0;
    if (grid == SPINSHT_GRID_HEALPIX) /* no columns, and fewer than ntheta * nphi samples */
        return SPINSHT_OK;
    if (repeats_first_column(&(map_view){map, parts, ntheta, nphi}, phi0))
        *doubts |= SPINSHT_DOUBT_REPEATED_COLUMN;
    if (grid == SPINSHT_GRID_DH && has_shtools_shape(ntheta, nphi))
        *doubts |= SPINSHT_DOUBT_SHTOOLS_GRID;
    if (nphi <= 4 && ntheta > 4 * nphi)
        *doubts |= SPINSHT_DOUBT_TABLE;
    return SPINSHT_OK;
}

/* ---- Coefficients ---- */

/* Whether f(l,−m) = (−1)^m conj f(l,m) in each of the whole degrees. */
static bool is_real_field(const spinsht_complex *flm, size_t count, double tolerance)
{
    for (size_t l = 0; (l + 1) * (l + 1) <= count; l++)
        for (size_t m = 0; m <= l; m++) {
            const spinsht_complex mirrored = conj(flm[l * l + l - m]);
            if (cabs(flm[l * l + l + m] - (m % 2 ? -mirrored : mirrored)) > tolerance)
                return false;
        }
    return true;
}

/* healpy keeps the (lmax + 1)(lmax + 2)/2 coefficients with m ≥ 0 of a real field, order by order.
 * The first lmax + 1, of m = 0, are therefore real. If the count is a square too, values that make
 * a real field in our order are taken to be in it. */
static bool may_be_healpy(const spinsht_complex *flm, size_t count)
{
    const size_t degrees = (size_t)sqrt(2 * (double)count), side = (size_t)sqrt((double)count + .5);
    if (count < 2 || degrees * (degrees + 1) / 2 != count)
        return false;
    double largest = 0;
    for (size_t i = 1; i < count; i++) /* f(0,0) is first in both orders, and may dwarf the rest */
        largest = fmax(largest, cabs(flm[i]));
    const double tolerance = fmax(1e-6 * largest, 1e-14 * cabs(flm[0]));
    for (size_t l = 0; l < degrees; l++)
        if (fabs(cimag(flm[l])) > tolerance)
            return false;
    return side * side != count || !is_real_field(flm, count, tolerance);
}

spinsht_status spinsht_coefficient_doubts(unsigned *doubts, const spinsht_complex *flm,
                                          size_t count)
{
    FLOAT_GUARD;
    if (!doubts || (!flm && count))
        return SPINSHT_ERR_ARGUMENT;
    *doubts = may_be_healpy(flm, count) ? SPINSHT_DOUBT_HEALPY_ORDER : 0;
    return SPINSHT_OK;
}
