#include "io/grid/recognise.h"

#include "core/grid.h"
#include "io/grid/mismatch.h"
#include "io/grid/rings.h"

#include <math.h>
#include <string.h>

/* The last column repeats the first if they are a whole turn apart. */
static size_t count_columns(const axis *columns)
{
    const double span = columns->values[columns->count - 1].angle - columns->values[0].angle;
    const bool repeats =
        columns->positions > 1 && span > 2 * M_PI - M_PI / (double)columns->positions;
    return columns->positions - repeats;
}

/* Whether the longitudes are those of `found`'s grid, starting from any of its columns. */
static bool place_columns(placement *found, const axis *columns, double allowance)
{
    const double nphi = (double)found->grid.nphi, step = 2 * M_PI / nphi;
    const double phi0 = map_grid_phi0(&found->grid);
    const double turns = round((columns->values[0].angle - phi0) / step);
    found->west = phi0 + turns * step;
    found->shift = (size_t)fmod(fmod(turns, nphi) + nphi, nphi);
    return !axis_off_grid(columns, found->west, step, allowance);
}

/* Longitudes such as 2, 7, 12 are equally spaced as printed, so they may be exact, or
 * be 2.5, 7.5, 12.5 rounded. This warns of such a case, and returns whether the offset from `found`
 * is small enough for rounding to be the likelier. */
static bool seems_rounded(const placement *found, const axis *columns, const char *name,
                          failure *error)
{
    const double step = 2 * M_PI / (double)found->grid.nphi, first = columns->values[0].angle;
    const double offset = fabs(first - found->west);
    if (columns->positions < 2 || columns->drift > 0 || offset <= 2 * AXIS_NOISE ||
        axis_off_grid(columns, first, step, 0))
        return true;
    const bool rounded = offset < step / 40;
    error_warn_at(error, name, columns->values[0].line,
                  "the first longitude, %.10g, may be exact or %.10g rounded, and is "
                  "taken to be %s; --phi0 settles it",
                  columns->values[0].value, found->west / columns->scale,
                  rounded ? "rounded" : "exact");
    return rounded;
}

/* Tries a start at 0, half a step on, and wherever the file starts, in that order. */
static bool find_phi0(placement *found, const axis *columns, const char *westmost, const char *name,
                      failure *error)
{
    map_grid *grid = &found->grid;
    *grid->phi0 = '\0';
    if (place_columns(found, columns, 1) && seems_rounded(found, columns, name, error))
        return true;
    (void)snprintf(grid->phi0, sizeof grid->phi0, "pi/%zu", grid->nphi);
    if (place_columns(found, columns, 1) && seems_rounded(found, columns, name, error))
        return true;
    memcpy(grid->phi0, westmost, sizeof grid->phi0);
    return place_columns(found, columns, 2);
}

static bool fit_columns(placement *found, bool has_kind, const coordinates *points,
                        const char *name, failure *error)
{
    const map_grid expected = found->grid;
    const double step = 2 * M_PI / (double)expected.nphi;
    const axis columns = axis_with_drift(&points->columns, step);
    const bool fixed = *expected.phi0 || (has_kind && !GRIDS[expected.kind].any_phi0);
    if (fixed && place_columns(found, &columns, 1))
        return true;
    if (!find_phi0(found, &points->columns, points->westmost, name, error) &&
        !find_phi0(found, &columns, points->westmost, name, error)) {
        mismatch_explain_columns(&points->columns, name, error);
        return false;
    }
    return !fixed ||
           FAIL_AT(error, name, columns.values[0].line,
                   "the longitude %.10g is not on the %s grid of %zu columns with phi0 = %.10g",
                   columns.values[0].value, spinsht_grid_name(expected.kind), expected.nphi,
                   map_grid_phi0(&expected));
}

static bool has_usual_shape(const map_grid *grid)
{
    const grid_side rings = GRIDS[grid->kind].rings, columns = GRIDS[grid->kind].columns;
    return ((long)grid->ntheta - rings.plus) * columns.times ==
           ((long)grid->nphi - columns.plus) * rings.times;
}

/* Several grids can have the same points. One fits better if the first longitude is its own, as
 * half a step is the paper's, or if only its shape is the usual one, as 2n × (2n − 1) is dh's. */
static void choose_name(map_grid *grid)
{
    for (spinsht_grid kind = 0; grid_is_known(kind) && grid_covers_torus(grid->kind); kind++) {
        const map_grid other = {kind, grid->ntheta, grid->nphi, .phi0 = ""};
        if (grid_covers_torus(kind) && map_grid_same(&other, grid) &&
            (*grid->phi0 ? GRIDS[kind].half_column
                         : has_usual_shape(&other) && !has_usual_shape(grid)))
            *grid = other;
    }
}

static bool check_size(size_t *size, size_t counted, const char *what, const coordinates *points,
                       const char *name, failure *error)
{
    const size_t expected = *size;
    *size = counted;
    return counted >= expected ||
           FAIL_AT(error, name, points->last_line,
                   "the file has %zu %s where %zu are expected: samples are missing, or it "
                   "is cut short",
                   counted, what, expected);
}

bool recognise_grid(placement *found, bool has_kind, coordinates *points, const char *name,
                    failure *error)
{
    map_grid *grid = &found->grid;
    const size_t ntheta = grid->ntheta, nphi = grid->nphi;
    const bool given = grid->kind == SPINSHT_GRID_RINGS;
    if (!check_size(&grid->ntheta, given ? points->rings.count : points->rings.positions, "rings",
                    points, name, error) ||
        !rings_recognise(grid, has_kind, points, name, error))
        return false;
    if (grid->kind == SPINSHT_GRID_HEALPIX)
        grid->nphi = grid->ntheta + 1;
    else if (!check_size(&grid->nphi, count_columns(&points->columns), "longitudes", points, name,
                         error) ||
             !fit_columns(found, has_kind, points, name, error))
        return false;
    if ((ntheta && ntheta != grid->ntheta) || (nphi && nphi != grid->nphi))
        return FAIL_AT(error, name, points->last_line,
                       "the grid is %zu x %zu, which is larger than --ntheta, --nphi or the file's "
                       "header says",
                       grid->ntheta, grid->nphi);
    if (!has_kind)
        choose_name(grid);
    return map_grid_count(grid) <= 4 * points->rows ||
           FAIL_AT(error, name, points->last_line,
                   "most samples are missing: there are %zu for a grid of %s", points->rows,
                   map_grid_size(grid).text);
}
