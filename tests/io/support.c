#include "tests/io/support.h"

#include <math.h>
#include <string.h>

static outcome last;

static void keep_warning(const char *message)
{
    (void)snprintf(last.warning, sizeof last.warning, "%s", message);
}

const outcome *read_bytes(file_content content, const void *bytes, size_t size,
                          const read_options *options)
{
    coefficients_destroy(&last.flm);
    map_destroy(&last.map);
    last = (outcome){.error.warn = keep_warning};
    input source;
    last.ok = input_open_memory(&source, "f", bytes, size, &last.error) &&
              (content == HOLDS_MAP ? map_read(&last.map, &source, options, &last.error)
                                    : coefficients_read(&last.flm, &source, options, &last.error));
    input_close(&source);
    return &last;
}

const outcome *read_text(file_content content, const char *text, const read_options *options)
{
    return read_bytes(content, text, strlen(text), options);
}

bool refused(const outcome *result, const char *words)
{
    return !result->ok && strstr(result->error.message, words);
}

static spinsht_complex value_at(const numbers *values, size_t i)
{
    if (i >= values->count)
        return NAN;
    return numbers_get_double(values, i, PART_RE) + I * numbers_get_double(values, i, PART_IM);
}

spinsht_complex flm_at(const outcome *result, int l, int m)
{
    return value_at(&result->flm.values, coefficient_index(l, m));
}

spinsht_complex sample_at(const outcome *result, size_t t, size_t p)
{
    return value_at(&result->map.values, t * result->map.grid.nphi + p);
}

bool same_numbers(const numbers *a, const numbers *b)
{
    bool same = a->count == b->count && a->precision == b->precision;
    mpfr_t x, y;
    mpfr_inits2(precision_bits(a->precision), x, y, (mpfr_ptr)NULL);
    for (size_t i = 0; same && i < 2 * a->count; i++) {
        numbers_get(x, a, i / 2, (number_part)(i % 2));
        numbers_get(y, b, i / 2, (number_part)(i % 2));
        same = mpfr_number_p(x) && mpfr_equal_p(x, y);
    }
    mpfr_clears(x, y, (mpfr_ptr)NULL);
    return same;
}
