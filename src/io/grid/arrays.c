#include "io/grid/arrays.h"

#include "base/allocate.h"
#include "io/grid/recognise.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>

typedef struct {
    char text[40];
} decimal;

/* The shortest decimal that is stored as this value: 0.1 for the float 0.100000001. */
static decimal decimal_of(double value, bool single)
{
    decimal d = {""};
    for (int digits = single ? FLT_DIG : DBL_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        (void)snprintf(d.text, sizeof d.text, "%.*g", digits, value + 0.0);
        if ((single ? strtof(d.text, NULL) : strtod(d.text, NULL)) == value)
            break;
    }
    return d;
}

static double scale_of(const angle_array *angles)
{
    return angles->radians ? 1 : M_PI / 180;
}

static bool fill_axis(axis *a, const angle_array *angles, double offset, double scale,
                      const char *name, failure *error)
{
    for (size_t i = 0; i < angles->count; i++) {
        const double value = angles->values[i] + 0.0;
        if (!(fabs(value) < MAX_COORDINATE))
            return FAIL_AT(error, name, 0, "the coordinate %g is out of range for an angle", value);
        if (!axis_add(a, angles->single ? strtod(decimal_of(value, true).text, NULL) : value, 0,
                      error))
            return false;
    }
    axis_sort(a, offset, scale);
    return true;
}

static bool fill_coordinates(coordinates *points, const array_axes *axes, const char *name,
                             failure *error)
{
    const double scale = scale_of(&axes->rows);
    if (!fill_axis(&points->rings, &axes->rows, axes->colatitudes ? 0 : M_PI / 2,
                   axes->colatitudes ? scale : -scale, name, error) ||
        !fill_axis(&points->columns, &axes->columns, 0, scale_of(&axes->columns), name, error))
        return false;
    points->rows = axes->rows.count * axes->columns.count;
    points->least_east = points->columns.values[0].value;
    (void)snprintf(points->westmost, sizeof points->westmost, "%s%s",
                   decimal_of(points->least_east, false).text, axes->columns.radians ? "" : "deg");
    return true;
}

/* The two widest gaps between neighbours, which are 0 if there are none. */
static void find_gaps(double *widest, double *second, const axis *a)
{
    *widest = *second = 0;
    for (size_t i = 1; i < a->count; i++) {
        const double gap = a->values[i].angle - a->values[i - 1].angle;
        *second = fmax(*second, fmin(gap, *widest));
        *widest = fmax(*widest, gap);
    }
}

/* Whether the rings stop well short of a pole, or the longitudes leave one wide gap. */
static bool is_regional(const coordinates *points)
{
    const axis *rings = &points->rings, *columns = &points->columns;
    double widest = 0, second = 0;
    find_gaps(&widest, &second, rings);
    const double cap = fmax(rings->values[0].angle, M_PI - rings->values[rings->count - 1].angle);
    if (cap > 1.5 * widest + AXIS_NOISE)
        return true;
    find_gaps(&widest, &second, columns);
    const double behind =
        2 * M_PI - (columns->values[columns->count - 1].angle - columns->values[0].angle);
    return behind > 1.5 * widest || widest > 2.5 * fmax(second, behind);
}

static bool recognise(placement *found, bool has_kind, coordinates *points, const char *name,
                      failure *error)
{
    if (recognise_grid(found, has_kind, points, name, error))
        return !map_grid_nside(&found->grid) ||
               FAIL_AT(error, name, 0, "HEALPix's rings differ in length, so they are no array");
    const axis *rings = &points->rings, *columns = &points->columns;
    if (is_regional(points))
        error_set(
            error, name, 0,
            "this is a regional grid, with rings from %.7g to %.7g and longitudes from %.7g to "
            "%.7g; a transform needs the whole sphere",
            rings->values[0].value, rings->values[rings->count - 1].value, columns->values[0].value,
            columns->values[columns->count - 1].value);
    return false;
}

static bool refuse_duplicate(double value, const char *name, failure *error)
{
    return FAIL_AT(error, name, 0, "the coordinate %.10g is a duplicate", value);
}

static bool place_rings(array_grid *found, bool *seen, const angle_array *rows, const char *name,
                        failure *error)
{
    const axis *rings = &found->points.rings;
    for (size_t i = 0; i < rows->count; i++) {
        const size_t ring =
            map_grid_nearest_ring(&found->grid, rings->offset + rings->scale * rows->values[i]);
        if (seen[ring])
            return refuse_duplicate(rows->values[i], name, error);
        seen[ring] = true;
        found->rings[i] = ring;
    }
    return true;
}

/* One column may come again, a whole turn on or with the same longitude. */
static bool place_columns(array_grid *found, bool *seen, const placement *place,
                          const angle_array *columns, const char *name, failure *error)
{
    const size_t nphi = found->grid.nphi;
    found->repeated = SIZE_MAX;
    for (size_t j = 0; j < columns->count; j++) {
        const double turns = (scale_of(columns) * columns->values[j] - place->west) / (2 * M_PI);
        const size_t column = ((size_t)lround(fmax(turns, 0) * (double)nphi) + place->shift) % nphi;
        if (seen[column] && (found->repeated != SIZE_MAX || columns->count != nphi + 1))
            return refuse_duplicate(columns->values[j], name, error);
        found->repeated = seen[column] ? j : found->repeated;
        seen[column] = true;
        found->columns[j] = column;
    }
    return true;
}

bool array_grid_find(array_grid *found, const array_axes *axes, const map_grid *expected,
                     bool has_kind, const char *name, failure *error)
{
    const size_t rows = axes->rows.count, columns = axes->columns.count;
    placement place = {.grid = *expected};
    found->rings = memory_allocate(rows + columns, sizeof *found->rings, "the coordinates", error);
    bool *seen = found->rings
                     ? memory_allocate(rows + columns, sizeof *seen, "the coordinates", error)
                     : NULL;
    bool ok = seen && fill_coordinates(&found->points, axes, name, error) &&
              recognise(&place, has_kind, &found->points, name, error);
    if (ok) {
        found->grid = place.grid;
        found->columns = found->rings + rows;
        ok = place_rings(found, seen, &axes->rows, name, error) &&
             place_columns(found, seen + rows, &place, &axes->columns, name, error);
    }
    free(seen);
    if (!ok)
        array_grid_destroy(found);
    return ok;
}

void array_grid_destroy(array_grid *found)
{
    coordinates_destroy(&found->points);
    free(found->rings);
    *found = (array_grid){0};
}
