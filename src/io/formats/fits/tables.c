#include "io/formats/fits/tables.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "io/text/fields.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TEXT_WIDTH = 255 /* of a number in an ASCII table */
};

/* ---- Names ---- */

/* HEALPix's Fortran writes, for example, "ANALYSED a_lms (GRAD / ELECTRIC component)". */
static char component_named(const alm_file *alm)
{
    static const char *const names[][6] = {{" t ", " tlm ", " almt ", " temperature "},
                                           {" e ", " elm ", " alme ", " electric ", " grad"},
                                           {" b ", " blm ", " almb ", " magnetic ", " curl "}};
    const fits_words name = fits_words_of(&alm->in, "EXTNAME", 0);
    char letter = 0;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        for (const char *const *word = names[i]; *word; word++) {
            if (!strstr(name.text, *word))
                continue;
            if (letter && letter != "TEB"[i])
                return 0;
            letter = "TEB"[i];
        }
    return letter;
}

/* ---- Columns ---- */

/* Whether the current table is one of alm. healpy takes the first three columns, whatever their
 * names. A HEALPix map starts with no integers, or with its PIXEL numbers. */
static bool find_columns(alm_table *table, const alm_file *alm)
{
    static const char *const names[ALM_COLUMNS] = {"index", "real", "imag"};
    int count = 0, status = 0, *columns = table->columns;
    fits_get_num_cols(alm->in.file, &count, &status);
    for (int i = 0; i < ALM_COLUMNS; i++) {
        columns[i] = fits_column_named(&alm->in, count, names[i]);
        table->columns_guessed |= !columns[i] || (i > 0 && columns[i] == columns[i - 1]);
    }
    if (!table->columns_guessed)
        return true;
    for (int i = 0; i < ALM_COLUMNS; i++)
        columns[i] = i + 1;
    return count >= ALM_COLUMNS && fits_is_integer(fits_form_of(&alm->in, 1).type) &&
           !fits_is_integer(fits_form_of(&alm->in, 2).type) &&
           !fits_column_named(&alm->in, 1, "pixel");
}

/* A number without a point is unreadable if the format has decimals: the standard then implies a
 * point, and astropy does not. */
static double parse_cell(char *text, const char *null, int decimals)
{
    text = fields_trim(text);
    if (!strcmp(text, null))
        return NAN;
    const bool implied_point = decimals > 0 && !strchr(text, '.');
    decimal_tidy(text);
    const double value = decimal_valid(text) ? strtod(text, NULL) : NAN;
    return implied_point && value != 0 ? NAN : value;
}

/* CFITSIO's own conversion of text is not correctly rounded. */
static void read_text_column(double *cells, LONGLONG rows, alm_file *alm, int column)
{
    char name[FLEN_VALUE], unit[FLEN_VALUE], form[FLEN_VALUE], null[FLEN_VALUE], shown[FLEN_VALUE];
    long start = 0, width = 0;
    double scale = 1, zero = 0;
    int type = 0, decimals = 0;
    if (fits_get_acolparms(alm->in.file, column, name, &start, unit, form, &scale, &zero, null,
                           shown, &alm->in.status) ||
        fits_ascii_tform(form, &type, &width, &decimals, &alm->in.status))
        return;
    if (width < 1 || width > MAX_TEXT_WIDTH)
        alm->in.status = BAD_TFORM;
    for (LONGLONG row = 0; row < rows && !alm->in.status; row++) {
        char text[MAX_TEXT_WIDTH + 1] = "";
        fits_read_tblbytes(alm->in.file, row + 1, start, width, (unsigned char *)text,
                           &alm->in.status);
        cells[row] = parse_cell(text, fields_trim(null), decimals) * scale + zero;
    }
}

/* The values in each column, whose cells may be vectors of one length. */
static bool count_values(LONGLONG *count, alm_file *alm, const alm_table *table, failure *error)
{
    const LONGLONG repeat = fits_form_of(&alm->in, table->columns[ALM_INDEX]).repeat;
    for (int i = 0; i < ALM_COLUMNS; i++) {
        const fits_form form = fits_form_of(&alm->in, table->columns[i]);
        const char *fault = form.type < 0              ? "has cells of variable length"
                            : !fits_is_real(form.type) ? "does not hold real numbers"
                            : form.repeat != repeat ? "has cells of another length than the index"
                                                    : NULL;
        if (fault)
            return FAIL_AT(error, alm->in.name, 0,
                           "extension %d: column %d %s; healpy.write_alm writes one number a cell",
                           table->extension, table->columns[i], fault);
    }
    return fits_count_values(count, &alm->in, repeat, error);
}

bool alm_read_cells(double **cells, size_t *rows, alm_file *alm, const alm_table *table,
                    failure *error)
{
    int type = 0;
    LONGLONG count = 0;
    fits_movabs_hdu(alm->in.file, table->extension + 1, &type, &alm->in.status);
    if (!fits_input_ok(&alm->in, error) || !count_values(&count, alm, table, error))
        return false;
    *rows = (size_t)count;
    *cells = memory_allocate(*rows, ALM_COLUMNS * sizeof(double), alm->in.name, error);
    for (size_t i = 0; *cells && i < ALM_COLUMNS; i++) {
        if (type == ASCII_TBL)
            read_text_column(*cells + i * *rows, count, alm, table->columns[i]);
        else
            fits_read_values(*cells + i * *rows, &alm->in, table->columns[i], 0, count);
    }
    return *cells && fits_input_ok(&alm->in, error);
}

/* ---- The file ---- */

/* Images, and tables of other things, are passed over. */
static void list_tables(alm_file *alm)
{
    const LONGLONG size = (LONGLONG)alm->in.size;
    LONGLONG end = 0;
    bool other = false;
    for (int extension = 1, type = 0, status = 0;; extension++) {
        const LONGLONG before = end;
        if (fits_get_hduaddrll(alm->in.file, NULL, NULL, &end, &status) || end <= before ||
            end >= size || fits_movabs_hdu(alm->in.file, extension + 1, &type, &status))
            break;
        alm_table table = {extension, component_named(alm), .follows_other = other};
        if (type != IMAGE_HDU && find_columns(&table, alm))
            alm->tables[alm->count++] = table;
        else if (type != IMAGE_HDU)
            other = true;
    }
    alm->damaged_end = end <= 0 || end > size ||
                       !strncmp((const char *)alm->in.bytes + end, "XTENSION", strlen("XTENSION"));
}

bool alm_open(alm_file *alm, input *source, failure *error)
{
    *alm = (alm_file){0};
    if (!fits_input_open(&alm->in, source, error))
        return false;
    int spin = 0, absent = 0;
    if (!fits_read_key(alm->in.file, TINT, "SPIN", &spin, NULL, &absent) &&
        (spin == 2 || spin == -2))
        alm->spin = spin;
    alm->tables =
        memory_allocate(alm->in.size / FITS_BLOCK, sizeof *alm->tables, alm->in.name, error);
    if (!alm->tables)
        return false;
    list_tables(alm);
    return alm->count > 0 ||
           FAIL_AT(error, alm->in.name, 0, "%s",
                   alm->damaged_end
                       ? "the FITS file is damaged or cut short"
                       : "there is no table with the columns index, real and imag, as in healpy's "
                         "alm files; spinsht forward makes coefficients of a HEALPix map");
}

void alm_close(alm_file *alm)
{
    fits_input_close(&alm->in);
    free(alm->tables);
}
