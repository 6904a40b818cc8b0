#include "io/formats/fits/file.h"

#include "base/allocate.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

bool fits_input_ok(const fits_input *in, failure *error)
{
    char cause[FLEN_STATUS] = "";
    fits_get_errstatus(in->status, cause);
    return !in->status ||
           FAIL_AT(error, in->name, 0, "the FITS file is damaged or cut short: %s", cause);
}

fits_words fits_words_of(const fits_input *in, const char *keyword, int column)
{
    char key[FLEN_KEYWORD], value[FLEN_VALUE] = "";
    int status = 0;
    (void)snprintf(key, sizeof key, "%s%.0d", keyword, column);
    fits_read_key_str(in->file, key, value, NULL, &status);
    fits_words result;
    (void)snprintf(result.text, sizeof result.text, " %s ", status ? "" : value);
    for (char *c = result.text; *c; c++)
        *c = (char)(isalpha((unsigned char)*c) ? tolower((unsigned char)*c) : ' ');
    return result;
}

int fits_column_named(const fits_input *in, int count, const char *name)
{
    char whole[16], start[16];
    (void)snprintf(whole, sizeof whole, " %s ", name);
    (void)snprintf(start, sizeof start, " %s", name);
    int found = 0;
    for (int column = 1; column <= count; column++) {
        const fits_words own = fits_words_of(in, "TTYPE", column);
        if (!strcmp(own.text, whole))
            return column;
        if (!found && strstr(own.text, start))
            found = column;
    }
    return found;
}

/* CFITSIO 4.2 crashes on an ASCII table unless it is asked for the width too. */
fits_form fits_form_of(const fits_input *in, int column)
{
    fits_form form = {0};
    int status = 0;
    fits_get_coltypell(in->file, column, &form.type, &form.repeat, &form.width, &status);
    return status ? (fits_form){0} : form;
}

static bool read_bytes(fits_input *in, input *source, failure *error)
{
    input_rewind(source);
    for (size_t capacity = 0; in->size == capacity;) {
        capacity = 2 * capacity + (size_t)16 * FITS_BLOCK;
        char *bytes = memory_resize(in->bytes, capacity + FITS_BLOCK, 1, in->name, error);
        if (!bytes)
            return false;
        in->bytes = bytes;
        in->size += input_read(bytes + in->size, capacity - in->size, source, error);
        memset(bytes + in->size, 0, FITS_BLOCK);
    }
    return !source->failed;
}

bool fits_input_open(fits_input *in, input *source, failure *error)
{
    *in = (fits_input){.name = source->name};
    if (!read_bytes(in, source, error) || !fits_check(in->bytes, in->size, in->name, error))
        return false;
    fits_open_memfile(&in->file, "input", READONLY, &in->bytes, &in->size, 0, NULL, &in->status);
    return fits_input_ok(in, error);
}

void fits_input_close(fits_input *in)
{
    int ignored = 0;
    if (in->file)
        fits_close_file(in->file, &ignored);
    free(in->bytes);
}

bool fits_count_values(LONGLONG *count, fits_input *in, LONGLONG repeat, failure *error)
{
    LONGLONG rows = 0, end = 0;
    fits_get_num_rowsll(in->file, &rows, &in->status);
    fits_get_hduaddrll(in->file, NULL, NULL, &end, &in->status);
    if (!fits_input_ok(in, error))
        return false;
    if (rows < 1 || repeat < 1 || rows > end / repeat || end > (LONGLONG)in->size)
        return FAIL_AT(error, in->name, 0, "the file is cut short, or its table is empty");
    *count = rows * repeat;
    return true;
}

/* Asked to look for nulls among floating-point values, CFITSIO would flush subnormal ones to 0. */
void fits_read_values(double *values, fits_input *in, int column, LONGLONG first, LONGLONG count)
{
    const fits_form form = fits_form_of(in, column);
    const LONGLONG repeat = form.repeat > 0 ? form.repeat : 1;
    int any_null = 0;
    fits_read_col_dbl(in->file, column, first / repeat + 1, first % repeat + 1, count,
                      fits_is_integer(form.type) ? NAN : 0, values, &any_null, &in->status);
}

bool fits_output(FILE *stream, size_t size, int spin, fits_extensions *add, const void *context,
                 failure *error)
{
    void *bytes = memory_allocate(size, 1, "the FITS file", error);
    if (!bytes)
        return false;
    fitsfile *file = NULL;
    int status = 0;
    LONGLONG end = 0;
    if (!fits_create_memfile(&file, &bytes, &size, 0, NULL, &status)) {
        fits_create_img(file, BYTE_IMG, 0, NULL, &status);
        fits_write_key_lng(file, "SPIN", spin, "spin of the field", &status);
        add(file, context, &status);
        fits_get_hduaddrll(file, NULL, NULL, &end, &status);
        fits_close_file(file, &status);
    }
    char cause[FLEN_STATUS] = "";
    fits_get_errstatus(status, cause);
    if (!status)
        (void)fwrite(bytes, 1, (size_t)end, stream);
    free(bytes);
    return !status || FAIL(error, "cannot make the FITS file: %s", cause);
}
