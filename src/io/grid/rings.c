#include "io/grid/rings.h"

#include "base/double_text.h"
#include "core/grid.h"
#include "io/grid/mismatch.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* The first value that is not on its ring of such a grid, or NULL. */
static const axis_value *ring_off_grid(const axis *rings, spinsht_grid kind)
{
    const size_t n = rings->positions;
    const map_grid grid = {kind, n, .nphi = n + 1};
    const grid_shape shape = grid_shape_of(kind, n, 1);
    if (shape.steps > 0) {
        const double step = 2 * M_PI / (double)shape.steps;
        const axis loose = axis_with_drift(rings, step);
        return axis_off_grid(&loose, shape.half_step ? step / 2 : 0, step, 1);
    }
    const ring_spacing spacing = GRIDS[kind].spacing;
    if (spacing != SPACING_GAUSS && (spacing != SPACING_HEALPIX || n % 4 != 3))
        return rings->values;
    for (const axis_value *v = rings->values; v < rings->values + rings->count; v++)
        if (!axis_is_near(rings, v, map_grid_theta(&grid, v->position), M_PI / (double)n, 1))
            return v;
    return NULL;
}

/* Of the grids that have these rings, finds the one that asks least of the longitudes. Coarse
 * printing can make others look like equal steps around the torus, which then come first. A table
 * on HEALPix's rings that has as many rows as a product of its axes is no HEALPix map. */
static bool find_kind(spinsht_grid *found, const coordinates *points)
{
    const bool product = points->rows >= points->rings.positions * points->columns.positions;
    bool any = false;
    for (spinsht_grid kind = 0; grid_is_known(kind); kind++) {
        const bool better = !any || (GRIDS[kind].any_phi0 && grid_covers_torus(kind));
        if (better && !GRIDS[kind].half_column && (kind != SPINSHT_GRID_HEALPIX || !product) &&
            !ring_off_grid(&points->rings, kind)) {
            *found = kind;
            any = true;
        }
    }
    return any;
}

/* ---- Rings that are no known grid's ---- */

static bool check_listed(const map_grid *grid, const axis *rings, const char *name, failure *error)
{
    const size_t listed = ring_list_count(grid->rings);
    if (rings->count != listed)
        return FAIL_AT(error, name, 0, "the map has %zu rings, and --colatitudes %zu", rings->count,
                       listed);
    for (const axis_value *v = rings->values; v < rings->values + rings->count; v++)
        if (!axis_is_near(rings, v, map_grid_theta(grid, map_grid_nearest_ring(grid, v->angle)),
                          M_PI / (double)listed, 1))
            return FAIL_AT(error, name, v->line, "the ring at %.10g is not among --colatitudes",
                           v->value);
    return true;
}

static int by_line(const void *a, const void *b)
{
    const axis_value *x = a, *y = b;
    return x->line != y->line ? (x->line > y->line) - (x->line < y->line)
                              : (x->angle > y->angle) - (x->angle < y->angle);
}

static int by_angle(const void *a, const void *b)
{
    const axis_value *x = a, *y = b;
    return (x->angle > y->angle) - (x->angle < y->angle);
}

/* In the order in which a text has them, and otherwise north first. */
static bool list_rings(coordinates *points, const char *name, failure *error)
{
    axis *rings = &points->rings;
    const bool latitudes = rings->offset != 0;
    points->own_rings = ring_list_create(
        (ring_notation){latitudes, fabs(rings->scale) != 1, latitudes && rings->scale > 0}, error);
    bool ok = points->own_rings != NULL;
    qsort(rings->values, rings->count, sizeof *rings->values, by_line);
    for (size_t t = 0; ok && t < rings->count; t++) {
        const axis_value *v = rings->values + t;
        double_text angle;
        (void)snprintf(angle.text, sizeof angle.text, "%.*g", DBL_DIG, v->value);
        if (strtod(angle.text, NULL) != v->value)
            angle = double_format(v->value);
        failure cause = {0};
        ok = ring_list_set(points->own_rings, t, angle.text, NULL, &cause) ||
             FAIL_AT(error, name, v->line, "%s", cause.message);
    }
    qsort(rings->values, rings->count, sizeof *rings->values, by_angle);
    return ok;
}

/* ---- All ---- */

bool rings_recognise(map_grid *grid, bool has_kind, coordinates *points, const char *name,
                     failure *error)
{
    const axis *rings = &points->rings;
    const spinsht_grid expected = grid->kind;
    if (grid->rings)
        return check_listed(grid, rings, name, error);
    if (expected == SPINSHT_GRID_RINGS) {
        const bool ok = list_rings(points, name, error);
        grid->rings = points->own_rings;
        return ok;
    }
    const axis_value *stray = ring_off_grid(rings, expected);
    if (has_kind && !stray)
        return true;
    if (!find_kind(&grid->kind, points)) {
        mismatch_explain_rings(rings, name, error);
        return false;
    }
    return !has_kind ||
           FAIL_AT(error, name, stray->line, "the rings are those of the %s grid, not of %s",
                   spinsht_grid_name(grid->kind), spinsht_grid_name(expected));
}
