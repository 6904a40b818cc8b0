/* A map, resampled to the pixels of a projection: see pictures.h. Both projections fill the box of
 * ±180 by ±90, so that x is the longitude on the equator. */
#include "plot/pictures.h"

#include "core/grid.h"
#include "field/magnitude.h"

#include <float.h>
#include <math.h>

enum {
    ROWS = 450,
    COLUMNS = 2 * ROWS,
    LARGEST_DECADE = 30 /* gnuplot keeps a matrix in single precision, so more is scaled */
};

typedef struct {
    const sphere_map *map;
    projection view;
    shown_part part;
    double phi0;
    long decade; /* the values are shown divided by 10^decade */
    picture_range range;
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
    const map_grid *grid = &r->map->grid;
    const grid_shape shape = grid_shape_of(grid->kind, grid->ntheta, grid->nphi);
    const double ring = ((0.5 - latitude / M_PI) * (double)shape.steps - shape.half_step) / 2;
    const double turns = (longitude - r->phi0) / (2 * M_PI);
    const size_t t = (size_t)fmin(fmax(round(ring), 0), (double)grid->ntheta - 1);
    const size_t p = (size_t)lround((turns - floor(turns)) * (double)grid->nphi) % grid->nphi;
    const size_t i = t * grid->nphi + p;
    if (r->part == SHOWN_ABS)
        return hypot(scaled_part(r, i, PART_RE), scaled_part(r, i, PART_IM));
    return scaled_part(r, i, r->part == SHOWN_RE ? PART_RE : PART_IM);
}

/* Mollweide: x = λ cos a and y = sin a, where 2a + sin 2a = π sin(latitude). */
static double mollweide_latitude(double a)
{
    return asin((2 * a + sin(2 * a)) / M_PI);
}

static double mollweide_angle(double latitude)
{
    double low = -M_PI / 2, high = M_PI / 2;
    for (int i = 0; i < 30; i++)
        *(mollweide_latitude((low + high) / 2) < latitude ? &low : &high) = (low + high) / 2;
    return low;
}

static void raster_data(FILE *stream, void *subject)
{
    raster *r = subject;
    const bool oval = r->view == PROJECTION_MOLLWEIDE;
    (void)fputs(
        "# The picture's pixels, 1e38 if empty: rows from the south, columns from the west\n",
        stream);
    for (int row = 0; row < ROWS; row++) {
        const double y = (2.0 * row + 1) / ROWS - 1;
        const double latitude = oval ? mollweide_latitude(asin(y)) : y * M_PI / 2;
        for (int column = 0; column < COLUMNS; column++) {
            const double x = ((2.0 * column + 1) / COLUMNS - 1) / (oval ? sqrt(1 - y * y) : 1);
            picture_cell(stream, &r->range, fabs(x) <= 1 ? sample_at(r, latitude, M_PI * x) : NAN,
                         column + 1 == COLUMNS);
        }
    }
}

static void mollweide_frame(FILE *stream)
{
    (void)fputs("unset border\nset tics scale 0\nset ytics ('-90' -90, '90' 90)\n", stream);
    for (int latitude = -60; latitude <= 60; latitude += 30) {
        const double a = mollweide_angle(latitude * M_PI / 180);
        const double x = 180 * cos(a), y = 90 * sin(a);
        (void)fprintf(stream, "set ytics add ('%d' %.3f)\n", latitude, y);
        (void)fprintf(stream,
                      "set arrow from %.3f,%.3f to %.3f,%.3f nohead front lc rgb '#b0ffffff'\n", -x,
                      y, x, y);
    }
}

static void raster_script(FILE *stream, const char *data_path, const void *subject)
{
    static const char *const parts[] = {"real part", "imaginary part", "modulus"};
    const raster *r = subject;
    const bool oval = r->view == PROJECTION_MOLLWEIDE;
    const bool plain = !r->map->values.is_complex && r->part == SHOWN_RE;
    (void)fputs("set rmargin at screen 0.82 # room for the colour bar's labels\n", stream);
    (void)fprintf(stream,
                  "set size ratio -1\nset xrange [-180:180]\nset yrange [-90:90]\nset xtics 60\n"
                  "set ytics 30\nset xlabel 'longitude%s (degrees east)'\n"
                  "set ylabel 'latitude (degrees north)'\nset cblabel '%s",
                  oval ? " on the equator" : "", plain ? "value" : parts[r->part]);
    if (r->decade)
        (void)fprintf(stream, " / 10^{%ld}", r->decade);
    (void)fputs("'\n", stream);
    picture_set_range(stream, "cb", r->range);
    if (oval)
        mollweide_frame(stream);
    (void)fputs("plot ", stream);
    gnuplot_file(stream, data_path);
    (void)fprintf(stream,
                  " matrix using (($1 + 0.5) * %g - 180):(($2 + 0.5) * %g - 90):" PICTURE_CELL(
                      "3") " with image",
                  180.0 / ROWS, 180.0 / ROWS);
    if (oval)
        (void)fputs(", \\\n    for [lon = -180:180:60] '+' using (lon * cos($1 * pi / 360)):"
                    "(90 * sin($1 * pi / 360)) with lines lc rgb '#b0ffffff'",
                    stream);
    (void)fputc('\n', stream);
}

static long decade_of(const numbers *values)
{
    magnitude largest = {0};
    for (size_t i = 0; i < values->count; i++) {
        const magnitude size = magnitude_at(values, i);
        largest = magnitude_less(largest, size) ? size : largest;
    }
    const double decade = largest.fraction == 0 ? 0 : floor(magnitude_log10(largest));
    return fabs(decade) > LARGEST_DECADE ? (long)decade : 0;
}

bool picture_map(picture *p, const sphere_map *map, projection view, shown_part part,
                 failure *error)
{
    static const picture_recipe recipe = {1200, 620, raster_data, raster_script};
    raster r = {
        map, view, part, map_grid_phi0(&map->grid), decade_of(&map->values), {INFINITY, -INFINITY}};
    return picture_draw(p, &recipe, &r, error);
}
