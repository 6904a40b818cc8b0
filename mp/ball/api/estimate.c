#include "mp/ball/api/estimate.h"

#include "mp/condition/refine.h"

spinsht_status estimate_extremes(mpfr_ptr high, mpfr_ptr low, mpfr_ptr entries, size_t columns,
                                 size_t above, progress_range progress)
{
    return refine_extremes(high, low, &(trapezoid){entries, columns, above, 0}, progress);
}
