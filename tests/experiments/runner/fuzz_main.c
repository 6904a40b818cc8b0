/* libFuzzer's entry for the reader behind --resume. Configure as tests/io/fuzz/fields_main.c says,
 * then
 *
 *     make tests/experiments/fuzzer && mkdir found
 *     tests/experiments/fuzzer -max_total_time=600 found ../tests/experiments/runner/corpus
 *
 * Add each finding to that corpus and to the list in resume.c. */
#include "tests/experiments/runner/fuzz.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    for (resume_kind kind = 0; kind < RESUME_KINDS; kind++)
        if (fuzz_resume(kind, bytes, size) == RESUME_BROKEN)
            abort();
    return 0;
}
