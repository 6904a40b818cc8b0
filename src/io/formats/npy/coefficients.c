/* Coefficients as NumPy arrays: SSHT's flm[l*l + l + m], and s2fft's flm[l, L + m]. */
#include "io/formats/npy/npy.h"

#include "base/minmax.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The lmax at which healpy's alm are `count` values, or −1 if there is none. */
static long healpy_lmax(size_t count)
{
    const size_t degrees = (size_t)sqrt(2 * (double)count);
    return degrees * (degrees + 1) / 2 == count ? (long)degrees - 1 : -1;
}

static bool refuse_length(size_t count, const char *name, failure *error)
{
    if (healpy_lmax(count) >= 0)
        return FAIL_AT(error, name, 0,
                       "%zu coefficients are not (L+1)^2 for any L, but healpy has that many at "
                       "lmax %ld; save its alm with healpy.write_alm instead",
                       count, healpy_lmax(count));
    return FAIL_AT(error, name, 0,
                   "%zu coefficients are not (L+1)^2 for any L; save healpy's alm arrays with "
                   "healpy.write_alm instead, after healpy.map2alm if this is a HEALPix map",
                   count);
}

static bool degree_of(int *lmax, const npy_header *header, const char *name, failure *error)
{
    const size_t side =
        header->dimensions == 1 ? (size_t)sqrt((double)header->columns) : header->rows;
    if (header->dimensions == 1 && side * side != header->columns)
        return refuse_length(header->columns, name, error);
    if (header->dimensions == 2 && !npy_has_paper_shape(header))
        return FAIL_AT(error, name, 0,
                       "coefficients are (L+1)^2 in a row or (L+1) x (2L+1), not %zu x %zu%s",
                       header->rows, header->columns,
                       header->rows <= 3 && healpy_lmax(header->columns) >= 0
                           ? "; save healpy's T, E and B with healpy.write_alm instead"
                           : "");
    *lmax = (int)side - 1;
    return side - 1 <= SPINSHT_MAX_LMAX ||
           FAIL_AT(error, name, 0, "L = %zu is beyond the limit of %d", side - 1, SPINSHT_MAX_LMAX);
}

/* `all` takes every degree in double, for the checks, and `flm` the degrees that are wanted. */
static bool read_values(coefficients *flm, coefficients *all, const npy_header *header,
                        const reader *r, failure *error)
{
    input *source = r->source;
    if (flm->values.precision == PRECISION_DOUBLE && header->dimensions == 1 &&
        npy_read_whole(&all->values, header, source, error)) {
        memcpy(flm->values.data, all->values.data,
               size_min(flm->values.count, all->values.count) * header->item_size);
        return true;
    }
    for (size_t i = 0; i < header->rows * header->columns; i++) {
        size_t row = 0, column = 0;
        npy_place(&row, &column, header, i);
        int l = (int)row, m = (int)column - all->lmax;
        if (header->dimensions == 1)
            coefficient_place(&l, &m, column);
        npy_element value;
        if (!npy_read_element(&value, header, source, error))
            return false;
        if (!r->options->keeps_missing && (!isfinite(value.parts[0]) || !isfinite(value.parts[1])))
            return FAIL_AT(error, source->name, 0, "the coefficient l = %d, m = %d is not finite%s",
                           l, m, npy_advice(header));
        if (abs(m) > l && (value.parts[0] != 0 || value.parts[1] != 0))
            return FAIL_AT(error, source->name, 0,
                           "|m| > l, but l = %d, m = %d is not zero; is this array a map?", l, m);
        if (abs(m) <= l)
            npy_store(&all->values, coefficient_index(l, m), &value);
        if (abs(m) <= l && l <= flm->lmax)
            npy_store(&flm->values, coefficient_index(l, m), &value);
    }
    return true;
}

static bool check_values(const coefficients *all, int spin, const npy_header *header,
                         const char *name, failure *error)
{
    const spinsht_complex *values = all->values.data;
    const size_t count = all->values.count;
    size_t first = 0;
    while (first < count && values[first] == 0)
        first++;
    int l = 0, m = 0;
    coefficient_place(&l, &m, first);
    const bool below_spin = first < count && l < abs(spin);
    /* healpy's arrays have no spin, so an array that fits a given spin is in our order. */
    unsigned doubts = 0;
    if (header->dimensions == 1 && (spin == 0 || below_spin))
        (void)spinsht_coefficient_doubts(&doubts, values, count);
    if (doubts & SPINSHT_DOUBT_HEALPY_ORDER)
        error_warn(error,
                   "%s is read as flm[l*l + l + m] to L = %d, but also fits healpy's order at lmax "
                   "%ld; if it is healpy's, save it with healpy.write_alm instead",
                   name, all->lmax, healpy_lmax(count));
    return !below_spin ||
           FAIL_AT(error, name, 0,
                   "l = %d, m = %d is not zero, but a field of spin %d has no degree below %d", l,
                   m, spin, abs(spin));
}

bool npy_read_coefficients(coefficients *flm, reader *r, failure *error)
{
    const char *name = r->source->name;
    npy_header header;
    coefficients all = {0};
    int lmax = 0;
    const bool ok = npy_begin(&header, r, error) && degree_of(&lmax, &header, name, error) &&
                    reader_create_coefficients(flm, r, lmax, error) &&
                    coefficients_create(&all, lmax, 0, false, PRECISION_DOUBLE, error) &&
                    read_values(flm, &all, &header, r, error) &&
                    check_values(&all, flm->spin, &header, name, error);
    coefficients_destroy(&all);
    if (!ok)
        return false;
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
        const int padding = as_s2fft ? flm->lmax - l : 0;
        for (int i = 0; i < padding; i++)
            (void)fwrite(&zero, sizeof zero, 1, stream);
        (void)fwrite(values + coefficient_index(l, -l), sizeof zero, 2 * (size_t)l + 1, stream);
        for (int i = 0; i < padding; i++)
            (void)fwrite(&zero, sizeof zero, 1, stream);
    }
}
