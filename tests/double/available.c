/* Limits on memory, with control groups mocked in tests/double/cgroup. */
#include "base/available.h"
#include "core/options.h"
#include "tests/core/fixture.h"

#include <string.h>
#include <sys/resource.h>

#define MOCK SOURCE_DIR "/tests/double/cgroup"

TEST(the_tightest_control_group_counts)
{
    CHECK(cgroup_headroom(MOCK "/member-v2", MOCK) == 9000000 - 1000000, "the parent's limit");
    CHECK(cgroup_headroom(MOCK "/member-v1", MOCK) == 5000000 - 2000000, "version 1");
    CHECK(cgroup_headroom(MOCK "/member-v2", MOCK "/absent") == SIZE_MAX, "no mount");
    CHECK(cgroup_headroom(MOCK "/absent", MOCK) == SIZE_MAX, "no membership");
}

TEST(a_plan_beyond_the_ulimit_is_refused)
{
    struct rlimit before;
    REQUIRE(getrlimit(RLIMIT_AS, &before) == 0);
    const struct rlimit tight = {1 << 20, before.rlim_max};
    REQUIRE(setrlimit(RLIMIT_AS, &tight) == 0);
    sht_plan *plan = NULL;
    const size_t available = spinsht_memory_available();
    const spinsht_status status = spinsht_plan_create(&plan, 500, 0, NULL);
    REQUIRE(setrlimit(RLIMIT_AS, &before) == 0);
    CHECK(available <= 1 << 20 && status == SPINSHT_ERR_MEMORY, "%zu bytes, status %d", available,
          status);
}

TEST(threads_whose_stacks_the_ulimit_forbids_are_not_started)
{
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

TEST(an_option_of_the_other_library_alone_is_refused)
{
    size_t bytes = 0;
    const spinsht_options options = {sizeof options, .mp_phi0 = &bytes};
    CHECK(spinsht_plan_memory(&bytes, 2, 0, &options) == SPINSHT_ERR_OPTIONS, "it was ignored");
}

TEST(every_status_has_its_own_message)
{
    for (int a = SPINSHT_OK; a <= SPINSHT_ERR_NOT_FINITE; a++)
        for (int b = a + 1; b <= SPINSHT_ERR_NOT_FINITE + 1; b++)
            CHECK(strcmp(spinsht_strerror((spinsht_status)a),
                         spinsht_strerror((spinsht_status)b)) != 0,
                  "statuses %d and %d", a, b);
}
