#include "io/formats/matrix_market/matrix.h"

#include "io/text/header.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum {
    ROUNDED_DIGITS = 6, /* printf's %g */
    FEWEST_DOUBLE_DIGITS = 16,
    MOST_DOUBLE_DIGITS = 19 /* NumPy's %.18e */
};

bool mtx_create(mtx_matrix *a, size_t rows, size_t columns, bool is_complex, mpfr_prec_t precision,
                failure *error)
{
    *a = (mtx_matrix){.rows = rows, .columns = columns};
    if (columns > 0 && rows > SIZE_MAX / columns)
        return FAIL(error, "a matrix of %zu by %zu is too large", rows, columns);
    return numbers_create(&a->values, rows * columns, is_complex, precision, error);
}

void mtx_destroy(mtx_matrix *a)
{
    numbers_destroy(&a->values);
}

bool mtx_load(mtx_matrix *a, const char *path, mpfr_prec_t precision, failure *error)
{
    *a = (mtx_matrix){0};
    input source;
    if (!input_open(&source, path, error))
        return false;
    const bool ok = mtx_read(a, &source, precision, error);
    input_close(&source);
    return ok;
}

mpfr_prec_t mtx_source_precision(const mtx_matrix *a)
{
    if (a->sampled)
        return a->sample_precision;
    if (a->has_precision || a->digits < ROUNDED_DIGITS)
        return PRECISION_UNSET;
    if (a->digits >= FEWEST_DOUBLE_DIGITS && a->digits <= MOST_DOUBLE_DIGITS)
        return PRECISION_DOUBLE;
    return (mpfr_prec_t)ceil((double)a->digits * log2(10));
}

void mtx_begin(FILE *stream, const char *field, const char *title, const char *comments)
{
    (void)fprintf(stream,
                  "%%%%MatrixMarket matrix array %s general\n%% format: spinsht matrix %d\n"
                  "%% content: %s\n",
                  field, FORMAT_VERSION, title);
    for (const char *line = comments; *line;) {
        const size_t length = strcspn(line, "\n");
        (void)fprintf(stream, "%%%.*s\n", (int)length - 1, line + 1);
        line += length + 1;
    }
}

void mtx_size(FILE *stream, size_t rows, size_t columns)
{
    (void)fprintf(stream, "%zu %zu\n", rows, columns);
}

void mtx_write(FILE *stream, const mtx_matrix *a, const char *title, const char *comments)
{
    mtx_begin(stream, a->values.is_complex ? "complex" : "real", title, comments);
    (void)fprintf(stream, "%% precision: %s\n", precision_value(a->values.precision).text);
    mtx_size(stream, a->rows, a->columns);
    for (size_t i = 0; i < a->values.count && !ferror(stream); i++) {
        numbers_print(stream, &a->values, i, PART_RE);
        if (a->values.is_complex) {
            (void)fputc(' ', stream);
            numbers_print(stream, &a->values, i, PART_IM);
        }
        (void)fputc('\n', stream);
    }
}
