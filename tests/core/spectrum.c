/* Cross-spectra, and the parts E and B of a field with spin. */
#include "tests/core/fixture.h"

/* ((1 + 2i)(3 − 4i) + 5i·1)/3 = (11 + 7i)/3 */
TEST(the_cross_spectrum_conjugates_the_second_field)
{
    cplx *a = new_cplxs(4), *b = new_cplxs(4), *cl = new_cplxs(2), *expected = new_cplxs(2);
    real_set_si(cplx_re(a + 1), 1);
    real_set_si(cplx_im(a + 1), 2);
    real_set_si(cplx_re(b + 1), 3);
    real_set_si(cplx_im(b + 1), 4);
    real_set_si(cplx_im(a + 3), 5);
    real_set_si(cplx_re(b + 3), 1);
    real_set_si(cplx_re(expected + 1), 11);
    real_set_si(cplx_im(expected + 1), 7);
    real_div_si(cplx_re(expected + 1), cplx_re(expected + 1), 3);
    real_div_si(cplx_im(expected + 1), cplx_im(expected + 1), 3);
    REQUIRE(SPINSHT(cross_spectrum)(cl, a, b, 1) == SPINSHT_OK);
    CHECK(cplx_ulps(cl, expected, 2) <= 1, "%g ulps", cplx_ulps(cl, expected, 2));
    free(a);
    free(b);
    free(cl);
    free(expected);
}

/* The conjugate of the map of −(E + iB) has the opposite spin, and the same E and B. */
TEST(e_and_b_are_those_of_the_field_and_of_its_conjugate)
{
    enum {
        LMAX = 4,
        SIZE = 25
    };
    uint64_t seed = 22;
    for (int spin = 1; spin <= 2; spin++) {
        cplx *e = random_flm(LMAX, spin, &seed), *b = random_flm(LMAX, spin, &seed);
        make_real_field(e, LMAX);
        make_real_field(b, LMAX);
        cplx *flm = new_cplxs(SIZE), *parts = new_cplxs(2 * (size_t)SIZE);
        for (size_t i = 0; i < SIZE; i++) {
            cplx_mul_i_power(flm + i, b + i, -1);
            cplx_sub(flm + i, flm + i, e + i);
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            REQUIRE(SPINSHT(split_eb)(parts, parts + SIZE, flm, LMAX, sign * spin) == SPINSHT_OK);
            CHECK(cplx_ulps(parts, e, SIZE) < 64 && cplx_ulps(parts + SIZE, b, SIZE) < 64,
                  "spin %d", sign * spin);
            sht_plan *own = new_plan(LMAX, sign * spin, NULL),
                     *other = new_plan(LMAX, -sign * spin, NULL);
            cplx *map = new_cplxs(map_count(own));
            REQUIRE(SPINSHT(inverse)(own, map, flm) == SPINSHT_OK);
            for (size_t i = 0; i < map_count(own); i++)
                cplx_conj(map + i, map + i);
            REQUIRE(SPINSHT(forward)(other, flm, map) == SPINSHT_OK);
            SPINSHT(plan_destroy)(own);
            SPINSHT(plan_destroy)(other);
            free(map);
        }
        CHECK(SPINSHT(split_eb)(parts, parts + SIZE, flm, LMAX, 0) == SPINSHT_ERR_SPIN, "spin 0");
        free(e);
        free(b);
        free(flm);
        free(parts);
    }
}
