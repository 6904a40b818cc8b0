/* The tests in this folder are programs that use FFTW, OpenMP or dlopen themselves, beside the
 * library. What they try affects the whole process, so each runs in a child of its own. */
#ifndef SPINSHT_TESTS_HOST_HOST_H
#define SPINSHT_TESTS_HOST_HOST_H

#include "tests/support/test.h"

#include <spinsht.h>

#include <fftw3.h>

/* The body returns whether all went well. A crash or a deadlock fails the test too. */
#define HOST_TEST(name)                                                                            \
    static bool name##_in_child(void);                                                             \
    TEST(name)                                                                                     \
    {                                                                                              \
        host_check(name##_in_child);                                                               \
    }                                                                                              \
    static bool name##_in_child(void)

void host_check(bool (*scenario)(void));

/* Plans, runs and destroys a DFT as the program's own. True if its result is right. */
bool host_dft_works(int length);

/* Runs each of `count` ≤ 8 functions on a thread of its own. True if all return true. */
bool host_run_together(bool (*const functions[])(void), size_t count);

/* Many DFTs of the program's own, one after another. */
bool host_plans_many(void);

#endif
