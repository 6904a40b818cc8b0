/* Least squares, with all samples weighted alike. */
#ifndef SPINSHT_FIT_H
#define SPINSHT_FIT_H

#include "core/transform.h"

#define fit_run SPINSHT(fit_run)

/* From a map to coefficients, or with `adjoint` the conjugate transpose of that. `steps` and
 * `residual` may be NULL. */
spinsht_status fit_run(transform_call call, bool adjoint, size_t *steps, real *residual);

#endif
