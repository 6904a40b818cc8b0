/* The core's headers serve one arithmetic at a time, so this is compiled once for each. */
#include "core/transform.h"

#include "experiments/diagnose/right_sides.h"

spinsht_status SPINSHT(right_sides_of)(void *sides, const void *plan, const void *map)
{
    return transform_to_torus(plan, sides, map);
}
