/* CFITSIO gets the file's bytes and never its name, in which it would find filters and URLs. */
#include "io/formats/fits/tables.h"

#include "base/allocate.h"
#include "base/decimal.h"
#include "io/text/fields.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TEXT_WIDTH = 255 /* of a number in an ASCII table */
};

static bool fits_ok(const alm_file *alm, failure *error)
{
    char cause[FLEN_STATUS] = "";
    fits_get_errstatus(alm->status, cause);
    return !alm->status ||
           FAIL_AT(error, alm->name, 0, "the FITS file is damaged or cut short: %s", cause);
}

/* ---- Names ---- */

/* A keyword's value in lower case, with blanks around its words and in place of all but letters:
 * " alm  real  ". */
typedef struct {
    char text[FLEN_VALUE + 2];
} words;

/* `column` is 0 for a keyword of the whole table. */
static words words_of(const alm_file *alm, const char *keyword, int column)
{
    char key[FLEN_KEYWORD], value[FLEN_VALUE] = "";
    int status = 0;
    (void)snprintf(key, sizeof key, "%s%.0d", keyword, column);
    fits_read_key_str(alm->file, key, value, NULL, &status);
    words result;
    (void)snprintf(result.text, sizeof result.text, " %s ", status ? "" : value);
    for (char *c = result.text; *c; c++)
        *c = (char)(isalpha((unsigned char)*c) ? tolower((unsigned char)*c) : ' ');
    return result;
}

/* HEALPix's Fortran writes, for example, "ANALYSED a_lms (GRAD / ELECTRIC component)". */
static char component_named(const alm_file *alm)
{
    static const char *const names[][6] = {{" t ", " tlm ", " almt ", " temperature "},
                                           {" e ", " elm ", " alme ", " electric ", " grad"},
                                           {" b ", " blm ", " almb ", " magnetic ", " curl "}};
    const words name = words_of(alm, "EXTNAME", 0);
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

/* The first column that has just this name, or else the first with a word that starts so, as
 * "alm (imaginary)" has; 0 if there is none. */
static int column_named(const alm_file *alm, int count, const char *name)
{
    char whole[16], start[16];
    (void)snprintf(whole, sizeof whole, " %s ", name);
    (void)snprintf(start, sizeof start, " %s", name);
    int found = 0;
    for (int column = 1; column <= count; column++) {
        const words own = words_of(alm, "TTYPE", column);
        if (!strcmp(own.text, whole))
            return column;
        if (!found && strstr(own.text, start))
            found = column;
    }
    return found;
}

/* ---- Columns ---- */

typedef struct {
    int type; /* negative if the cells vary in length */
    LONGLONG repeat, width;
} column_form;

/* CFITSIO 4.2 crashes on an ASCII table unless it is asked for the width too. */
static column_form form_of(const alm_file *alm, int column)
{
    column_form form = {0};
    int status = 0;
    fits_get_coltypell(alm->file, column, &form.type, &form.repeat, &form.width, &status);
    return status ? (column_form){0} : form;
}

static bool is_integer(int type)
{
    return type == TBYTE || type == TSHORT || type == TLONG || type == TLONGLONG;
}

/* Whether the current table is one of alm. healpy takes the first three columns, whatever their
 * names. A HEALPix map starts with no integers, or with its PIXEL numbers. */
static bool find_columns(alm_table *table, const alm_file *alm)
{
    static const char *const names[ALM_COLUMNS] = {"index", "real", "imag"};
    int count = 0, status = 0, *columns = table->columns;
    fits_get_num_cols(alm->file, &count, &status);
    for (int i = 0; i < ALM_COLUMNS; i++) {
        columns[i] = column_named(alm, count, names[i]);
        table->columns_guessed |= !columns[i] || (i > 0 && columns[i] == columns[i - 1]);
    }
    if (!table->columns_guessed)
        return true;
    for (int i = 0; i < ALM_COLUMNS; i++)
        columns[i] = i + 1;
    return count >= ALM_COLUMNS && is_integer(form_of(alm, 1).type) &&
           !is_integer(form_of(alm, 2).type) && !column_named(alm, 1, "pixel");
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
    if (fits_get_acolparms(alm->file, column, name, &start, unit, form, &scale, &zero, null, shown,
                           &alm->status) ||
        fits_ascii_tform(form, &type, &width, &decimals, &alm->status))
        return;
    if (width < 1 || width > MAX_TEXT_WIDTH)
        alm->status = BAD_TFORM;
    for (LONGLONG row = 0; row < rows && !alm->status; row++) {
        char text[MAX_TEXT_WIDTH + 1] = "";
        fits_read_tblbytes(alm->file, row + 1, start, width, (unsigned char *)text, &alm->status);
        cells[row] = parse_cell(text, fields_trim(null), decimals) * scale + zero;
    }
}

/* Asked to look for nulls among floating-point values, CFITSIO would flush subnormal ones to 0. */
static void read_binary_column(double *cells, LONGLONG count, alm_file *alm, int column)
{
    int any_null = 0;
    const double null = is_integer(form_of(alm, column).type) ? NAN : 0;
    fits_read_col_dbl(alm->file, column, 1, 1, count, null, cells, &any_null, &alm->status);
}

/* The values in each column, whose cells may be vectors of one length. */
static bool count_values(LONGLONG *count, alm_file *alm, const alm_table *table, failure *error)
{
    const LONGLONG repeat = form_of(alm, table->columns[ALM_INDEX]).repeat;
    for (int i = 0; i < ALM_COLUMNS; i++) {
        const column_form form = form_of(alm, table->columns[i]);
        const bool numeric = is_integer(form.type) || form.type == TFLOAT || form.type == TDOUBLE;
        const char *fault = form.type < 0           ? "has cells of variable length"
                            : !numeric              ? "does not hold real numbers"
                            : form.repeat != repeat ? "has cells of another length than the index"
                                                    : NULL;
        if (fault)
            return FAIL_AT(error, alm->name, 0,
                           "extension %d: column %d %s; healpy.write_alm writes one number a cell",
                           table->extension, table->columns[i], fault);
    }
    LONGLONG rows = 0, end = 0;
    fits_get_num_rowsll(alm->file, &rows, &alm->status);
    fits_get_hduaddrll(alm->file, NULL, NULL, &end, &alm->status);
    if (!fits_ok(alm, error))
        return false;
    if (rows < 1 || repeat < 1 || rows > end / repeat || end > (LONGLONG)alm->size)
        return FAIL_AT(error, alm->name, 0, "the file is cut short, or its table is empty");
    *count = rows * repeat;
    return true;
}

bool alm_read_cells(double **cells, size_t *rows, alm_file *alm, const alm_table *table,
                    failure *error)
{
    int type = 0;
    LONGLONG count = 0;
    fits_movabs_hdu(alm->file, table->extension + 1, &type, &alm->status);
    if (!fits_ok(alm, error) || !count_values(&count, alm, table, error))
        return false;
    *rows = (size_t)count;
    *cells = memory_allocate(*rows, ALM_COLUMNS * sizeof(double), alm->name, error);
    for (size_t i = 0; *cells && i < ALM_COLUMNS; i++)
        (type == ASCII_TBL ? read_text_column : read_binary_column)(*cells + i * *rows, count, alm,
                                                                    table->columns[i]);
    return *cells && fits_ok(alm, error);
}

/* ---- The file ---- */

static bool read_bytes(alm_file *alm, input *source, failure *error)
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
    return !source->failed;
}

