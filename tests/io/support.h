/* Reading fields from strings. */
#ifndef SPINSHT_TEST_IO_SUPPORT_H
#define SPINSHT_TEST_IO_SUPPORT_H

#include "io/files.h"

/* The last read of a test, which the next one replaces. Its file is named "f". */
typedef struct {
    bool ok;
    coefficients flm;
    sphere_map map;
    failure error;
    char warning[ERROR_LENGTH]; /* the last one */
} outcome;

const outcome *read_bytes(file_content content, const void *bytes, size_t size,
                          const read_options *options);
const outcome *read_text(file_content content, const char *text, const read_options *options);

/* Whether the read failed with a message that holds `words`. */
bool refused(const outcome *result, const char *words);

/* NaN after a failure, or beyond the field. */
spinsht_complex flm_at(const outcome *result, int l, int m);
spinsht_complex sample_at(const outcome *result, size_t t, size_t p);

bool same_numbers(const numbers *a, const numbers *b);

#endif
