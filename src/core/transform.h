/* The transforms that take one pass. forward.c chooses among them, and fit.c iterates with them. */
#ifndef SPINSHT_TRANSFORM_H
#define SPINSHT_TRANSFORM_H

#include "core/plan.h"

#define transform_check SPINSHT(transform_check)
#define transform_run SPINSHT(transform_run)
#define transform_filtered SPINSHT(transform_filtered)
#define transform_to_torus SPINSHT(transform_to_torus)

typedef enum {
    TRANSFORM_INVERSE,
    TRANSFORM_INVERSE_ADJOINT,
    TRANSFORM_QUADRATURE, /* on a grid with weights */
    TRANSFORM_QUADRATURE_ADJOINT,
    TRANSFORM_TRIANGULAR, /* on a grid that covers the torus */
    TRANSFORM_ROWS        /* its first half */
} transform_kind;

typedef struct {
    const sht_plan *plan;
    int signs; /* 1 if the map is of reals, else 2 */
    void *out;
    const void *in;
    double from, to; /* the part of the progress that the call stands for */
} transform_call;

/* Whether a caller's arguments can be used. Running checks this too. */
spinsht_status transform_check(transform_call call);
spinsht_status transform_run(transform_kind kind, transform_call call);

/* The inverse transform, with F(m,r) multiplied by filter[|m|] filter[|r|]. */
spinsht_status transform_filtered(transform_call call, const real *filter);

/* rows[(m + L)(L + 1) + r] = F(m,r)/c_m for m = −L..L and r = 0..L: the right-hand sides of
 * A_m f(·,m) = rows. */
spinsht_status transform_to_torus(const sht_plan *plan, cplx *rows, const cplx *map);

#endif
