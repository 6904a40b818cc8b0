#include "config.h"

#include "double/steps/lanes.h"

fourier_steps steps_tuned(spinsht_kernel kernel)
{
#ifdef HAVE_AVX512
    if (kernel == SPINSHT_KERNEL_AVX512)
        return (fourier_steps){&avx512_torus, &avx512_columns, avx512_points};
#endif
#ifdef HAVE_AVX2
    if (kernel == SPINSHT_KERNEL_AVX2)
        return (fourier_steps){&avx2_torus, &avx2_columns, avx2_points};
#endif
    return (fourier_steps){.points = kernel == SPINSHT_KERNEL_PORTABLE ? portable_points : NULL};
}
