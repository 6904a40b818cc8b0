#include "core/kernel.h"

const kernel_class *kernel_tuned(spinsht_kernel wanted, long precision)
{
    (void)precision;
    (void)wanted;
    return NULL;
}
