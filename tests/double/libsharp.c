#include "experiments/bench/baseline.h"
#include "tests/core/fixture.h"

static void check_against_libsharp(int lmax, int spin)
{
    uint64_t seed = 31;
    sht_plan *plan = new_plan(lmax, spin, NULL);
    cplx *flm = random_flm(lmax, spin, &seed), *map = new_cplxs(map_count(plan));
    if (spin == 0)
        make_real_field(flm, lmax);
    baseline *theirs = baseline_create(lmax, spin, flm);
    REQUIRE(theirs != NULL);
    baseline_synthesise(theirs);
    baseline_adjoint(theirs);

    REQUIRE((spin == 0 ? spinsht_inverse_real(plan, cplx_re(map), flm)
                       : spinsht_inverse(plan, map, flm)) == SPINSHT_OK);
    const double maps = baseline_map_difference(theirs, cplx_re(map));
    REQUIRE(spinsht_inverse(plan, map, flm) == SPINSHT_OK);
    REQUIRE(spinsht_inverse_adjoint(plan, flm, map) == SPINSHT_OK);
    const double adjoints = baseline_adjoint_difference(theirs, flm);
    CHECK(maps < 1e-12 && adjoints < 1e-12, "L %d, spin %d: %g and %g", lmax, spin, maps, adjoints);
    baseline_destroy(theirs);
    spinsht_plan_destroy(plan);
    free(flm);
    free(map);
}

TEST(maps_and_adjoints_agree_with_libsharp)
{
    for (int spin = 0; spin <= 2; spin += 2) {
        check_against_libsharp(5, spin);
        check_against_libsharp(64, spin);
        check_against_libsharp(131, spin);
    }
}
