/* Coefficients and maps as NumPy arrays: SSHT's flm[l*l + l + m], s2fft's flm[l, L + m], and
 * map[ring, column]. */
#include "io/formats.h"

#include "io/npy.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static bool has_paper_shape(const npy_header *header)
{
    return header->dimensions == 2 && header->columns == 2 * header->rows - 1;
}

bool npy_identify(file_content *content, input *source, io_error *error)
{
    npy_header header;
    if (!npy_read_header(&header, source, error))
        return false;
    *content = header.dimensions == 1                           ? HOLDS_COEFFICIENTS
               : has_paper_shape(&header) && header.kind == 'c' ? HOLDS_EITHER
                                                                : HOLDS_MAP;
    return true;
}

static bool degree_of(int *lmax, const npy_header *header, const char *name, io_error *error)
{
    const size_t side =
        header->dimensions == 1 ? (size_t)sqrt((double)header->columns) : header->rows;
    if (header->dimensions == 1 && side * side != header->columns)
        return FAIL_AT(error, name, 0,
                       "%zu coefficients are not (L+1)^2 for any L; save healpy's alm arrays with "
                       "healpy.write_alm instead",
                       header->columns);
    if (header->dimensions == 2 && !has_paper_shape(header))
        return FAIL_AT(error, name, 0,
                       "coefficients are (L+1)^2 in a row or (L+1) x (2L+1), not %zu x %zu",
                       header->rows, header->columns);
    *lmax = (int)side - 1;
    return side - 1 <= SPINSHT_MAX_LMAX ||
           FAIL_AT(error, name, 0, "L = %zu is beyond the limit of %d", side - 1, SPINSHT_MAX_LMAX);
}

static bool store_coefficient(coefficients *flm, int l, int m, const double *parts,
                              const char *name, io_error *error)
{
    const bool zero = parts[0] == 0 && parts[1] == 0;
    if (!isfinite(parts[0]) || !isfinite(parts[1]))
        return FAIL_AT(error, name, 0, "the coefficient l = %d, m = %d is not finite", l, m);
    if (abs(m) > l)
        return zero ||
               FAIL_AT(error, name, 0,
                       "|m| > l, but l = %d, m = %d is not zero; is this array a map?", l, m);
    if (l < abs(flm->spin) && !zero)
        return FAIL_AT(error, name, 0,
                       "l = %d, m = %d is not zero, but a field of spin %d has no degree below %d",
                       l, m, flm->spin, abs(flm->spin));
    for (number_part part = PART_RE; part <= PART_IM && l <= flm->lmax; part++)
        numbers_set_double(&flm->values, coefficient_index(l, m), part, parts[part]);
    return true;
}

static void warn_of_unknown_spin(const reading *r, io_error *error)
{
    if (r->options->spin == UNSET)
        error_warn(error, "%s does not state its spin, and is read as spin 0; --spin gives it",
                   r->source->name);
}

bool npy_read_coefficients(coefficients *flm, reading *r, io_error *error)
{
    npy_header header;
    int lmax = 0;
    stated_set(&r->facts, STATED_PRECISION, PRECISION_DOUBLE);
    if (!npy_read_header(&header, r->source, error) ||
        !degree_of(&lmax, &header, r->source->name, error) ||
        !reading_create_coefficients(flm, r, lmax, error))
        return false;
    for (size_t i = 0; i < header.rows * header.columns; i++) {
        size_t row = 0, column = 0;
        npy_place(&row, &column, &header, i);
        int l = (int)row, m = 0;
        if (header.dimensions == 1)
            coefficient_place(&l, &m, column);
        else
            m = (int)column - lmax;
        double parts[2];
        if (!npy_read_element(parts, &header, r->source, error) ||
            !store_coefficient(flm, l, m, parts, r->source->name, error))
            return false;
    }
    flm->real = coefficients_symmetric(flm);
    /* Only spin 0 has a degree 0. */
    if (!flm->real && numbers_is_zero(&flm->values, 0, PART_RE) &&
        numbers_is_zero(&flm->values, 0, PART_IM))
        warn_of_unknown_spin(r, error);
    return true;
}

static bool grid_of(map_grid *grid, const npy_header *header, const reading *r, io_error *error)
{
    const char *name = r->source->name;
    *grid = r->options->grid;
    if (header->dimensions != 2)
        return FAIL_AT(error, name, 0,
                       "a map is an array of rings by longitudes, but this one has "
                       "one dimension, as coefficients and HEALPix maps do");
    if ((grid->ntheta && grid->ntheta != header->rows) ||
        (grid->nphi && grid->nphi != header->columns))
        return FAIL_AT(error, name, 0,
                       "the array is %zu x %zu, which --ntheta or --nphi contradicts", header->rows,
                       header->columns);
    grid->ntheta = header->rows;
    grid->nphi = header->columns;
    if (r->options->has_grid)
        return true;
    if (!has_paper_shape(header))
        return FAIL_USAGE(error, "%s: an array does not state its grid: give --grid " GRID_NAMES,
                          name);
    error_warn(error,
               "%s does not state its grid, and is read as mcewen, the default; for SSHT's "
               "or s2fft's MW sampling give --grid mw",
               name);
    return true;
}

bool npy_read_map(sphere_map *map, reading *r, io_error *error)
{
    npy_header header;
    map_grid grid;
    stated_set(&r->facts, STATED_PRECISION, PRECISION_DOUBLE);
    if (!npy_read_header(&header, r->source, error) || !grid_of(&grid, &header, r, error) ||
        !reading_create_map(map, r, &grid, header.kind != 'c', error))
        return false;
    if (header.kind == 'c')
        warn_of_unknown_spin(r, error);
    if (header.item_size == (header.kind == 'c' ? 2 : 1) * sizeof(float))
        map->sample_bits = FLT_MANT_DIG;
    for (size_t i = 0; i < map->values.count; i++) {
        size_t ring = 0, column = 0;
        npy_place(&ring, &column, &header, i);
        double parts[2];
        if (!npy_read_element(parts, &header, r->source, error))
            return false;
        const numbers sample = {parts, 1, true, PRECISION_DOUBLE};
        if (!numbers_finite(&sample) || reading_unseen(&sample, 0))
            return FAIL_AT(error, r->source->name, 0, "the sample [%zu, %zu] is %s", ring, column,
                           numbers_finite(&sample) ? "-1.6375e30, HEALPix's mark for a missing one"
                                                   : "not finite (NaN or infinity)");
        numbers_assign(&map->values, ring * grid.nphi + column, &sample, 0);
    }
    return true;
}

void npy_write_coefficients(FILE *stream, const coefficients *flm, bool as_s2fft)
{
    const spinsht_complex *values = flm->values.data, zero = 0;
    const size_t side = (size_t)flm->lmax + 1;
    npy_write_header(stream, as_s2fft ? side : 0, as_s2fft ? 2 * side - 1 : side * side, true);
    for (int l = 0; l <= flm->lmax; l++) {
        const int reach = as_s2fft ? flm->lmax : l;
        for (int m = -reach; m <= reach; m++)
            (void)fwrite(abs(m) <= l ? &values[coefficient_index(l, m)] : &zero, sizeof zero, 1,
                         stream);
    }
}

void npy_write_map(FILE *stream, const sphere_map *map)
{
    const numbers *values = &map->values;
    npy_write_header(stream, map->grid.ntheta, map->grid.nphi, values->is_complex);
    (void)fwrite(values->data, values->is_complex ? sizeof(spinsht_complex) : sizeof(double),
                 values->count, stream);
}
