/* Each allocation of each reader fails in turn; the sanitizers see what is leaked or used. */
#include "tests/io/fuzz/fields.h"
#include "tests/support/test.h"

#include <stdio.h>

/* The linker's --wrap sends our calls here. The readers allocate with these two alone. */
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *block, size_t size) __asm__("__real_realloc");
void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *failing_realloc(void *block, size_t size) __asm__("__wrap_realloc");

static long countdown; /* the allocation that brings it to 0 fails */

void *failing_calloc(size_t count, size_t size)
{
    return --countdown == 0 ? NULL : real_calloc(count, size);
}

void *failing_realloc(void *block, size_t size)
{
    return --countdown == 0 ? NULL : real_realloc(block, size);
}

static void fail_each_allocation(const char *reader, const char *name)
{
    char path[4096], bytes[4096];
    (void)snprintf(path, sizeof path, SOURCE_DIR "/tests/io/corpus/%s/%s", reader, name);
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    (void)fclose(file);
    long failures = 0;
    for (bool reached = true; reached; failures += reached) {
        countdown = failures + 1;
        const fuzz_outcome result = fuzz_reader(reader, bytes, size, FUZZ_ONLY_READ);
        reached = countdown <= 0;
        countdown = 0;
        CHECK(result == (reached ? FUZZ_REFUSED : FUZZ_ACCEPTED), "%s, allocation %ld: outcome %d",
              name, failures + 1, result);
    }
    CHECK(failures >= 2, "%s allocates only %ld times", name, failures);
}

TEST(a_failed_allocation_is_an_error)
{
    fail_each_allocation("coefficients", "spreadsheet.csv");
    fail_each_allocation("map", "repeated.xyz");
    fail_each_allocation("shtools", "titled.sh");
    fail_each_allocation("icgem", "version1.gfc");
    fail_each_allocation("npy", "flat.npy");
    fail_each_allocation("points", "angles.csv");
    fail_each_allocation("spectrum", "short.csv");
}
