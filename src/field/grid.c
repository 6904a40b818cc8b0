#include "field/grid.h"

#include "base/allocate.h"
#include "core/grid.h"
#include "core/healpix.h"
#include "field/angle.h"

#include <math.h>
#include <strings.h>

/* ---- Names and sizes ---- */

name_list map_grid_names(void)
{
    name_list names = {""};
    for (spinsht_grid kind = 0; grid_is_known(kind); kind++)
        name_list_add(&names, GRIDS[kind].name);
    return names;
}

bool map_grid_named(spinsht_grid *kind, const char *name)
{
    for (*kind = 0; grid_is_known(*kind); ++*kind)
        if (!strcasecmp(name, GRIDS[*kind].name))
            return true;
    return false;
}

size_t map_grid_nside_for(size_t count)
{
    const size_t nside = (size_t)lround(sqrt((double)count / 12));
    return 4 * nside <= SPINSHT_MAX_SIDE && 12 * nside * nside == count ? nside : 0;
}

grid_size map_grid_size(const map_grid *grid)
{
    grid_size size;
    if (map_grid_nside(grid))
        (void)snprintf(size.text, sizeof size.text, "nside %zu", map_grid_nside(grid));
    else
        (void)snprintf(size.text, sizeof size.text, "%zu x %zu", grid->ntheta, grid->nphi);
    return size;
}

bool map_grid_fit(map_grid *grid, int lmax, failure *error)
{
    size_t ntheta = 0, nphi = 0;
    if (!succeeded(spinsht_grid_size(&ntheta, &nphi, grid->kind, lmax), error))
        return false;
    const ring_spacing spacing = GRIDS[grid->kind].spacing;
    if (spacing == SPACING_GIVEN && !grid->rings)
        return FAIL_USAGE(error, "the grid 'rings' needs its colatitudes: give --colatitudes FILE");
    grid->ntheta = grid->ntheta ? grid->ntheta : ntheta;
    grid->nphi = grid->nphi ? grid->nphi : nphi;
    if (spacing == SPACING_HEALPIX)
        return (spinsht_grid_lmax(grid->kind, grid->ntheta, grid->nphi) >= 0 && !*grid->phi0) ||
               FAIL_USAGE(error, "a HEALPix grid is given by --nside alone");
    if (spacing == SPACING_GIVEN)
        return grid->nphi > 2 * (size_t)lmax ||
               FAIL(error, "rings of %zu longitudes are too coarse for L = %d, which needs %d",
                    grid->nphi, lmax, 2 * lmax + 1);
    if (spinsht_grid_lmax(grid->kind, grid->ntheta, grid->nphi) >= lmax)
        return true;
    while (ntheta > 1 && spinsht_grid_lmax(grid->kind, ntheta - 1, nphi) >= lmax)
        ntheta--;
    return FAIL(error,
                "the %s grid of %zu x %zu is too coarse for L = %d, which needs %zu x %d "
                "(rings x longitudes) or more",
                spinsht_grid_name(grid->kind), grid->ntheta, grid->nphi, lmax, ntheta,
                2 * lmax + 1);
}

size_t map_grid_count(const map_grid *grid)
{
    return grid_count(grid->kind, grid->ntheta, grid->nphi);
}

/* ---- From a sample to its place ---- */

map_ring map_grid_ring(const map_grid *grid, size_t t)
{
    if (!map_grid_nside(grid))
        return (map_ring){t * grid->nphi, grid->nphi, map_grid_phi0(grid)};
    const healpix_ring ring = healpix_ring_at(map_grid_nside(grid), t);
    return (map_ring){ring.first, ring.length, ring.shifted * M_PI / (double)ring.length};
}

size_t map_grid_ring_of(const map_grid *grid, size_t sample)
{
    if (!map_grid_nside(grid))
        return sample / grid->nphi;
    size_t low = 0, high = grid->ntheta;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(map_grid_ring(grid, middle).first <= sample ? &low : &high) = middle;
    }
    return low;
}

/* Zero t of P_n, by Newton's method on Bonnet's recurrence. Its latitude is the more accurate
 * unknown, since that makes the equator exactly 0 and the rings exactly symmetric. */
static long double gauss_latitude(size_t n, size_t t)
{
    const long double pi = acosl(-1);
    long double latitude =
        pi * ((long double)n - 2 * (long double)t - 1) / (long double)(2 * n + 1);
    long double step = latitude;
    for (int i = 0; i < 8 && fabsl(step) * (long double)n > 1e-9L; i++) {
        const long double x = sinl(latitude);
        long double p = x, before = 1;
        for (size_t k = 1; k < n; k++) {
            const long double next =
                x * p + (x * p - before) * ((long double)k / (long double)(k + 1));
            before = p;
            p = next;
        }
        step = p * cosl(latitude) / ((long double)n * (before - x * p));
        latitude -= step;
    }
    return latitude;
}

static double healpix_theta(size_t nside, size_t t)
{
    const double haversine = (double)healpix_haversine(nside, t);
    return 2 * atan2(sqrt(haversine), sqrt(6 * (double)(nside * nside) - haversine));
}

