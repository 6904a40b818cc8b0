/* Coefficients as NumPy arrays: SSHT's flm[l*l + l + m], and s2fft's flm[l, L + m]. */
#include "io/formats/npy/npy.h"

#include <math.h>
#include <stdlib.h>

static bool degree_of(int *lmax, const npy_header *header, const char *name, failure *error)
{
    const size_t side =
        header->dimensions == 1 ? (size_t)sqrt((double)header->columns) : header->rows;
    if (header->dimensions == 1 && side * side != header->columns)
        return FAIL_AT(error, name, 0,
                       "%zu coefficients are not (L+1)^2 for any L; save healpy's alm arrays with "
                       "healpy.write_alm instead",
                       header->columns);
    if (header->dimensions == 2 && !npy_has_paper_shape(header))
        return FAIL_AT(error, name, 0,
                       "coefficients are (L+1)^2 in a row or (L+1) x (2L+1), not %zu x %zu",
                       header->rows, header->columns);
    *lmax = (int)side - 1;
    return side - 1 <= SPINSHT_MAX_LMAX ||
           FAIL_AT(error, name, 0, "L = %zu is beyond the limit of %d", side - 1, SPINSHT_MAX_LMAX);
}

static bool store_coefficient(coefficients *flm, int l, int m, const double *parts,
                              const char *name, failure *error)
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

bool npy_read_coefficients(coefficients *flm, reader *r, failure *error)
{
    npy_header header;
    int lmax = 0;
    metadata_set(&r->meta, METADATA_PRECISION, PRECISION_DOUBLE);
    if (!npy_read_header(&header, r->source, error) ||
        !degree_of(&lmax, &header, r->source->name, error) ||
        !reader_create_coefficients(flm, r, lmax, error))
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
        reader_warn_of_spin(r, error);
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
