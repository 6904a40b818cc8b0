/* healpy's alm files, as read.c describes them. CFITSIO builds the file in memory. */
#include "io/formats/fits/fits.h"

#include "base/allocate.h"

#include <fitsio.h>

#include <stdlib.h>

enum {
    MAX_DEGREE = 46339 /* the largest whose indices fit healpy's 32 bits */
};

/* With f = f(l,m) and g = (−1)^m conj f(l,−m): E = −(f + g)/2, and B = ±i (f − g)/2. */
static spinsht_complex component(const coefficients *flm, char letter, int l, int m)
{
    const spinsht_complex *values = flm->values.data;
    const spinsht_complex f = values[coefficient_index(l, m)];
    const spinsht_complex g = (m % 2 ? -1 : 1) * conj(values[coefficient_index(l, -m)]);
    if (letter == 'T')
        return flm->spin ? 0 : f;
    return letter == 'E' ? -(f / 2 + g / 2) : (flm->spin > 0 ? I : -I) * (f / 2 - g / 2);
}

/* `cells` has room for three columns of one degree. */
static void write_table(fitsfile *file, const coefficients *flm, char letter, double *cells,
                        int *status)
{
    char text[][16] = {"index", "real", "imag", "J", "D", "l*l+l+m+1", "unknown"};
    char *names[] = {text[0], text[1], text[2]}, *forms[] = {text[3], text[4], text[4]};
    char *units[] = {text[5], text[6], text[6]};
    const LONGLONG side = flm->lmax + 1;
    fits_create_tbl(file, BINARY_TBL, side * (side + 1) / 2, 3, names, forms, units, NULL, status);
    fits_write_key_lng(file, "MAX-LPOL", flm->lmax, "largest degree", status);
    fits_write_key_lng(file, "MAX-MPOL", flm->lmax, "largest order", status);
    for (int l = 0; l <= flm->lmax; l++) {
        for (int m = 0; m <= l; m++) {
            const spinsht_complex value = component(flm, letter, l, m);
            cells[m] = (double)coefficient_index(l, m) + 1;
            cells[side + m] = creal(value);
            cells[2 * side + m] = cimag(value);
        }
        for (int i = 0; i < 3; i++)
            fits_write_col(file, TDOUBLE, i + 1, (LONGLONG)l * (l + 1) / 2 + 1, 1, l + 1,
                           cells + i * side, status);
    }
}

static bool build(FILE *stream, const coefficients *flm, double *cells, void **bytes, size_t size,
                  failure *error)
{
    fitsfile *file = NULL;
    int status = 0;
    LONGLONG end = 0;
    if (!fits_create_memfile(&file, bytes, &size, 0, NULL, &status)) {
        fits_create_img(file, BYTE_IMG, 0, NULL, &status);
        fits_write_key_lng(file, "SPIN", flm->spin, "spin of the field", &status);
        for (const char *letter = flm->spin ? "TEB" : "T"; *letter; letter++)
            write_table(file, flm, *letter, cells, &status);
        fits_get_hduaddrll(file, NULL, NULL, &end, &status);
        fits_close_file(file, &status);
    }
    char cause[FLEN_STATUS] = "";
    fits_get_errstatus(status, cause);
    if (!status)
        (void)fwrite(*bytes, 1, (size_t)end, stream);
    return !status || FAIL(error, "cannot make the FITS file: %s", cause);
}

bool fits_write(FILE *stream, const coefficients *flm, const write_options *options, failure *error)
{
    (void)options;
    if (abs(flm->spin) != 2 && !flm->real && !coefficients_symmetric(flm))
        return FAIL(error, "an alm file holds only a real field of spin 0, or one of spin 2 or -2");
    if (flm->lmax > MAX_DEGREE)
        return FAIL(error, "an alm file holds degrees up to %d only", MAX_DEGREE);
    const size_t side = (size_t)flm->lmax + 1, row_bytes = 20;
    const size_t blocks = 3 + side * (side + 1) / 2 * row_bytes / FITS_BLOCK;
    const size_t size = (flm->spin ? 3 : 1) * blocks * FITS_BLOCK;
    double *cells = memory_allocate(side, 3 * sizeof *cells, "the FITS file", error);
    void *bytes = cells ? memory_allocate(size, 1, "the FITS file", error) : NULL;
    const bool ok = bytes && build(stream, flm, cells, &bytes, size, error);
    free(bytes);
    free(cells);
    return ok;
}
