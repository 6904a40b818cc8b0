/* healpy's alm files: tables of index = l² + l + m + 1, real and imag for m ≥ 0; one for T, or
 * three for T, E and B. Spin ±2 is Q ± iU, whose coefficients are −(E ± iB).
 *
 * CFITSIO gets the bytes and never the name, in which it would find filters and URLs. */
#include "io/formats/fits/fits.h"

#include "base/allocate.h"

#include <fitsio.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    HDU_T = 2,
    HDU_E,
    HDU_B
};

typedef struct {
    const char *name;
    void *bytes;
    size_t size;
    fitsfile *file;
    int status;
} alm_file;

/* The three columns of one table, one after the other. */
typedef struct {
    double *cells;
    size_t rows;
    int lmax;
    char letter;
} alm_table;

static bool fits_ok(const alm_file *alm, failure *error)
{
    char cause[FLEN_STATUS] = "";
    fits_get_errstatus(alm->status, cause);
    return !alm->status ||
           FAIL_AT(error, alm->name, 0, "the FITS file is damaged or cut short: %s", cause);
}

static bool open_bytes(alm_file *alm, input *source, failure *error)
{
    input_rewind(source);
    for (size_t capacity = 0; alm->size == capacity;) {
        capacity = 2 * capacity + (size_t)16 * FITS_BLOCK;
        char *bytes = memory_resize(alm->bytes, capacity + FITS_BLOCK, 1, alm->name, error);
        if (!bytes)
            return false;
        alm->bytes = bytes;
        alm->size += input_read(bytes + alm->size, capacity - alm->size, source, error);
        memset(bytes + alm->size, 0, FITS_BLOCK);
    }
    if (source->failed || !fits_check(alm->bytes, alm->size, alm->name, error))
        return false;
    fits_open_memfile(&alm->file, "alm", READONLY, &alm->bytes, &alm->size, 0, NULL, &alm->status);
    return fits_ok(alm, error);
}

static bool find_columns(int *columns, LONGLONG *rows, alm_file *alm, failure *error)
{
    char names[3][8] = {"index", "real", "imag"};
    for (int i = 0; i < 3; i++) {
        LONGLONG repeat = 0;
        int status = 0, type = 0;
        fits_get_colnum(alm->file, CASEINSEN, names[i], &columns[i], &status);
        fits_get_coltypell(alm->file, columns[i], &type, &repeat, NULL, &status);
        if (status || repeat != 1 || type < 0 || type == TSTRING)
            return FAIL_AT(
                error, alm->name, 0,
                "there is no column '%s' of numbers, as in healpy's alm files; a HEALPix "
                "map needs healpy.map2alm first",
                names[i]);
    }
    LONGLONG end = 0;
    fits_get_num_rowsll(alm->file, rows, &alm->status);
    fits_get_hduaddrll(alm->file, NULL, NULL, &end, &alm->status);
    return fits_ok(alm, error) &&
           ((*rows > 0 && *rows < end && end <= (LONGLONG)alm->size) ||
            FAIL_AT(error, alm->name, 0, "the file is cut short, or its table is empty"));
}

static bool bad_row(const alm_table *t, size_t row, const char *cause, const char *name,
                    failure *error)
{
    return FAIL_AT(error, name, 0, "table %c, row %zu (index %.0f): %s", t->letter, row + 1,
                   t->cells[row], cause);
}

static bool scan(alm_table *t, const char *name, failure *error)
{
    for (size_t row = 0; row < t->rows; row++) {
        const double index = t->cells[row];
        double parts[] = {t->cells[t->rows + row], t->cells[2 * t->rows + row]};
        const numbers value = {parts, 1, true, PRECISION_DOUBLE};
        int l = 0, m = -1;
        if (index >= 1 && index <= (double)coefficient_count(SPINSHT_MAX_LMAX) &&
            index == floor(index))
            coefficient_place(&l, &m, (size_t)index - 1);
        if (m < 0)
            return bad_row(t, row, "the index is not l*l + l + m + 1 with m >= 0", name, error);
        if (!numbers_finite(&value) || reader_missing_mark(&value, 0))
            return bad_row(t, row, "the value is missing or not finite", name, error);
        t->lmax = l > t->lmax ? l : t->lmax;
    }
    return true;
}

static bool read_table(alm_table *t, alm_file *alm, int hdu, failure *error)
{
    int columns[3] = {0};
    LONGLONG rows = 0;
    fits_movabs_hdu(alm->file, hdu, NULL, &alm->status);
    if (!fits_ok(alm, error) || !find_columns(columns, &rows, alm, error))
        return false;
    *t = (alm_table){.rows = (size_t)rows, .letter = "TEB"[hdu - HDU_T]};
    t->cells = memory_allocate(t->rows, 3 * sizeof(double), alm->name, error);
    for (size_t i = 0; t->cells && i < 3; i++)
        fits_read_col(alm->file, TDOUBLE, columns[i], 1, 1, rows, NULL, t->cells + i * t->rows,
                      NULL, &alm->status);
    return t->cells && fits_ok(alm, error) && scan(t, alm->name, error);
}

