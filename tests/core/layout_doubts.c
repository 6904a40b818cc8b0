#include "tests/support/test.h"

#include <spinsht.h>

#include <math.h>

static unsigned map_doubts(const double *map, size_t parts, spinsht_grid grid, size_t ntheta,
                           size_t nphi, double phi0)
{
    unsigned doubts = 0;
    REQUIRE(spinsht_map_doubts(&doubts, map, parts, grid, ntheta, nphi, phi0) == SPINSHT_OK);
    return doubts;
}

TEST(a_repeated_column_is_told_from_a_spike_and_from_symmetry)
{
    double ring[9];
    for (int p = 0; p < 9; p++)
        ring[p] = sin(2 * M_PI * p / 8);
    CHECK(map_doubts(ring, 1, SPINSHT_GRID_FEJER1, 1, 9, 0) == SPINSHT_DOUBT_REPEATED_COLUMN,
          "sin φ from 0 to 2π");
    for (int p = 0; p < 9; p++)
        ring[p] = cos(M_PI * (2 * p + 1) / 9);
    CHECK(!map_doubts(ring, 1, SPINSHT_GRID_MCEWEN, 1, 9, M_PI / 9), "cos φ about 0");
    for (size_t spike = 0; spike < 18; spike++) {
        double parts[18] = {0};
        parts[spike] = 1;
        CHECK(!map_doubts(parts, 2, SPINSHT_GRID_MW, 1, 9, 0), "a spike at %zu", spike);
    }
}

TEST(no_default_size_is_doubted_but_shtools_sizes_are_on_dh)
{
    static const double zeros[42 * 85];
    for (int lmax = 0; lmax <= 19; lmax++) {
        for (spinsht_grid grid = 0; spinsht_grid_name(grid); grid++) {
            size_t ntheta = 0, nphi = 0;
            REQUIRE(spinsht_grid_size(&ntheta, &nphi, grid, lmax) == SPINSHT_OK);
            CHECK(!map_doubts(zeros, 1, grid, ntheta, nphi, 0), "%d on grid %d", lmax, (int)grid);
        }
        const size_t n = 2 * (size_t)lmax + 2;
        for (size_t k = 0; k < 4; k++) {
            const size_t ntheta = n + k / 2, nphi = (1 + k % 2) * n + k / 2;
            CHECK(map_doubts(zeros, 1, SPINSHT_GRID_DH, ntheta, nphi, 0) ==
                          SPINSHT_DOUBT_SHTOOLS_GRID &&
                      !map_doubts(zeros, 1, SPINSHT_GRID_CC, ntheta, nphi, 0),
                  "%zu x %zu", ntheta, nphi);
        }
    }
    CHECK(map_doubts(zeros, 1, SPINSHT_GRID_CC, 100, 3, 0) == SPINSHT_DOUBT_TABLE, "a table");
}

static bool fits_healpy(const spinsht_complex *flm, size_t count)
{
    unsigned doubts = 0;
    REQUIRE(spinsht_coefficient_doubts(&doubts, flm, count) == SPINSHT_OK);
    return doubts == SPINSHT_DOUBT_HEALPY_ORDER;
}

/* healpy's lmax, and our L with as many coefficients. */
TEST(healpys_order_is_told_from_ours_where_the_counts_agree)
{
    static const size_t degrees[][2] = {{7, 5}, {48, 34}, {287, 203}};
    static spinsht_complex flm[204 * 204];
    uint64_t seed = 8;
    for (size_t k = 0; k < 3; k++) {
        const size_t count = (degrees[k][1] + 1) * (degrees[k][1] + 1);
        for (size_t i = 0; i < count; i++) {
            flm[i] = test_uniform(&seed);
            flm[i] += I * test_uniform(&seed);
        }
        CHECK(!fits_healpy(flm, count), "a complex field, L = %zu", degrees[k][1]);
        for (size_t l = 0; l <= degrees[k][0]; l++)
            flm[l] = creal(flm[l]);
        CHECK(fits_healpy(flm, count), "healpy's, lmax = %zu", degrees[k][0]);
        flm[0] = 1e9;
        CHECK(fits_healpy(flm, count) && !fits_healpy(flm, count - 1), "with a large mean");
        for (size_t l = 0; l <= degrees[k][1]; l++)
            for (size_t m = 0; m <= l; m++) {
                flm[l * l + l + m] = test_uniform(&seed);
                flm[l * l + l - m] = (m % 2 ? -1 : 1) * flm[l * l + l + m] + 1e-15 * I;
            }
        CHECK(!fits_healpy(flm, count), "a real field of cosines, L = %zu", degrees[k][1]);
    }
    CHECK(!fits_healpy(flm, 1) && fits_healpy(flm, 3), "degrees 0 and 1");
}
