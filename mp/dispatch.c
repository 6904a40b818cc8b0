#include "config.h"

#include "mp/tuned.h"

#ifdef HAVE_IFMA
enum {
    /* A column of a product of n digits sums 2n halves of 52 bits in a signed 64, so n < 1023. */
    IFMA_MAX_PRECISION = 50000
};

static bool ifma_serves(long precision)
{
    return precision <= IFMA_MAX_PRECISION && __builtin_cpu_supports("avx512f") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512cd") &&
           __builtin_cpu_supports("avx512ifma");
}
#endif

const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision)
{
    const bool any = wanted == SPINSHT_KERNEL_AUTO;
#ifdef HAVE_IFMA
    if ((any || wanted == SPINSHT_KERNEL_AVX512) && ifma_serves(precision))
        return &spinsht_ifma_kernel;
#else
    (void)precision;
#endif
    return any || wanted == SPINSHT_KERNEL_PORTABLE ? &spinsht_limb_kernel : NULL;
}

const filter_class *spinsht_mp_filter_for(spinsht_kernel kernel)
{
#ifdef HAVE_IFMA
    if (kernel == SPINSHT_KERNEL_AVX512)
        return &spinsht_ifma_filter;
#endif
    return kernel == SPINSHT_KERNEL_REFERENCE ? &spinsht_reference_filter : &spinsht_limb_filter;
}
