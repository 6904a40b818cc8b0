/* libFuzzer's entry. From an empty folder beside the sources, for the reader of maps:
 *
 *     ../configure CC=clang --disable-shared --enable-static --disable-openmp \
 *         CFLAGS='-g -O1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
 *     make mp/libmp.la CFLAGS=-O0        (instrumenting its unrolled kernels takes minutes)
 *     make tests/io/fuzzer && mkdir found
 *     READER=map tests/io/fuzzer -max_total_time=600 found ../tests/io/corpus/map
 *
 * Add each finding to that corpus, which `make check` replays with every choice of options. */
#include "tests/io/fuzz/fields.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const char *reader = getenv("READER");
    unsigned sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += bytes[i];
    if (!reader || fuzz_reader(reader, bytes, size, 0) == FUZZ_BROKEN ||
        fuzz_reader(reader, bytes, size, sum % FUZZ_CHOICES) == FUZZ_BROKEN)
        abort();
    return 0;
}
