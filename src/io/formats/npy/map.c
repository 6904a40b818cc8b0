/* Maps as NumPy arrays, map[ring, column]. The options give the grid, since an array has none. */
#include "io/formats/npy/npy.h"

#include <math.h>
#include <string.h>

static bool grid_of(map_grid *grid, const npy_header *header, const reader *r, failure *error)
{
    const char *name = r->source->name;
    *grid = r->options->grid;
    if (header->dimensions != 2)
        return FAIL_AT(error, name, 0,
                       "a map is an array of rings by longitudes, but this one has "
                       "one dimension, as coefficients do; for a HEALPix map give --grid healpix");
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

/* `all` takes every column in double, for the checks, and `map` the columns of its grid. */
static bool read_samples(sphere_map *map, numbers *all, const npy_header *header, const reader *r,
                         failure *error)
{
    input *source = r->source;
    if (map->values.precision == PRECISION_DOUBLE && map->values.count == all->count &&
        map->values.is_complex == all->is_complex && npy_read_whole(all, header, source, error)) {
        memcpy(map->values.data, all->data, all->count * header->item_size);
        return true;
    }
    for (size_t i = 0; i < all->count; i++) {
        size_t ring = 0, column = 0;
        npy_place(&ring, &column, header, i);
        npy_element sample;
        if (!npy_read_element(&sample, header, source, error))
            return false;
        if (!r->options->fill && !r->options->keeps_missing &&
            (!isfinite(sample.parts[0]) || !isfinite(sample.parts[1])))
            return FAIL_AT(error, source->name, 0,
                           "the sample [%zu, %zu] is not finite (NaN or infinity)%s", ring, column,
                           npy_advice(header));
        npy_store(all, ring * header->columns + column, &sample);
        if (column < map->grid.nphi)
            npy_store(&map->values, ring * map->grid.nphi + column, &sample);
    }
    return true;
}

/* Whether the last column is the first one again, to a millionth of the largest sample. */
static bool ends_are_equal(const numbers *all, size_t columns)
{
    const size_t parts = all->is_complex ? 2 : 1, width = columns * parts;
    const double *values = all->data;
    double largest = 0, difference = 0;
    for (size_t i = 0; i < all->count * parts; i++) {
        largest = fmax(largest, fabs(values[i]));
        if (i % width < parts)
            difference = fmax(difference, fabs(values[i] - values[i + width - parts]));
    }
    return difference <= 1e-6 * largest;
}

static void warn_of_shtools(const npy_header *header, const char *name, failure *error)
{
    if (header->rows % 2)
        error_warn(error,
                   "%s is %zu x %zu, as SHTOOLS's extended Driscoll-Healy grids are, and not dh's "
                   "shape. If it is SHTOOLS's, give --grid cc --nphi %zu; if not, --ntheta %zu",
                   name, header->rows, header->columns, header->columns - 1, header->rows);
    else
        error_warn(error,
                   "%s is %zu x %zu, as SHTOOLS's Driscoll-Healy grids are, but those start on the "
                   "pole and dh half a step from it. If it is SHTOOLS's, give --grid shtools; if "
                   "not, --ntheta %zu",
                   name, header->rows, header->columns, header->rows);
}

/* A size that the user gives settles the doubts about it. */
static void warn_of_layout(const map_grid *grid, const numbers *all, const npy_header *header,
                           const reader *r, failure *error)
{
    const char *name = r->source->name;
    const map_grid *given = &r->options->grid;
    const size_t columns = header->columns;
    unsigned doubts = 0;
    (void)spinsht_map_doubts(&doubts, all->data, all->is_complex ? 2 : 1, grid->kind, header->rows,
                             columns, map_grid_phi0(grid));
    const bool repeated = doubts & SPINSHT_DOUBT_REPEATED_COLUMN;
    if (grid->nphi < columns && !repeated && !ends_are_equal(all, columns))
        error_warn(error, "%s: the last column differs from the first, and is ignored", name);
    if (repeated && !given->nphi)
        error_warn(error,
                   "%s: the last column equals the first. If it is that one again, a whole turn "
                   "on, give --nphi %zu; if not, --nphi %zu",
                   name, columns - 1, columns);
    if (doubts & SPINSHT_DOUBT_SHTOOLS_GRID && !given->ntheta)
        warn_of_shtools(header, name, error);
    if (doubts & SPINSHT_DOUBT_TABLE && !given->nphi)
        error_warn(error,
                   "%s is read as %zu rings of %zu samples; save a table of lon lat value as text",
                   name, header->rows, columns);
}

static bool read_rings(sphere_map *map, const npy_header *header, reader *r, failure *error)
{
    map_grid grid;
    numbers all = {0};
    const bool ok = grid_of(&grid, header, r, error) &&
                    reader_create_map(map, r, &grid, header->kind != 'c', error) &&
                    numbers_create(&all, header->rows * header->columns, header->kind == 'c',
                                   PRECISION_DOUBLE, error) &&
                    read_samples(map, &all, header, r, error);
    if (ok)
        warn_of_layout(&grid, &all, header, r, error);
    numbers_destroy(&all);
    return ok;
}

bool npy_read_map(sphere_map *map, reader *r, failure *error)
{
    npy_header header;
    const bool pixels = r->options->grid.kind == SPINSHT_GRID_HEALPIX;
    if (!npy_begin(&header, r, error) ||
        !(pixels ? npy_read_pixels : read_rings)(map, &header, r, error))
        return false;
    map->sample_bits = npy_holds_integers(&header) ? precision_bits(map->values.precision)
                                                   : npy_significand_bits(&header);
    if (header.kind == 'c')
        reader_warn_of_spin(r, error);
    return true;
}

void npy_write_map(FILE *stream, const sphere_map *map)
{
    const numbers *values = &map->values;
    if (map_grid_nside(&map->grid))
        npy_write_header(stream, 0, values->count, values->is_complex);
    else
        npy_write_header(stream, map->grid.ntheta, map->grid.nphi, values->is_complex);
    (void)fwrite(values->data, values->is_complex ? sizeof(spinsht_complex) : sizeof(double),
                 values->count, stream);
}
