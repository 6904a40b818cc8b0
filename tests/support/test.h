/* CUnit with self-registering tests: each source file is a suite.
 *
 *     TEST(zero_maps_to_zero)
 *     {
 *         REQUIRE(plan != NULL);
 *         CHECK(error < 1e-15, "L = %d: error %g", lmax, error);
 *     }
 *
 * A test program runs the tests whose file or name contains its argument, or all of them. */
#ifndef SPINSHT_TEST_H
#define SPINSHT_TEST_H

#include <CUnit/CUnit.h>

#include <stdbool.h>
#include <stdint.h>

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        test_register(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

/* Records a failure, described as by printf, and goes on. */
#define CHECK(condition, ...) test_check((condition), __FILE__, __LINE__, __VA_ARGS__)

/* Ends the test on failure. */
#define REQUIRE(condition) ((condition) ? (void)0 : test_abandon(__FILE__, __LINE__, #condition))

/* Ends the test, and counts it as skipped, unless this machine has what it needs. */
#define SKIP_UNLESS(condition, reason) ((condition) ? (void)0 : test_skip(reason))

void test_register(const char *file, const char *name, void (*run)(void));
__attribute__((format(printf, 4, 5))) void test_check(bool passed, const char *file, int line,
                                                      const char *format, ...);
_Noreturn void test_abandon(const char *file, int line, const char *condition);
_Noreturn void test_skip(const char *reason);

/* Pseudo-random numbers from a seed that the test owns: in [−1, 1), and in low..high. */
double test_uniform(uint64_t *seed);
int test_integer(uint64_t *seed, int low, int high);

#endif
