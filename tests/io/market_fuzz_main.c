/* libFuzzer's entry for Matrix Market files. Configure as fuzz_main.c says, and then:
 *
 *     make tests/io/market-fuzzer && mkdir found
 *     tests/io/market-fuzzer -max_total_time=600 found ../tests/io/corpus/market */
#include "tests/io/market_fuzz.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (fuzz_market(bytes, size, PRECISION_DOUBLE) == FUZZ_BROKEN ||
        fuzz_market(bytes, size, 70) == FUZZ_BROKEN)
        abort();
    return 0;
}
