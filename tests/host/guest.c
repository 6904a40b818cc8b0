#include "tests/host/guest.h"

#include <math.h>
#include <stdlib.h>

/* With the portable kernel, every DFT and convolution is FFTW's. */
bool guest_works(int lmax)
{
    const spinsht_options options = {sizeof options, SPINSHT_GRID_MWSS,
                                     .kernel = SPINSHT_KERNEL_PORTABLE, .threads = 1};
    const size_t n = (size_t)lmax + 1, points = (n + 1) * 2 * n;
    spinsht_complex *map = calloc(points + n * n, sizeof *map);
    if (!map)
        return false;
    spinsht_complex *flm = map + points;
    flm[2] = 1;
    spinsht_plan *plan = NULL;
    bool right = spinsht_plan_create(&plan, lmax, 0, &options) == SPINSHT_OK &&
                 spinsht_inverse(plan, map, flm) == SPINSHT_OK;
    for (size_t t = 0; right && t <= n; t++) {
        const double expected = sqrt(0.75 / M_PI) * cos(M_PI * (double)t / (double)n);
        right = cabs(map[t * 2 * n + 1] - expected) < 1e-14;
    }
    spinsht_plan_destroy(plan);
    free(map);
    return right;
}

bool guest_plans_many(void)
{
    for (int i = 0; i < 200; i++)
        if (!guest_works(1 + i % 40))
            return false;
    return true;
}
