/* AddressSanitizer maps memory as it goes, and ends the process if a lowered limit forbids that. */
#ifndef SPINSHT_TEST_ADDRESS_LIMIT_H
#define SPINSHT_TEST_ADDRESS_LIMIT_H

#include "tests/support/test.h"

static inline void skip_unless_addresses_can_be_limited(void)
{
#if defined(__SANITIZE_ADDRESS__)
    test_skip("AddressSanitizer cannot run under a limit on addresses");
#elif defined(__has_feature)
    SKIP_UNLESS(!__has_feature(address_sanitizer),
                "AddressSanitizer cannot run under a limit on addresses");
#endif
}

#endif
