#include "config.h"

#include "double/steps/lanes.h"

fourier_steps steps_tuned(spinsht_kernel kernel)
{
#ifdef HAVE_AVX512
    if (kernel == SPINSHT_KERNEL_AVX512)
        return (fourier_steps){&avx512_torus, &avx512_columns};
#endif
#ifdef HAVE_AVX2
    if (kernel == SPINSHT_KERNEL_AVX2)
        return (fourier_steps){&avx2_torus, &avx2_columns};
#endif
    (void)kernel;
    return (fourier_steps){NULL, NULL};
}
