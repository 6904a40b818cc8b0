/* The other grids beside `cc`, one thread each. */
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"
#include "experiments/bench/trial.h"

#include <stdio.h>

static void race(int lmax, int spin, spinsht_grid grid, spinsht_options options)
{
    trial cc = trial_create((trial){lmax, spin, spin == 0, .options = options});
    trial t = trial_create((trial){lmax, spin, spin == 0, .options.grid = grid});
    contestant c[] = {{.run = trial_inverse, &t},
                      {.run = trial_forward, &t},
                      {.run = trial_inverse, &cc},
                      {.run = trial_forward, &cc}};
    bench_race(c, 4, 1);
    const double error = trial_error(&t);
    printf("| %d | %s | %s | %.3g | %.3g | **%.2f** | %.3g | %.1e |\n", lmax, trial_name(&t),
           spinsht_grid_name(grid), 1e3 * c[0].seconds, 1e3 * c[1].seconds,
           (c[0].seconds + c[1].seconds) / (c[2].seconds + c[3].seconds),
           1e3 * bench_time(trial_plan, &t), error);
    bench_require(error < 1e-15 * (lmax + 10), "the round trip's error is above 1e-15 L");
    trial_destroy(&t);
    trial_destroy(&cc);
}

void bench_grids(int lmax, spinsht_options options)
{
    for (spinsht_grid grid = SPINSHT_GRID_GL; grid <= SPINSHT_GRID_HEALPIX; grid++)
        race(lmax, 0, grid, options);
    race(lmax, 2, SPINSHT_GRID_GL, options);
}
