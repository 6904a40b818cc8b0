/* The grids do not depend on the arithmetic, so only the double program has these tests. */
#include "tests/core/subject.h"

#include <limits.h>
#include <string.h>

TEST(each_grid_has_the_name_that_files_and_flags_use)
{
    static const char *const names[] = {
        [SPINSHT_GRID_MCEWEN] = "mcewen",   [SPINSHT_GRID_MW] = "mw",
        [SPINSHT_GRID_MWSS] = "mwss",       [SPINSHT_GRID_DH] = "dh",
        [SPINSHT_GRID_CC] = "cc",           [SPINSHT_GRID_FEJER1] = "fejer1",
        [SPINSHT_GRID_GL] = "gl",           [SPINSHT_GRID_SHTOOLS] = "shtools",
        [SPINSHT_GRID_HEALPIX] = "healpix", [SPINSHT_GRID_RINGS] = "rings"};
    for (size_t i = 0; i < COUNT(names); i++) {
        const char *name = spinsht_grid_name((spinsht_grid)i);
        CHECK(name && strcmp(name, names[i]) == 0, "grid %zu is not %s", i, names[i]);
    }
}

TEST(the_names_end_where_the_grids_do)
{
    size_t ntheta = 0, nphi = 0;
    spinsht_grid grid = 0;
    for (; spinsht_grid_name(grid); grid++) {
        REQUIRE(spinsht_grid_size(&ntheta, &nphi, grid, 8) == SPINSHT_OK);
        CHECK(spinsht_grid_lmax(grid, ntheta, nphi) == 8, "%s", spinsht_grid_name(grid));
    }
    CHECK(spinsht_grid_size(&ntheta, &nphi, grid, 7) == SPINSHT_ERR_ARGUMENT, "a nameless grid");
    CHECK(!spinsht_grid_name((spinsht_grid)-1) && !spinsht_grid_name((spinsht_grid)INT_MAX),
          "a number far from the grids has a name");
}
