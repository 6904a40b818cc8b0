/* Fields to test with, their maps by direct summation, and errors in units of the last place. */
#ifndef SPINSHT_FIXTURE_H
#define SPINSHT_FIXTURE_H

#include "tests/core/subject.h"

/* Bits that the expected values have beyond PRECISION. */
enum {
    EXTRA_BITS = 40
};

/* These end the test if they fail. Arrays are freed with free(). */
real *new_reals(size_t count);
cplx *new_cplxs(size_t count);
cplx *random_cplxs(size_t count, uint64_t *seed);
cplx *random_flm(int lmax, int spin, uint64_t *seed);
sht_plan *new_plan(int lmax, int spin, const spinsht_options *options);

void make_real_field(cplx *flm, int lmax);
void real_from_text(real *z, const char *text);

static inline size_t map_count(const sht_plan *plan)
{
    return SPINSHT(plan_size)(plan);
}

/* The kernels that run here, the reference one first. Returns their number. */
size_t available_kernels(spinsht_kernel kernels[4]);

/* Checks that a kernel is among those, and that a plan which asks for it gets it. */
void check_kernel_is_tested(spinsht_kernel kernel);

/* The field on the grid that the options describe, from Wigner's explicit sum, at the coefficients'
 * precision. */
cplx *direct_map(const cplx *flm, int lmax, int spin, const spinsht_options *options, size_t ntheta,
                 size_t nphi);

/* max |got − expected| in units of the last place of the largest expected value. Infinite if
 * anything is not finite. */
double real_ulps(const real *got, const real *expected, size_t count);
double cplx_ulps(const cplx *got, const cplx *expected, size_t count);

#endif
