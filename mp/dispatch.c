#include "config.h"

#include "mp/tuned.h"

enum {
    /* A column of IFMA's product of n digits sums 2n halves of 52 bits in a signed 64, so n < 1023.
     * Near there GMP's subquadratic products also catch up with AVX2's. */
    VECTOR_MAX_PRECISION = 50000
};

typedef struct {
    const kernel_class *kernel;
    const filter_class *filter;
} instruction_set;

/* The named set, or the best one for AUTO; nulls if this processor does not run it. */
static instruction_set find(spinsht_kernel wanted)
{
    const bool any = wanted == SPINSHT_KERNEL_AUTO;
#ifdef HAVE_IFMA
    if ((any || wanted == SPINSHT_KERNEL_AVX512) && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512cd") &&
        __builtin_cpu_supports("avx512ifma"))
        return (instruction_set){&spinsht_ifma_kernel, &spinsht_ifma_filter};
#endif
#ifdef HAVE_AVX2
    if ((any || wanted == SPINSHT_KERNEL_AVX2) && __builtin_cpu_supports("avx2") &&
        __builtin_cpu_supports("fma"))
        return (instruction_set){&spinsht_fma_kernel, &spinsht_fma_filter};
#endif
    if (any || wanted == SPINSHT_KERNEL_PORTABLE)
        return (instruction_set){&spinsht_limb_kernel, &spinsht_limb_filter};
    return (instruction_set){NULL, NULL};
}

const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision)
{
    if (precision <= VECTOR_MAX_PRECISION)
        return find(wanted).kernel;
    return wanted == SPINSHT_KERNEL_AUTO || wanted == SPINSHT_KERNEL_PORTABLE ? &spinsht_limb_kernel
                                                                              : NULL;
}

const filter_class *spinsht_mp_filter_for(spinsht_kernel kernel)
{
    return kernel == SPINSHT_KERNEL_REFERENCE ? &spinsht_reference_filter : find(kernel).filter;
}
