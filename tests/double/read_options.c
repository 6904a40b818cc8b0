#include "tests/core/fixture.h"

TEST(an_option_of_the_other_library_alone_is_refused)
{
    size_t bytes = 0;
    const spinsht_options options = {sizeof options, .mp_phi0 = &bytes};
    CHECK(spinsht_plan_memory(&bytes, 2, 0, &options) == SPINSHT_ERR_OPTIONS, "it was ignored");
}
