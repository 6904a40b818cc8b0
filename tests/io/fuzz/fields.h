/* Giving any bytes to one of our readers, for libFuzzer and for the replay of its corpus. */
#ifndef SPINSHT_TEST_FUZZ_H
#define SPINSHT_TEST_FUZZ_H

#include <stdbool.h>
#include <stddef.h>

enum {
    FUZZ_CHOICES = 256,
    FUZZ_ONLY_READ = FUZZ_CHOICES /* as 0, without writing back */
};

typedef enum {
    FUZZ_ACCEPTED,
    FUZZ_REFUSED,
    FUZZ_BROKEN /* refused without a message, or read as something that does not write back */
} fuzz_outcome;

/* `parser` names a folder of corpus/. `choice` picks the user's options; 0 gives just a norm. */
fuzz_outcome fuzz_reader(const char *parser, const void *bytes, size_t size, unsigned choice);

#endif
