#include "base/threads.h"
#include "core/options.h"
#include "tests/base/address_limit.h"

#include <stdlib.h>
#include <sys/resource.h>

TEST(threads_whose_stacks_the_ulimit_forbids_are_not_started)
{
    skip_unless_addresses_can_be_limited();
    SKIP_UNLESS(threads_usable(2) == 2, "there is only one thread");
    struct rlimit before;
    REQUIRE(getrlimit(RLIMIT_AS, &before) == 0);
    const struct rlimit tight = {1 << 20, before.rlim_max};
    const spinsht_options wanted = {sizeof wanted, .threads = 500};
    spinsht_options resolved;
    REQUIRE(setrlimit(RLIMIT_AS, &tight) == 0);
    const spinsht_status status = options_resolve(&resolved, &wanted);
    REQUIRE(setrlimit(RLIMIT_AS, &before) == 0);
    CHECK(status == SPINSHT_OK && resolved.threads == 1, "%zu threads", resolved.threads);
}

/* The first seven are the examples of the OpenMP specification. */
TEST(stack_sizes_are_read_as_openmp_reads_them)
{
    static const struct {
        const char *text;
        size_t bytes;
    } cases[] = {{"2000500B", 2000500},
                 {"3000 k ", 3000 << 10},
                 {"10M", 10 << 20},
                 {" 10 M ", 10 << 20},
                 {"20 m ", 20 << 20},
                 {" 1G", 1 << 30},
                 {"20000", 20000 << 10},
                 {"\t+8g\n", (size_t)8 << 30},
                 {"010M", 10 << 20},
                 {"512MB", 512 << 20},
                 {"2T", (size_t)2 << 40},
                 {"99999999999G", SIZE_MAX},
                 {"", 0},
                 {"G", 0},
                 {"unlimited", 0},
                 {"1.5G", 0}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK(threads_parse_stack_size(cases[i].text) == cases[i].bytes, "'%s' is %zu bytes",
              cases[i].text, threads_parse_stack_size(cases[i].text));
}

static size_t threads_with(const char *variable, const char *size, rlim_t addresses)
{
    struct rlimit before;
    REQUIRE(getrlimit(RLIMIT_AS, &before) == 0 && setenv(variable, size, 1) == 0);
    REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){addresses, before.rlim_max}) == 0);
    const size_t threads = threads_usable(2);
    REQUIRE(setrlimit(RLIMIT_AS, &before) == 0 && unsetenv(variable) == 0);
    return threads;
}

TEST(larger_stacks_leave_room_for_fewer_threads)
{
    skip_unless_addresses_can_be_limited();
    static const char *const variables[] = {"OMP_STACKSIZE", "OMP_STACKSIZE_ALL", "GOMP_STACKSIZE",
                                            "KMP_STACKSIZE"};
    const rlim_t limit = 1000000 << 10;
    SKIP_UNLESS(threads_with(variables[0], "8M", limit) == 2,
                "no OpenMP, or no room for two threads in 1 GB of addresses");
    for (size_t i = 0; i < sizeof variables / sizeof *variables; i++) {
        CHECK(threads_with(variables[i], "1G", limit) == 1, "%s=1G", variables[i]);
        CHECK(threads_with(variables[i], "1048576", limit) == 1, "%s in KiB", variables[i]);
        CHECK(threads_with(variables[i], "1048576B", limit) == 2, "%s in bytes", variables[i]);
    }
}

TEST(a_stack_larger_than_the_machine_leaves_one_thread)
{
    struct rlimit now;
    REQUIRE(getrlimit(RLIMIT_AS, &now) == 0);
    SKIP_UNLESS(threads_usable(2) == 2, "there is only one thread");
    CHECK(threads_with("OMP_STACKSIZE", "100000000G", now.rlim_cur) == 1, "threads were started");
}
