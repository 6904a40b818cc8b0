#include "tests/support/test.h"

#include <CUnit/Basic.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TESTS = 1024
};

static struct {
    const char *file;
    const char *name;
    void (*run)(void);
} tests[MAX_TESTS];
static size_t test_count;
static unsigned skipped;

void test_register(const char *file, const char *name, void (*run)(void))
{
    if (test_count == MAX_TESTS)
        abort();
    tests[test_count].file = file;
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

void test_check(bool passed, const char *file, int line, const char *format, ...)
{
    char message[1024] = "";
    if (!passed) {
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(message, sizeof message, format, arguments);
        va_end(arguments);
    }
    CU_assertImplementation(passed, (unsigned)line, message, file, "", CU_FALSE);
}

void test_abandon(const char *file, int line, const char *condition)
{
    CU_assertImplementation(CU_FALSE, (unsigned)line, condition, file, "", CU_TRUE);
    abort(); /* not reached: a fatal assertion jumps back to CUnit */
}

/* A test that has failed before it is skipped stays a failure. */
void test_skip(const char *reason)
{
    CU_pTest test = CU_get_current_test();
    bool failed = false;
    for (CU_pFailureRecord f = CU_get_failure_list(); f; f = f->pNext)
        failed = failed || f->pTest == test;
    skipped += !failed;
    printf("SKIPPED (%s) ", reason);
    longjmp(*test->pJumpBuf, 1);
}

/* Knuth's 64-bit linear congruential generator; only its high bits are used. */
double test_uniform(uint64_t *seed)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(*seed >> 11) * 0x1p-52 - 1;
}

int test_integer(uint64_t *seed, int low, int high)
{
    return low + (int)((test_uniform(seed) + 1) / 2 * (high - low + 1));
}

static bool add_test(size_t i)
{
    CU_pSuite suite = CU_get_suite(tests[i].file);
    if (!suite)
        suite = CU_add_suite(tests[i].file, NULL, NULL);
    return suite && CU_add_test(suite, tests[i].name, tests[i].run);
}

int main(int argc, char **argv)
{
    const char *wanted = argc > 1 ? argv[1] : "";
    if (CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    for (size_t i = 0; i < test_count; i++)
        if ((strstr(tests[i].file, wanted) || strstr(tests[i].name, wanted)) && !add_test(i))
            return EXIT_FAILURE;

    CU_basic_set_mode(CU_BRM_VERBOSE);
    CU_basic_run_tests();
    const unsigned run = CU_get_number_of_tests_run();
    const unsigned failed = CU_get_number_of_tests_failed();
    CU_cleanup_registry();
    printf("tests: %u passed, %u failed, %u skipped\n", run - failed - skipped, failed, skipped);
    return run > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
