#include "tests/io/fuzz/matrix_market.h"

#include "io/formats/matrix_market/header.h"
#include "tests/io/support.h"

#include <stdlib.h>

/* A few bytes can ask for gigabytes, which would only slow the search. */
static bool is_too_large(input *source)
{
    failure error = {0};
    text_reader lines;
    mtx_header head;
    const bool large =
        text_open(&lines, source, &error) && mtx_read_header(&head, &lines, &error) &&
        (head.rows * head.columns > 2000 || head.meta.value[METADATA_PRECISION] > 1024);
    text_close(&lines);
    return large;
}

static bool writes_back(const mtx_matrix *a)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    mtx_write(stream, a, "a copy", "");
    (void)fclose(stream);
    failure error = {0};
    mtx_matrix again = {0};
    input source;
    const bool same = input_open_memory(&source, "copy", text, size, &error) &&
                      mtx_read(&again, &source, 2, &error) && again.rows == a->rows &&
                      same_numbers(&a->values, &again.values);
    input_close(&source);
    mtx_destroy(&again);
    free(text);
    return same;
}

fuzz_outcome fuzz_matrix_market(const void *bytes, size_t size, mpfr_prec_t precision)
{
    failure error = {0};
    input source;
    mtx_matrix a = {0};
    fuzz_outcome result = FUZZ_REFUSED;
    if (input_open_memory(&source, "matrix", bytes, size, &error) && !is_too_large(&source)) {
        if (mtx_read(&a, &source, precision, &error))
            result = numbers_finite(&a.values) && writes_back(&a) ? FUZZ_ACCEPTED : FUZZ_BROKEN;
        else if (!*error.message)
            result = FUZZ_BROKEN;
    }
    mtx_destroy(&a);
    input_close(&source);
    return result;
}
