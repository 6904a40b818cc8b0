#include "tests/support/test.h"

TEST(ball_arithmetic)
{
    test_skip("no Arb");
}
