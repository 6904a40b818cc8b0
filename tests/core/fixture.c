#include "tests/core/fixture.h"

#include "backend/arrays.h"
#include "tests/core/geometry.h"
#include "tests/support/oracle.h"

#include <math.h>

real *new_reals(size_t count)
{
    real *x = reals_create(count, PRECISION);
    REQUIRE(x != NULL);
    return x;
}

cplx *new_cplxs(size_t count)
{
    cplx *z = cplxs_create(count, PRECISION);
    REQUIRE(z != NULL);
    return z;
}

/* Dividing by an odd number fills every bit. */
cplx *random_cplxs(size_t count, uint64_t *seed)
{
    const int range = 1000003;
    cplx *z = new_cplxs(count);
    for (real *x = cplx_re(z); x < cplx_re(z) + 2 * count; x++) {
        real_set_si(x, test_integer(seed, -range, range));
        real_div_si(x, x, range);
    }
    return z;
}

cplx *random_flm(int lmax, int spin, uint64_t *seed)
{
    cplx *flm = random_cplxs(flm_count(lmax), seed);
    cplxs_zero(flm, (size_t)spin * (size_t)spin);
    return flm;
}

sht_plan *new_plan(int lmax, int spin, const spinsht_options *options)
{
    sht_plan *plan = NULL;
    REQUIRE(subject_plan(&plan, lmax, spin, options) == SPINSHT_OK);
    return plan;
}

void make_real_field(cplx *flm, int lmax)
{
    for (int l = 0; l <= lmax; l++) {
        real_set_si(cplx_im(flm + flm_index(l, 0)), 0);
        for (int m = 1; m <= l; m++)
            cplx_conj_alternate(flm + flm_index(l, -m), flm + flm_index(l, m), m);
    }
}

void real_from_text(real *z, const char *text)
{
    mpfr_t x;
    mpfr_init2(x, PRECISION);
    const int status = mpfr_set_str(x, text, 10, MPFR_RNDN);
    real_from_mpfr(z, x);
    mpfr_clear(x);
    REQUIRE(status == 0);
}

size_t available_kernels(spinsht_kernel kernels[4])
{
    size_t count = 0;
    kernels[count++] = SPINSHT_KERNEL_REFERENCE;
    for (spinsht_kernel k = SPINSHT_KERNEL_PORTABLE; k <= SPINSHT_KERNEL_AVX512; k++)
        if (kernel_tuned(k, PRECISION))
            kernels[count++] = k;
    return count;
}

void check_kernel_is_tested(spinsht_kernel kernel)
{
    spinsht_kernel kernels[4];
    bool listed = false;
    for (size_t k = available_kernels(kernels); k-- > 0;)
        listed = listed || kernels[k] == kernel;
    CHECK(listed, "kernel %d is left out of the tests", kernel);
    sht_plan *plan = new_plan(2, 0, &(spinsht_options){sizeof(spinsht_options), .kernel = kernel});
    CHECK(SPINSHT(plan_kernel)(plan) == kernel, "the plan has another kernel than %d", kernel);
    SPINSHT(plan_destroy)(plan);
}

/* phase = exp(i(phi0 + 2πp/length)) */
static void set_phase(mpc_ptr phase, mpfr_srcptr phi0, size_t p, size_t length)
{
    mpfr_ptr phi = mpc_imagref(phase);
    mpfr_const_pi(phi, MPFR_RNDN);
    mpfr_mul_ui(phi, phi, 2 * p, MPFR_RNDN);
    mpfr_div_ui(phi, phi, length, MPFR_RNDN);
    mpfr_add(phi, phi, phi0, MPFR_RNDN);
    mpfr_set_zero(mpc_realref(phase), 1);
    mpc_exp(phase, phase, MPC_RNDNN);
}