double map_grid_theta(const map_grid *grid, size_t t)
{
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    switch (GRIDS[grid->kind].spacing) {
    case SPACING_GAUSS:
        return (double)(acosl(0) - gauss_latitude(grid->ntheta, t));
    case SPACING_HEALPIX:
        return healpix_theta(map_grid_nside(grid), t);
    case SPACING_GIVEN:
        return ring_list_thetas(grid->rings)[t];
    default:
        return M_PI * ((double)(2 * t + shape.half_step) / (double)shape.steps);
    }
}

double map_grid_latitude(const map_grid *grid, size_t t)
{
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    const double steps = (double)shape.steps;
    switch (GRIDS[grid->kind].spacing) {
    case SPACING_GAUSS:
        return (double)(gauss_latitude(grid->ntheta, t) * 90 / acosl(0));
    case SPACING_HEALPIX:
        return 90 - 180 * (map_grid_theta(grid, t) / M_PI);
    case SPACING_GIVEN:
        return ring_list_latitude(grid->rings, t);
    default:
        return 90 * (steps - 2 * (double)(2 * t + shape.half_step)) / steps;
    }
}

double map_grid_phi0(const map_grid *grid)
{
    double phi0 = 0;
    if (*grid->phi0 && angle_parse_double(&phi0, grid->phi0, false))
        return phi0;
    return GRIDS[grid->kind].half_column ? M_PI / (double)grid->nphi : 0;
}

/* ---- From a place to its sample ---- */

/* The ring that a colatitude would be, counted from 1 and with its fraction. */
static double healpix_ring_number(size_t nside, double theta)
{
    const double n = (double)nside, z = cos(theta);
    if (fabs(z) <= 2.0 / 3)
        return n * (2 - 1.5 * z);
    return z > 0 ? n * sqrt(6) * fabs(sin(theta / 2)) : n * (4 - sqrt(6) * fabs(cos(theta / 2)));
}

static size_t clamp_ring(const map_grid *grid, double ring)
{
    return (size_t)fmin(fmax(round(ring), 0), (double)grid->ntheta - 1);
}

size_t map_grid_nearest_ring(const map_grid *grid, double theta)
{
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    size_t nearest = 0;
    switch (GRIDS[grid->kind].spacing) {
    case SPACING_GAUSS:
        return clamp_ring(grid, theta / M_PI * ((double)grid->ntheta + 0.5) - 0.75);
    case SPACING_HEALPIX:
        return clamp_ring(grid, healpix_ring_number(map_grid_nside(grid), theta) - 1);
    case SPACING_GIVEN:
        for (size_t t = 1; t < grid->ntheta; t++)
            if (fabs(ring_list_thetas(grid->rings)[t] - theta) <
                fabs(ring_list_thetas(grid->rings)[nearest] - theta))
                nearest = t;
        return nearest;
    default:
        return clamp_ring(grid, (theta / M_PI * (double)shape.steps - shape.half_step) / 2);
    }
}

/* A pixel's edges are two families of lines, and its ring follows from how many of each lie between
 * the point and the nearer pole. `across` is the longitude in quarter turns. */
static size_t healpix_cell_ring(const map_grid *grid, double theta, double across)
{
    const double n = (double)map_grid_nside(grid), part = across - floor(across);
    const double number = healpix_ring_number(map_grid_nside(grid), theta);
    const double depth = fmin(number, 4 * n - number), beyond = fmax(depth - n, 0) / 2;
    const double width = fmin(depth, n);
    const double ring = floor(part * width + beyond) + ceil((1 - part) * width + beyond);
    return clamp_ring(grid, (number == depth ? ring : 4 * n - ring) - 1);
}

size_t map_grid_nearest(const map_grid *grid, double theta, double phi)
{
    const map_ring ring =
        map_grid_ring(grid, map_grid_nside(grid) ? healpix_cell_ring(grid, theta, phi / (M_PI / 2))
                                                 : map_grid_nearest_ring(grid, theta));
    const double turns = (phi - ring.phi0) / (2 * M_PI);
    return ring.first + (size_t)lround((turns - floor(turns)) * (double)ring.length) % ring.length;
}

/* ---- Between grids ---- */

bool map_grid_same(const map_grid *a, const map_grid *b)
{
    if (a->ntheta != b->ntheta || a->nphi != b->nphi || map_grid_nside(a) != map_grid_nside(b) ||
        fabs(remainder(map_grid_phi0(a) - map_grid_phi0(b), 2 * M_PI)) >= 1e-14)
        return false;
    for (size_t t = 0; (a->kind != b->kind || a->rings != b->rings) && t < a->ntheta; t++)
        if (fabs(map_grid_theta(a, t) - map_grid_theta(b, t)) >= 1e-14)
            return false;
    return true;
}

size_t *map_grid_nested_order(const map_grid *grid, failure *error)
{
    const size_t nside = map_grid_nside(grid);
    if (!nside || !healpix_can_nest(nside)) {
        error_set_usage(error, "NESTED order is for HEALPix maps whose nside is a power of two");
        return NULL;
    }
    size_t *order = memory_allocate(map_grid_count(grid), sizeof *order, "NESTED order", error);
    for (size_t t = 0; order && t < grid->ntheta; t++) {
        const healpix_ring ring = healpix_ring_at(nside, t);
        for (size_t p = 0; p < ring.length; p++)
            order[healpix_nested_index(nside, t, p)] = ring.first + p;
    }
    return order;
}