/* f(l,m) += value, rounded once */
static void accumulate(coefficients *flm, int l, int m, spinsht_complex value)
{
    numbers *values = &flm->values;
    const size_t i = coefficient_index(l, m);
    for (number_part part = PART_RE; part <= PART_IM; part++) {
        const double term = part == PART_RE ? creal(value) : cimag(value);
        if (values->precision == PRECISION_DOUBLE)
            numbers_set_double(values, i, part, numbers_get_double(values, i, part) + term);
        else
            mpfr_add_d(numbers_mpfr(values, i, part), numbers_mpfr(values, i, part), term,
                       MPFR_RNDN);
    }
}

/* Adds `weight` times the real field that a table holds. */
static bool add_table(coefficients *flm, const alm_table *t, spinsht_complex weight,
                      const char *name, failure *error)
{
    bool *seen = memory_allocate(flm->values.count, sizeof *seen, name, error);
    bool ok = seen, dropped = false;
    for (size_t row = 0; ok && row < t->rows; row++) {
        int l = 0, m = 0;
        coefficient_place(&l, &m, (size_t)t->cells[row] - 1);
        if (l > flm->lmax)
            continue;
        const double im = t->cells[2 * t->rows + row];
        const spinsht_complex value = t->cells[t->rows + row] + I * (m ? im : 0);
        ok = (!seen[coefficient_index(l, m)] || bad_row(t, row, "a duplicate", name, error)) &&
             (l >= abs(flm->spin) || value == 0 ||
              bad_row(t, row, "not zero, but spin 2 has no degree below 2", name, error));
        seen[coefficient_index(l, m)] = true;
        dropped = dropped || (m == 0 && im != 0);
        accumulate(flm, l, m, weight * value);
        if (m > 0)
            accumulate(flm, l, -m, weight * (m % 2 ? -conj(value) : conj(value)));
    }
    if (ok && dropped)
        error_warn(error,
                   "%s: table %c has imaginary parts at m = 0, which a real field cannot; "
                   "they are ignored, as healpy ignores them",
                   name, t->letter);
    free(seen);
    return ok;
}

/* spinsht notes the spin in the files that it writes, whose T is zero at spin 2. */
static bool choose_spin(int *spin, alm_file *alm, reader *r, failure *error)
{
    int hdus = 0, noted = 0, absent = 0;
    if (!fits_read_key(alm->file, TINT, "SPIN", &noted, NULL, &absent) &&
        (noted == 2 || noted == -2))
        *spin = noted;
    if (r->options->spin != UNSET)
        *spin = r->options->spin;
    fits_get_num_hdus(alm->file, &hdus, &alm->status);
    if (*spin != 0 && abs(*spin) != 2)
        return FAIL_AT(error, alm->name, 0, "an alm file holds spin 0 (T) and 2 (E and B), not %d",
                       *spin);
    if (hdus < (*spin ? HDU_B : HDU_T))
        return FAIL_AT(error, alm->name, 0, "spin %d needs the %s, but the file has %d", *spin,
                       *spin ? "three tables T, E and B" : "table T", hdus - 1);
    if (hdus >= HDU_B && r->options->spin == UNSET && *spin == 0)
        error_warn(error, "%s holds T, E and B, and T is read; --spin 2 takes E and B", alm->name);
    metadata_set(&r->meta, METADATA_SPIN, *spin);
    metadata_set(&r->meta, METADATA_REAL, *spin == 0);
    return fits_ok(alm, error);
}

bool fits_read(coefficients *flm, reader *r, failure *error)
{
    alm_file alm = {.name = r->source->name};
    alm_table first = {0}, second = {0};
    int spin = 0;
    const bool ok = open_bytes(&alm, r->source, error) && choose_spin(&spin, &alm, r, error) &&
                    read_table(&first, &alm, spin ? HDU_E : HDU_T, error) &&
                    (!spin || read_table(&second, &alm, HDU_B, error)) &&
                    reader_create_coefficients(
                        flm, r, first.lmax > second.lmax ? first.lmax : second.lmax, error) &&
                    add_table(flm, &first, spin ? -1 : 1, alm.name, error) &&
                    (!spin || add_table(flm, &second, spin > 0 ? -I : I, alm.name, error));
    int ignored = 0;
    if (alm.file)
        fits_close_file(alm.file, &ignored);
    free(first.cells);
    free(second.cells);
    free(alm.bytes);
    return ok;
}
