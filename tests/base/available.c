/* Limits on memory, with control groups mocked in tests/base/cgroup. */
#include "base/available.h"
#include "tests/base/address_limit.h"

#include <spinsht.h>

#include <sys/resource.h>

#define MOCK SOURCE_DIR "/tests/base/cgroup"

TEST(the_tightest_control_group_counts)
{
    CHECK(cgroup_headroom(MOCK "/member-v2", MOCK) == 9000000 - 1000000, "the parent's limit");
    CHECK(cgroup_headroom(MOCK "/member-v1", MOCK) == 5000000 - 2000000, "version 1");
    CHECK(cgroup_headroom(MOCK "/member-v2", MOCK "/absent") == SIZE_MAX, "no mount");
    CHECK(cgroup_headroom(MOCK "/absent", MOCK) == SIZE_MAX, "no membership");
}

TEST(a_plan_beyond_the_ulimit_is_refused)
{
    skip_unless_addresses_can_be_limited();
    struct rlimit before;
    REQUIRE(getrlimit(RLIMIT_AS, &before) == 0);
    const struct rlimit tight = {1 << 20, before.rlim_max};
    REQUIRE(setrlimit(RLIMIT_AS, &tight) == 0);
    spinsht_plan *plan = NULL;
    const size_t available = spinsht_memory_available();
    const spinsht_status status = spinsht_plan_create(&plan, 500, 0, NULL);
    REQUIRE(setrlimit(RLIMIT_AS, &before) == 0);
    CHECK(available <= 1 << 20 && status == SPINSHT_ERR_MEMORY, "%zu bytes, status %d", available,
          status);
}
