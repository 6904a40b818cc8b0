/* Compiled over the double arith.h. */
#include "mp/api/exact_double.h"

#include "core/delta.h"
#include "mp/exact.h"

static void fill_row(const delta_source *delta, real *row, int lmax, int a, int b)
{
    (void)delta;
    /* Rounding to odd at two more bits, and then to nearest, is one rounding, subnormals too. */
    MPFR_DECL_INIT(value, DBL_MANT_DIG + 2);
    exact_walk w;
    for (exact_walk_init(&w, a, b); w.l <= lmax; exact_walk_step(&w)) {
        if (exact_walk_get(&w, value, MPFR_RNDZ) != 0 && mpfr_min_prec(value) < DBL_MANT_DIG + 2)
            (mpfr_signbit(value) ? mpfr_nextbelow : mpfr_nextabove)(value);
        row[w.l] = mpfr_get_d(value, MPFR_RNDN);
    }
    exact_walk_clear(&w);
}

spinsht_status exact_delta_in_double(spinsht_delta **delta, int lmax)
{
    static const delta_kind exact = {.row = fill_row};
    return delta_build(delta, &exact, lmax, DBL_MANT_DIG, PARALLEL_ALONE);
}
