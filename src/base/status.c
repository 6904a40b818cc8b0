#include "config.h"

#include <spinsht.h>

const char *spinsht_strerror(spinsht_status status)
{
    switch (status) {
    case SPINSHT_OK:
        return "success";
    case SPINSHT_ERR_ARGUMENT:
        return "an argument is null or out of range";
    case SPINSHT_ERR_LMAX:
        return "the largest degree must be from 0 to 100000";
    case SPINSHT_ERR_SPIN:
        return "the spin must not exceed the largest degree, and must be 0 for a real field";
    case SPINSHT_ERR_PRECISION:
        return "the precision must be from 2 to 1048576 bits";
    case SPINSHT_ERR_OPTIONS:
        return "the options are unknown or contradict each other";
    case SPINSHT_ERR_GRID:
        return "the grid is too coarse for the largest degree, or has a side above 1000000";
    case SPINSHT_ERR_UNSUPPORTED:
        return "this library or processor lacks that kernel or source of Wigner's functions";
    case SPINSHT_ERR_MEMORY:
        return "not enough memory";
    case SPINSHT_ERR_CANCELLED:
        return "cancelled";
    case SPINSHT_ERR_NOT_FINITE:
        return "the input is not finite, or the result overflowed";
    case SPINSHT_ERR_NOT_CONVERGED:
        return "least squares has not converged";
    }
    return "unknown status";
}

const char *spinsht_version(void)
{
    return PACKAGE_VERSION;
}
