/* libFuzzer's entry for Matrix Market files. Configure as fields_main.c says, and then:
 *
 *     make tests/io/matrix-market-fuzzer && mkdir found
 *     tests/io/matrix-market-fuzzer -max_total_time=600 found ../tests/io/corpus/matrix_market */
#include "tests/io/fuzz/matrix_market.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (fuzz_matrix_market(bytes, size, PRECISION_DOUBLE) == FUZZ_BROKEN ||
        fuzz_matrix_market(bytes, size, 70) == FUZZ_BROKEN)
        abort();
    return 0;
}
