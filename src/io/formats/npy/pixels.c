/* HEALPix maps as NumPy arrays: one row of pixels, or healpy's three rows I, Q and U. */
#include "io/formats/npy/npy.h"

static bool grid_of(map_grid *grid, const npy_header *header, const reader *r, failure *error)
{
    const char *name = r->source->name;
    const size_t nside = map_grid_nside_for(header->columns);
    const size_t asked = map_grid_nside(&r->options->grid);
    if (!nside || (header->rows != 1 && (header->rows != 3 || header->kind == 'c')))
        return FAIL_AT(
            error, name, 0,
            "a HEALPix map is 12 nside^2 values, or three real rows of them for I, Q and "
            "U, but this array is %zu x %zu",
            header->rows, header->columns);
    *grid = map_grid_healpix(nside);
    return !asked || asked == nside ||
           FAIL_AT(error, name, 0, "the array has nside %zu, which --nside %zu contradicts", nside,
                   asked);
}

/* With three rows, spin 0 takes the first, and any other the second and third as two parts. */
static bool read_pixels(sphere_map *map, const npy_header *header, input *source, failure *error)
{
    const bool stokes = header->rows == 3 && map->spin != 0;
    numbers *values = &map->values;
    numbers parts = {values->data, 2 * values->count, false, values->precision};
    for (size_t i = 0; i < header->rows * header->columns; i++) {
        size_t row = 0, pixel = 0;
        npy_place(&row, &pixel, header, i);
        npy_element sample;
        if (!npy_read_element(&sample, header, source, error))
            return false;
        if (!stokes && row == 0)
            npy_store(values, pixel, &sample);
        if (stokes && row > 0)
            npy_store(&parts, 2 * pixel + row - 1, &sample);
        /* A mark for a missing pixel must keep its sign, to be known later. */
        if (stokes && row == 2 && map->spin < 0 && !(sample.parts[0] < -1.6e30L))
            numbers_negate(values, pixel, PART_IM);
    }
    return true;
}

bool npy_read_pixels(sphere_map *map, const npy_header *header, reader *r, failure *error)
{
    map_grid grid;
    if (!grid_of(&grid, header, r, error) ||
        !reader_create_map(map, r, &grid, header->kind != 'c', error) ||
        !read_pixels(map, header, r->source, error))
        return false;
    r->nested = r->options->nested;
    if (header->rows == 3 && r->options->spin == UNSET)
        error_warn(error, "%s holds I, Q and U, and I is read; --spin 2 takes Q + iU",
                   r->source->name);
    return true;
}
