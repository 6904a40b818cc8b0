/* healpy's alm files, as read.c describes them. */
#include "io/formats/fits/file.h"

#include "base/allocate.h"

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

typedef struct {
    const coefficients *flm;
    double *cells;
} alm_output;

static void write_tables(fitsfile *file, const void *context, int *status)
{
    const alm_output *out = context;
    for (const char *letter = out->flm->spin ? "TEB" : "T"; *letter; letter++)
        write_table(file, out->flm, *letter, out->cells, status);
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
    const bool ok = cells && fits_output(stream, size, flm->spin, write_tables,
                                         &(alm_output){flm, cells}, error);
    free(cells);
    return ok;
}
