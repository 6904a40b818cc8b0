#include "tests/support/test.h"

#include <spinsht.h>

#include <string.h>

TEST(every_status_has_its_own_message)
{
    for (int a = SPINSHT_OK; a <= SPINSHT_ERR_NOT_CONVERGED; a++)
        for (int b = a + 1; b <= SPINSHT_ERR_NOT_CONVERGED + 1; b++)
            CHECK(strcmp(spinsht_strerror((spinsht_status)a),
                         spinsht_strerror((spinsht_status)b)) != 0,
                  "statuses %d and %d", a, b);
}
