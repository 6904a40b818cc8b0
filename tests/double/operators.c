/* The fast operators at sizes that only double makes quick. */
#include "base/memory.h"
#include "tests/core/fixture.h"

/* One degree's quarter turn of a single order is a column of Δ, which wigner_d has at π/2. */
TEST(a_quarter_turn_is_right_past_the_underflow)
{
    enum {
        L = 2301,
        M = 1500
    };
    cplx *in = new_cplxs(L + 1), *sums = new_cplxs(2 * L + 2);
    real *d = new_reals(L + 1);
    in[M] = 1 + 2 * I;
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        const turn_class *turn = kernel_tuned(kernels[k], PRECISION)->turn;
        void *tables = turn->create(L, PRECISION);
        void *scratch = memory_create(turn->scratch_bytes(L, PRECISION));
        REQUIRE(tables && scratch);
        turn->apply(tables, scratch, L, 0, sums, in);
        turn->apply(tables, scratch, L, 1, sums, in);
        for (int r = 0; r <= L; r += 13) {
            REQUIRE(spinsht_wigner_d(d, L, r, M, M_PI / 2) == SPINSHT_OK);
            CHECK(cabs(sums[2 * r + 1] - in[M] * d[L]) < 5e-14 && sums[2 * r] == 0,
                  "kernel %d, row %d: %g", kernels[k], r, cabs(sums[2 * r + 1] - in[M] * d[L]));
        }
        turn->destroy(tables);
        free(scratch);
    }
    free(in);
    free(sums);
    free(d);
}

/* The first points are those that are compared: poles, seams and angles far out of range. */
static void check_many_points(int lmax, int spin, size_t count, uint64_t *seed)
{
    enum {
        COMPARED = 24
    };
    static const double special[][2] = {{0, 0},       {M_PI, 1},   {1e-9, 2 * M_PI}, {3.14, -1e-17},
                                        {-0.7, M_PI}, {5, -100.5}, {1e9, 1e300},     {M_PI / 2, 0}};
    cplx *flm = random_flm(lmax, spin, seed), *random = random_cplxs(count, seed);
    cplx *got = new_cplxs(2 * count), expected[COMPARED];
    real *theta = new_reals(2 * count), *phi = theta + count;
    for (size_t i = 0; i < count; i++) {
        theta[i] = i < COUNT(special) ? special[i][0] : acos(creal(random[i]));
        phi[i] = i < COUNT(special) ? special[i][1] : 7 * cimag(random[i]);
    }
    REQUIRE(spinsht_eval(expected, flm, lmax, spin, theta, phi, COMPARED, NULL) == SPINSHT_OK);
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 1;) {
        spinsht_options o = {sizeof o, .kernel = kernels[k]};
        for (o.threads = 1; o.threads <= 2; o.threads++)
            REQUIRE(spinsht_eval(got + (o.threads - 1) * count, flm, lmax, spin, theta, phi, count,
                                 &o) == SPINSHT_OK);
        const double ulps = cplx_ulps(got, expected, COMPARED);
        CHECK(ulps > 0 && ulps < 400, "kernel %d, L %d, spin %d: %g ulps", kernels[k], lmax, spin,
              ulps);
        CHECK(cplx_ulps(got, got + count, count) == 0, "the threads matter");
    }
    free(flm);
    free(random);
    free(got);
    free(theta);
}

TEST(many_points_agree_with_the_direct_sum)
{
    uint64_t seed = 10;
    check_many_points(7, -7, 65000, &seed);
    check_many_points(16, 0, 14000, &seed);
    check_many_points(33, 1, 5000, &seed);
    check_many_points(80, 2, 700, &seed);
    check_many_points(96, -45, 500, &seed);
}
