/* What lets one test source serve both arithmetics. tests/double and tests/mp each implement it. */
#ifndef SPINSHT_SUBJECT_H
#define SPINSHT_SUBJECT_H

#include "backend/cplx.h"
#include "backend/index.h"
#include "core/delta.h"
#include "core/plan.h"
#include "tests/support/test.h"

#include <mpc.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The precision that the tests run at. */
extern const long PRECISION;

spinsht_status subject_plan(sht_plan **plan, int lmax, int spin, const spinsht_options *options);
spinsht_status subject_memory(size_t *bytes, int lmax, int spin, const spinsht_options *options);

/* Also EXACT in double, as the program has it. */
spinsht_status subject_delta(delta_source **delta, int lmax, spinsht_wigner wigner);
void subject_use_delta(spinsht_options *options, const delta_source *delta);

spinsht_status subject_wigner_d(real *d, int lmax, int m, int n, const real *beta);
spinsht_status subject_rotate(cplx *rotated, const cplx *flm, int lmax, const real *euler,
                              const spinsht_options *options);

void real_from_mpfr(real *z, mpfr_srcptr x);
void real_to_mpfr(mpfr_ptr z, const real *x);

#endif
