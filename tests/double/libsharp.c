#include "experiments/bench/baseline.h"
#include "tests/core/fixture.h"

static void check_against_libsharp(spinsht_grid grid, int lmax, int spin)
{
    uint64_t seed = 31;
    sht_plan *plan =
        new_plan(lmax, spin, &(spinsht_options){sizeof(spinsht_options), .grid = grid});
    cplx *flm = random_flm(lmax, spin, &seed), *map = new_cplxs(map_count(plan));
    if (spin == 0)
        make_real_field(flm, lmax);
    baseline *theirs = baseline_create(grid, lmax, spin, flm);
    REQUIRE(theirs != NULL);
    baseline_synthesise(theirs);
    baseline_adjoint(theirs);

    REQUIRE((spin == 0 ? spinsht_inverse_real(plan, cplx_re(map), flm)
                       : spinsht_inverse(plan, map, flm)) == SPINSHT_OK);
    const double maps = baseline_map_difference(theirs, cplx_re(map));
    REQUIRE(spinsht_inverse(plan, map, flm) == SPINSHT_OK);
    REQUIRE(spinsht_inverse_adjoint(plan, flm, map) == SPINSHT_OK);
    const double adjoints = baseline_adjoint_difference(theirs, flm);
    CHECK(maps < 1e-12 && adjoints < 1e-12, "%s, L %d, spin %d: %g and %g", spinsht_grid_name(grid),
          lmax, spin, maps, adjoints);
    baseline_destroy(theirs);
    spinsht_plan_destroy(plan);
    free(flm);
    free(map);
}

TEST(maps_and_adjoints_agree_with_libsharp)
{
    static const spinsht_grid grids[] = {SPINSHT_GRID_MCEWEN, SPINSHT_GRID_GL, SPINSHT_GRID_SHTOOLS,
                                         SPINSHT_GRID_HEALPIX};
    for (size_t g = 0; g < COUNT(grids); g++) {
        for (int spin = 0; spin <= 2; spin += 2) {
            check_against_libsharp(grids[g], 5, spin);
            check_against_libsharp(grids[g], 64, spin);
            check_against_libsharp(grids[g], 131, spin);
        }
    }
}
