#include "tests/support/test.h"

TEST(maps_and_adjoints_agree_with_libsharp)
{
    test_skip("built without libsharp");
}
