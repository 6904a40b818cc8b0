#include "tests/core/fixture.h"

TEST(a_new_array_holds_zeros_of_its_precision)
{
    for (long precision = 2; precision < 3000; precision *= 9) {
        mpc_ptr z = spinsht_mp_array_create(7, precision);
        mpfr_ptr x = spinsht_mp_real_array_create(7, precision);
        REQUIRE(z != NULL && x != NULL);
        for (size_t i = 0; i < 7; i++) {
            CHECK(mpc_get_prec(z + i) == precision && mpc_cmp_si(z + i, 0) == 0, "z[%zu]", i);
            CHECK(real_precision(x + i) == precision && mpfr_zero_p(x + i), "x[%zu]", i);
        }
        spinsht_mp_array_destroy(z, 7);
        spinsht_mp_real_array_destroy(x, 7);
    }
}

TEST(elements_can_be_swapped_out_and_resized)
{
    mpc_ptr z = spinsht_mp_array_create(2, 10);
    REQUIRE(z != NULL);
    mpc_t own;
    mpc_init2(own, 500);
    mpc_set_si(own, 3, MPC_RNDNN);
    mpc_swap(own, z);
    mpc_clear(own);
    mpc_set_prec(z + 1, 9000);
    mpc_sqr(z + 1, z, MPC_RNDNN);
    CHECK(mpc_get_prec(z) == 500 && mpc_cmp_si(z + 1, 9) == 0, "the square is not 9");
    spinsht_mp_array_destroy(z, 2);
}

TEST(an_empty_array_is_not_a_failure)
{
    mpc_ptr z = spinsht_mp_array_create(0, 53);
    CHECK(z != NULL, "no array");
    spinsht_mp_array_destroy(z, 0);
    spinsht_mp_array_destroy(NULL, 5);
}

TEST(impossible_arrays_are_refused)
{
    static const struct {
        size_t count;
        long precision;
    } cases[] = {{1, 1},
                 {1, -5},
                 {1, SPINSHT_MAX_PRECISION + 1},
                 {SIZE_MAX, 53},
                 {SIZE_MAX / 2 + 2, 53},
                 {SIZE_MAX / 32 + 2, 53},
                 {(size_t)1 << 32, SPINSHT_MAX_PRECISION}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        CHECK(!spinsht_mp_array_create(cases[i].count, cases[i].precision), "case %zu", i);
        CHECK(!spinsht_mp_real_array_create(cases[i].count, cases[i].precision), "case %zu", i);
    }
}