/* Σ_l f(l,m) sY_lm(θ,0) */
static void sum_order(mpc_ptr sum, const cplx *flm, int lmax, int spin, int m, mpfr_srcptr theta)
{
    mpfr_t y, part;
    mpfr_inits2(cplx_precision(flm) + EXTRA_BITS, y, part, NULL);
    mpc_set_ui(sum, 0, MPC_RNDNN);
    for (int l = lowest_degree(m, spin); l <= lmax; l++) {
        const cplx *f = flm + flm_index(l, m);
        if (real_sign(cplx_cre(f)) == 0 && real_sign(cplx_cim(f)) == 0)
            continue;
        oracle_harmonic(y, spin, l, m, theta);
        real_to_mpfr(part, cplx_cre(f));
        mpfr_fma(mpc_realref(sum), y, part, mpc_realref(sum), MPFR_RNDN);
        real_to_mpfr(part, cplx_cim(f));
        mpfr_fma(mpc_imagref(sum), y, part, mpc_imagref(sum), MPFR_RNDN);
    }
    mpfr_clears(y, part, NULL);
}

/* Σ_m orders[L + m] phase^m, by Horner's rule. */
static void sum_ring(cplx *value, mpc_srcptr orders, int lmax, mpc_ptr phase, mpc_ptr sum)
{
    mpc_set_ui(sum, 0, MPC_RNDNN);
    for (int i = 2 * lmax; i >= 0; i--) {
        mpc_mul(sum, sum, phase, MPC_RNDNN);
        mpc_add(sum, sum, orders + i, MPC_RNDNN);
    }
    mpc_pow_si(phase, phase, -lmax, MPC_RNDNN);
    mpc_mul(sum, sum, phase, MPC_RNDNN);
    real_from_mpfr(cplx_re(value), mpc_realref(sum));
    real_from_mpfr(cplx_im(value), mpc_imagref(sum));
}

cplx *direct_map(const cplx *flm, int lmax, int spin, const spinsht_options *options, size_t ntheta,
                 size_t nphi)
{
    const size_t count = 2 * (size_t)lmax + 4;
    cplx *map = cplxs_create(ntheta * nphi, cplx_precision(flm)), *next = map;
    mpc_ptr numbers = malloc(count * sizeof *numbers);
    REQUIRE(map && numbers);
    for (size_t i = 0; i < count; i++)
        mpc_init2(numbers + i, cplx_precision(flm) + EXTRA_BITS);
    mpc_ptr phase = numbers + 1, sum = numbers + 2, orders = numbers + 3;
    mpfr_ptr theta = mpc_realref(numbers), phi0 = mpc_imagref(numbers);

    for (size_t t = 0; t < ntheta; t++) {
        const size_t length = geometry_of_ring(theta, phi0, options, t, ntheta, nphi);
        for (int m = -lmax; m <= lmax; m++)
            sum_order(orders + lmax + m, flm, lmax, spin, m, theta);
        for (size_t p = 0; p < length; p++) {
            set_phase(phase, phi0, p, length);
            sum_ring(next++, orders, lmax, phase, sum);
        }
    }
    for (size_t i = 0; i < count; i++)
        mpc_clear(numbers + i);
    free(numbers);
    return map;
}

double real_ulps(const real *got, const real *expected, size_t count)
{
    if (!reals_are_finite(got, count) || !reals_are_finite(expected, count))
        return INFINITY;
    const real *largest = expected;
    for (size_t i = 0; i < count; i++)
        largest = real_cmp_abs(expected + i, largest) > 0 ? expected + i : largest;

    double worst = 0;
    mpfr_t a, b;
    mpfr_inits2(PRECISION + EXTRA_BITS, a, b, NULL);
    for (size_t i = 0; i < count; i++) {
        real_to_mpfr(a, got + i);
        real_to_mpfr(b, expected + i);
        mpfr_sub(a, a, b, MPFR_RNDN);
        mpfr_mul_2si(a, a, PRECISION - real_exponent(largest), MPFR_RNDN);
        worst = fmax(worst, fabs(mpfr_get_d(a, MPFR_RNDN)));
    }
    mpfr_clears(a, b, NULL);
    return worst;
}

double cplx_ulps(const cplx *got, const cplx *expected, size_t count)
{
    return real_ulps(cplx_cre(got), cplx_cre(expected), 2 * count);
}
