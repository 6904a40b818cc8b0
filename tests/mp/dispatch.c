/* The other tests loop over the kernels that run here. These count each missing one as skipped, and
 * fail if the library withholds one that the processor could run. */
#include "config.h"

#include "tests/core/fixture.h"

TEST(the_portable_kernel_is_tested)
{
    check_kernel_is_tested(SPINSHT_KERNEL_PORTABLE);
}

TEST(the_avx2_kernel_is_tested)
{
#ifdef HAVE_AVX2
    SKIP_UNLESS(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"),
                "this processor lacks AVX2");
    check_kernel_is_tested(SPINSHT_KERNEL_AVX2);
#else
    test_skip("the compiler lacks AVX2");
#endif
}

TEST(the_avx512_kernel_is_tested)
{
#ifdef HAVE_IFMA
    SKIP_UNLESS(__builtin_cpu_supports("avx512ifma"), "this processor lacks AVX-512 IFMA");
    check_kernel_is_tested(SPINSHT_KERNEL_AVX512);
#else
    test_skip("the compiler lacks AVX-512 IFMA");
#endif
}
