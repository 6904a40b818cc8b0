/* Giving any bytes to the reader behind --resume, for libFuzzer and the replay of its corpus. */
#ifndef SPINSHT_TEST_RUNNER_FUZZ_H
#define SPINSHT_TEST_RUNNER_FUZZ_H

#include <stddef.h>

enum {
    RESUME_REFUSED = -1,
    RESUME_BROKEN = -2 /* refused without a message, or kept rows that do not read back */
};

typedef enum {
    RESUME_AS_SWEEP,  /* of sweep -L 2,4 -s 0,-1 -p double,64 --trials 2 */
    RESUME_AS_TARGET, /* of sweep -L 2,4 -s 0,-1 --target-error 1e-20 --trials 2 */
    RESUME_AS_COND,   /* of cond -L 2,3 -s 1 */
    RESUME_KINDS
} resume_kind;

/* The bytes may be CSV or JSON. Returns the rows that were kept, or one of the two outcomes above.
 */
int fuzz_resume(resume_kind kind, const void *bytes, size_t size);

#endif