/* Images, and tables of other things, are passed over. */
static void list_tables(alm_file *alm)
{
    const LONGLONG size = (LONGLONG)alm->size;
    LONGLONG end = 0;
    bool other = false;
    for (int extension = 1, type = 0, status = 0;; extension++) {
        const LONGLONG before = end;
        if (fits_get_hduaddrll(alm->file, NULL, NULL, &end, &status) || end <= before ||
            end >= size || fits_movabs_hdu(alm->file, extension + 1, &type, &status))
            break;
        alm_table table = {extension, component_named(alm), .follows_other = other};
        if (type != IMAGE_HDU && find_columns(&table, alm))
            alm->tables[alm->count++] = table;
        else if (type != IMAGE_HDU)
            other = true;
    }
    alm->damaged_end = end <= 0 || end > size ||
                       !strncmp((const char *)alm->bytes + end, "XTENSION", strlen("XTENSION"));
}

bool alm_open(alm_file *alm, input *source, failure *error)
{
    *alm = (alm_file){.name = source->name};
    if (!read_bytes(alm, source, error) || !fits_check(alm->bytes, alm->size, alm->name, error))
        return false;
    fits_open_memfile(&alm->file, "alm", READONLY, &alm->bytes, &alm->size, 0, NULL, &alm->status);
    if (!fits_ok(alm, error))
        return false;
    int spin = 0, absent = 0;
    if (!fits_read_key(alm->file, TINT, "SPIN", &spin, NULL, &absent) && (spin == 2 || spin == -2))
        alm->spin = spin;
    alm->tables = memory_allocate(alm->size / FITS_BLOCK, sizeof *alm->tables, alm->name, error);
    if (!alm->tables)
        return false;
    list_tables(alm);
    return alm->count > 0 ||
           FAIL_AT(error, alm->name, 0, "%s",
                   alm->damaged_end
                       ? "the FITS file is damaged or cut short"
                       : "there is no table with the columns index, real and imag, as in healpy's "
                         "alm files; a HEALPix map needs healpy.map2alm first");
}

void alm_close(alm_file *alm)
{
    int ignored = 0;
    if (alm->file)
        fits_close_file(alm->file, &ignored);
    free(alm->tables);
    free(alm->bytes);
}
