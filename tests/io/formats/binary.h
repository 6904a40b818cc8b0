/* Reading the binary files of tests/io/corpus. */
#ifndef SPINSHT_TEST_IO_BINARY_H
#define SPINSHT_TEST_IO_BINARY_H

#include "tests/io/support.h"

enum {
    BINARY_CAPACITY = 1 << 15
};

/* Puts a file, such as "npy/flat.npy", into `bytes`, and returns its size. */
size_t binary_load(char bytes[BINARY_CAPACITY], const char *name);

const outcome *binary_read(file_content content, const char *name, int spin);

#endif
