/* Maps as NumPy arrays, map[ring, column]. They have no coordinates, so the options give the grid.
 */
#include "io/formats/npy/npy.h"

#include <float.h>
#include <math.h>

static bool grid_of(map_grid *grid, const npy_header *header, const reader *r, failure *error)
{
    const char *name = r->source->name;
    *grid = r->options->grid;
    if (header->dimensions != 2)
        return FAIL_AT(error, name, 0,
                       "a map is an array of rings by longitudes, but this one has "
                       "one dimension, as coefficients and HEALPix maps do");
    if ((grid->ntheta && grid->ntheta != header->rows) ||
        (grid->nphi && grid->nphi != header->columns && grid->nphi + 1 != header->columns))
        return FAIL_AT(error, name, 0,
                       "the array is %zu x %zu, which --ntheta or --nphi contradicts", header->rows,
                       header->columns);
    grid->ntheta = header->rows;
    grid->nphi = grid->nphi ? grid->nphi : header->columns;
    if (r->options->has_grid)
        return true;
    if (!npy_has_paper_shape(header))
        return FAIL_USAGE(error, "%s: an array does not state its grid: give --grid %s", name,
                          map_grid_names().text);
    error_warn(error,
               "%s does not state its grid, and is read as mcewen, the default; for SSHT's "
               "or s2fft's MW sampling give --grid mw",
               name);
    return true;
}

/* The array's last column, which may lie beyond the grid, also goes to `last`. */
static bool fill(sphere_map *map, numbers *last, const npy_header *header, input *source,
                 failure *error)
{
    for (size_t i = 0; i < header->rows * header->columns; i++) {
        size_t ring = 0, column = 0;
        npy_place(&ring, &column, header, i);
        double parts[2];
        if (!npy_read_element(parts, header, source, error))
            return false;
        const numbers sample = {parts, 1, true, PRECISION_DOUBLE};
        const char *complaint = numbers_finite(&sample) ? reader_missing_mark(&sample, 0)
                                                        : "is not finite (NaN or infinity)";
        if (complaint)
            return FAIL_AT(error, source->name, 0, "the sample [%zu, %zu] %s", ring, column,
                           complaint);
        if (column + 1 == header->columns)
            numbers_assign(last, ring, &sample, 0);
        if (column < map->grid.nphi)
            numbers_assign(&map->values, ring * map->grid.nphi + column, &sample, 0);
    }
    return true;
}

/* The largest difference between a map's column and the array's last. */
static double distance(const sphere_map *map, size_t column, const numbers *last)
{
    const spinsht_complex *ends = last->data;
    double largest = 0;
    for (size_t ring = 0; ring < map->grid.ntheta; ring++) {
        const size_t i = ring * map->grid.nphi + column;
        const spinsht_complex sample = numbers_get_double(&map->values, i, PART_RE) +
                                       I * numbers_get_double(&map->values, i, PART_IM);
        largest = fmax(largest, cabs(sample - ends[ring]));
    }
    return largest;
}

/* Where the columns lie evenly about 0, a field's symmetry can make the first and the last alike.
 */
static void check_columns(const sphere_map *map, const numbers *last, const npy_header *header,
                          const reader *r, failure *error)
{
    const char *name = r->source->name;
    const size_t nphi = map->grid.nphi;
    if (nphi < 2)
        return;
    const double from_second = distance(map, 1, last);
    const bool alike = distance(map, 0, last) <= 1e-3 * from_second;
    const bool even = fabs(sin(map_grid_phi0(&map->grid) - M_PI / (double)nphi)) < 1e-9;
    if (nphi < header->columns && !alike)
        error_warn(error, "%s: the last column differs from the first, and is ignored", name);
    if (!r->options->grid.nphi && alike && from_second > 0 && !even)
        error_warn(
            error,
            "%s: the last column equals the first. If it is that one again, a whole turn on, "
            "give --nphi %zu; if not, --nphi %zu",
            name, nphi - 1, nphi);
    if (!r->options->grid.nphi && nphi <= 4 && map->grid.ntheta > 4 * nphi)
        error_warn(error,
                   "%s is read as %zu rings of %zu samples; save a table of lon lat value as text",
                   name, map->grid.ntheta, nphi);
}

bool npy_read_map(sphere_map *map, reader *r, failure *error)
{
    npy_header header;
    map_grid grid;
    numbers last = {0};
    metadata_set(&r->meta, METADATA_PRECISION, PRECISION_DOUBLE);
    const bool ok = npy_read_header(&header, r->source, error) &&
                    grid_of(&grid, &header, r, error) &&
                    reader_create_map(map, r, &grid, header.kind != 'c', error) &&
                    numbers_create(&last, header.rows, true, PRECISION_DOUBLE, error) &&
                    fill(map, &last, &header, r->source, error);
    if (ok) {
        check_columns(map, &last, &header, r, error);
        if (header.item_size == (header.kind == 'c' ? 2 : 1) * sizeof(float))
            map->sample_bits = FLT_MANT_DIG;
        if (header.kind == 'c')
            reader_warn_of_spin(r, error);
    }
    numbers_destroy(&last);
    return ok;
}

void npy_write_map(FILE *stream, const sphere_map *map)
{
    const numbers *values = &map->values;
    npy_write_header(stream, map->grid.ntheta, map->grid.nphi, values->is_complex);
    (void)fwrite(values->data, values->is_complex ? sizeof(spinsht_complex) : sizeof(double),
                 values->count, stream);
}
