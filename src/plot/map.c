/* A map, resampled to the pixels of a projection. Both projections fill the box of
 * ±180 by ±90, so that x is the longitude on the equator. */
#include "plot/cells.h"

#include "field/magnitude.h"

#include <float.h>
#include <math.h>

extern picture_script plot_map_gp;

enum {
    ROWS = 450,
    COLUMNS = 2 * ROWS,
    LARGEST_DECADE = 30 /* gnuplot keeps a matrix in single precision, so more is scaled */
};

typedef struct {
    const sphere_map *map;
    projection view;
    shown_part part;
    long decade; /* the values are shown divided by 10^decade */
} raster;

static double scaled_part(const raster *r, size_t i, number_part part)
{
    if (!r->decade)
        return numbers_get_double(&r->map->values, i, part);
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    MPFR_DECL_INIT(unit, DBL_MANT_DIG);
    numbers_get(value, &r->map->values, i, part);
    mpfr_set_ui(unit, 10, MPFR_RNDN);
    mpfr_pow_si(unit, unit, r->decade, MPFR_RNDN);
    mpfr_div(value, value, unit, MPFR_RNDN);
    return mpfr_get_d(value, MPFR_RNDN);
}

/* The nearest sample, so that the picture shows the data and nothing between. */
static double sample_at(const raster *r, double latitude, double longitude)
{
    const size_t i = map_grid_nearest(&r->map->grid, M_PI / 2 - latitude, longitude);
    if (r->part == SHOWN_ABS)
        return hypot(scaled_part(r, i, PART_RE), scaled_part(r, i, PART_IM));
    return scaled_part(r, i, r->part == SHOWN_RE ? PART_RE : PART_IM);
}

/* Mollweide: x = λ cos a and y = sin a, where 2a + sin 2a = π sin(latitude). */
static double mollweide_latitude(double a)
{
    return asin((2 * a + sin(2 * a)) / M_PI);
}

static void add_pixels(cells *c, const raster *r)
{
    const bool oval = r->view == PROJECTION_MOLLWEIDE;
    (void)fputs(
        "# The picture's pixels, 1e38 if empty: rows from the south, columns from the west\n",
        c->picture.data.stream);
    for (int row = 0; row < ROWS; row++) {
        const double y = (2.0 * row + 1) / ROWS - 1;
        const double latitude = oval ? mollweide_latitude(asin(y)) : y * M_PI / 2;
        for (int column = 0; column < COLUMNS; column++) {
            const double x = ((2.0 * column + 1) / COLUMNS - 1) / (oval ? sqrt(1 - y * y) : 1);
            cells_add(c, fabs(x) <= 1 ? sample_at(r, latitude, M_PI * x) : NAN,
                      column + 1 == COLUMNS);
        }
    }
}

static long decade_of(const numbers *values)
{
    const magnitude largest = magnitude_largest(values);
    const double decade = largest.fraction == 0 ? 0 : floor(magnitude_log10(largest));
    return fabs(decade) > LARGEST_DECADE ? (long)decade : 0;
}

bool plot_map(field_plot *plot, const sphere_map *map, map_view view, failure *error)
{
    static const char *const parts[] = {"real part", "imaginary part", "modulus"};
    const raster r = {map, view.projection, view.part, decade_of(&map->values)};
    const bool plain = !map->values.is_complex && view.part == SHOWN_RE;
    char unit[32];
    (void)snprintf(unit, sizeof unit, "10^{%ld}", r.decade);
    cells c;
    if (!cells_begin(&c, plot, error))
        return false;
    add_pixels(&c, &r);
    picture_integer(&c.picture, "rows", ROWS);
    picture_integer(&c.picture, "mollweide", view.projection == PROJECTION_MOLLWEIDE);
    picture_text(&c.picture, "quantity", plain ? "value" : parts[view.part]);
    picture_integer(&c.picture, "sky", view.sky);
    picture_number(&c.picture, "range_low", view.low * pow(10, (double)-r.decade));
    picture_number(&c.picture, "range_high", view.high * pow(10, (double)-r.decade));
    picture_text(&c.picture, "colours", view.palette);
    picture_text(&c.picture, "unit", r.decade ? unit : "");
    return cells_end(&c, plot, plot_map_gp, error);
}
