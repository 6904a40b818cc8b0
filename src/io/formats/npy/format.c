/* Telling from an array's shape what it holds, and saying what writing one loses. */
#include "io/formats/npy/npy.h"

static bool recognise(file_content *content, input *source, failure *error)
{
    npy_header header;
    if (!npy_read_header(&header, source, error))
        return false;
    /* 12 nside² is no square, as the number of coefficients is. */
    const bool flat = header.dimensions == 1 && !map_grid_nside_for(header.columns);
    *content = flat                                                 ? HOLDS_COEFFICIENTS
               : npy_has_paper_shape(&header) && header.kind == 'c' ? HOLDS_EITHER
                                                                    : HOLDS_MAP;
    return true;
}

static bool warn_of_lost_spin(int spin, failure *error)
{
    if (spin != 0)
        error_warn(error, "an array does not keep its spin: read it with --spin %d", spin);
    return true;
}

static bool write_flat(FILE *stream, const coefficients *flm, const write_options *options,
                       failure *error)
{
    (void)options;
    npy_write_coefficients(stream, flm, false);
    return warn_of_lost_spin(flm->spin, error);
}

static bool write_s2fft(FILE *stream, const coefficients *flm, const write_options *options,
                        failure *error)
{
    (void)options;
    npy_write_coefficients(stream, flm, true);
    return warn_of_lost_spin(flm->spin, error);
}

static bool write_map(FILE *stream, const sphere_map *map, const write_options *options,
                      failure *error)
{
    (void)options;
    if (*map->grid.phi0)
        error_warn(error, "an array does not keep its grid: read it with --grid %s --phi0 %.80s",
                   spinsht_grid_name(map->grid.kind), map->grid.phi0);
    npy_write_map(stream, map);
    return warn_of_lost_spin(map->spin, error);
}

const file_format NPY_FORMAT = {
    .name = "npy",
    .title = "NumPy",
    .extensions = ".npy",
    .doubles = true,
    .omits = OMITS_GRID,
    .magic = NPY_MAGIC,
    .recognise = recognise,
    .read_coefficients = npy_read_coefficients,
    .read_map = npy_read_map,
    .write_coefficients = write_flat,
    .write_map = write_map,
};

const file_format S2FFT_FORMAT = {
    .name = "s2fft",
    .title = "s2fft",
    .doubles = true,
    .write_coefficients = write_s2fft,
};
