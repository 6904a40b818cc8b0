/* The first half of the paper's forward transform, which `diagnose` examines on its own. */
#ifndef SPINSHT_TRANSFORM_H
#define SPINSHT_TRANSFORM_H

#include "core/plan.h"

#define transform_to_torus SPINSHT(transform_to_torus)

/* rows[(m + L)(L + 1) + r] = F(m,r)/c_m for m = −L..L and r = 0..L: the right-hand sides of
 * A_m f(·,m) = rows. */
spinsht_status transform_to_torus(const sht_plan *plan, cplx *rows, const cplx *map);

#endif
