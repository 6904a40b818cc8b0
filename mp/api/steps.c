/* The tuned kernels bring their own filters (mp/filter.h), over which the core's steps run. */
#include "core/steps.h"

fourier_steps steps_tuned(spinsht_kernel kernel)
{
    (void)kernel;
    return (fourier_steps){0};
}
