/* HEALPix maps, as healpy writes them. A real map is one column. Spin ±2 is I, Q and U, with I
 * zero. Any other complex map is its two parts, as healpy's alm2map_spin gives them. */
#include "io/formats/fits/file.h"

#include <stdlib.h>

enum {
    CELL = 1024 /* pixels in a row of the table, if they fill the rows */
};

typedef struct {
    const sphere_map *map;
    bool nested, stokes;
    int columns;
} map_output;

static void write_keywords(fitsfile *file, const map_output *out, int *status)
{
    const sphere_map *map = out->map;
    fits_write_key_str(file, "PIXTYPE", "HEALPIX", "pixelisation", status);
    fits_write_key_str(file, "ORDERING", out->nested ? "NESTED" : "RING", "of the pixels", status);
    fits_write_key_lng(file, "NSIDE", (LONGLONG)map_grid_nside(&map->grid), "resolution", status);
    fits_write_key_lng(file, "FIRSTPIX", 0, "first pixel", status);
    fits_write_key_lng(file, "LASTPIX", (LONGLONG)map->values.count - 1, "last pixel", status);
    fits_write_key_str(file, "INDXSCHM", "IMPLICIT", "no column numbers the pixels", status);
    fits_write_key_str(file, "OBJECT", "FULLSKY", "sky coverage", status);
    fits_write_key_log(file, "POLAR", out->stokes, "whether Q and U follow", status);
    fits_write_key_str(file, "POLCCONV", "COSMO", "convention for the sign of U", status);
}

static double value_of(const map_output *out, int column, size_t i)
{
    const int part = column - out->stokes;
    if (part < 0)
        return 0;
    const double value = numbers_get_double(&out->map->values, i, (number_part)part);
    return out->stokes && part == PART_IM && out->map->spin < 0 ? -value : value;
}

static void write_table(fitsfile *file, const void *context, int *status)
{
    const map_output *out = context;
    const size_t count = out->map->values.count, repeat = count % CELL == 0 ? CELL : 1;
    char text[][16] = {"TEMPERATURE", "Q_POLARISATION", "U_POLARISATION", "REAL_PART", "IMAG_PART"};
    char form[16];
    (void)snprintf(form, sizeof form, "%zuD", repeat);
    char *names[] = {text[0], text[1], text[2], text[3], text[4]}, *forms[] = {form, form, form};
    fits_create_tbl(file, BINARY_TBL, (LONGLONG)(count / repeat), out->columns,
                    names + (out->columns == 2 ? 3 : 0), forms, NULL, NULL, status);
    write_keywords(file, out, status);
    double cells[CELL];
    for (size_t first = 0; first < count && !*status; first += CELL) {
        const size_t length = count - first < CELL ? count - first : CELL;
        for (int column = 0; column < out->columns; column++) {
            for (size_t i = 0; i < length; i++)
                cells[i] = value_of(out, column, first + i);
            fits_write_col(file, TDOUBLE, column + 1, (LONGLONG)(first / repeat) + 1, 1,
                           (LONGLONG)length, cells, status);
        }
    }
}

bool fits_write_map(FILE *stream, const sphere_map *map, const write_options *options,
                    failure *error)
{
    if (!map_grid_nside(&map->grid))
        return FAIL_USAGE(error,
                          "a FITS map is on the HEALPix grid, and this one is on %s; "
                          "spinsht inverse --grid healpix makes one of coefficients",
                          spinsht_grid_name(map->grid.kind));
    const bool stokes = abs(map->spin) == 2;
    const map_output out = {map, options->nested, stokes, stokes ? 3 : 1 + map->values.is_complex};
    const size_t bytes = (size_t)out.columns * map->values.count * sizeof(double);
    return fits_output(stream, (bytes / FITS_BLOCK + 4) * FITS_BLOCK, map->spin, write_table, &out,
                       error);
}
