#include "config.h"

#include "double/isa.h"

typedef struct {
    const kernel_class *kernel;
    const cyclic_class *cyclic;
} instruction_set;

/* The named set, or the best one for AUTO; nulls if this processor does not run it. */
static instruction_set find(spinsht_kernel wanted)
{
    const bool any = wanted == SPINSHT_KERNEL_AUTO;
#ifdef HAVE_AVX512
    if ((any || wanted == SPINSHT_KERNEL_AVX512) && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq"))
        return (instruction_set){&avx512_kernel, &avx512_cyclic};
#endif
#ifdef HAVE_AVX2
    if ((any || wanted == SPINSHT_KERNEL_AVX2) && __builtin_cpu_supports("avx2") &&
        __builtin_cpu_supports("fma"))
        return (instruction_set){&avx2_kernel, &avx2_cyclic};
#endif
    if (any || wanted == SPINSHT_KERNEL_PORTABLE)
        return (instruction_set){&portable_kernel, &cyclic_with_fftw};
    return (instruction_set){NULL, NULL};
}

const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision)
{
    (void)precision;
    return find(wanted).kernel;
}

const cyclic_class *isa_cyclic(spinsht_kernel kernel)
{
    return kernel == SPINSHT_KERNEL_REFERENCE ? &cyclic_with_fftw : find(kernel).cyclic;
}
