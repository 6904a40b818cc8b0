/* Beside libsharp, one thread each. */
#include "backend/index.h"
#include "experiments/bench/baseline.h"
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"
#include "experiments/bench/trial.h"

#include <math.h>
#include <stdio.h>

#ifdef _OPENMP
#include <omp.h>
#endif

/* libsharp's Yt has no weights, so its counterpart is the inverse's adjoint. */
static double adjoint_difference(const trial *t, const baseline *b)
{
    const size_t points = spinsht_plan_size(t->plan);
    spinsht_complex *map = malloc(points * sizeof *map);
    bench_require(map != NULL, "not enough memory");
    for (size_t i = 0; i < points; i++)
        map[i] = t->is_real ? t->map[i] : ((const spinsht_complex *)t->map)[i];
    bench_require(spinsht_inverse_adjoint(t->plan, t->back, map) == SPINSHT_OK,
                  "the adjoint failed");
    free(map);
    return baseline_adjoint_difference(b, t->back);
}

/* HEALPix has no quadrature, so there only the inverses race. */
static void race(int lmax, int spin, spinsht_options options)
{
    trial t = trial_create((trial){lmax, spin, spin == 0, .options = options});
    baseline *b = baseline_create(options.grid, lmax, spin, t.flm);
    bench_require(b != NULL, "not enough memory");
    const bool both = options.grid != SPINSHT_GRID_HEALPIX;
    contestant c[] = {{.run = trial_inverse, &t},
                      {.run = baseline_synthesise, b},
                      {.run = trial_forward, &t},
                      {.run = baseline_adjoint, b}};
    bench_race(c, both ? 4 : 2, 1);

    const double map = baseline_map_difference(b, t.map);
    printf("| %d | %s | %.3g | %.3g | **%.2f** | ", lmax, trial_name(&t), 1e3 * c[0].seconds,
           1e3 * c[1].seconds, c[1].seconds / c[0].seconds);
    if (both) {
        printf("%.3g | %.3g | **%.2f** | %.0e | %.1e |\n", 1e3 * c[2].seconds, 1e3 * c[3].seconds,
               c[3].seconds / c[2].seconds, map, trial_error(&t));
        bench_require(trial_error(&t) < 1e-15 * lmax, "the round trip's error is above 1e-15 L");
    } else {
        printf("| | | %.0e | |\n", map);
        baseline_adjoint(b);
    }
    /* libsharp's recurrence loses about L² ulps near the poles. */
    const double agreement = 1e-15 * (lmax + 10) * (lmax + 10);
    bench_require(map < agreement && adjoint_difference(&t, b) < agreement, "libsharp disagrees");
    baseline_destroy(b);
    trial_destroy(&t);
}

void bench_libsharp(int lmax, spinsht_options options)
{
#ifdef _OPENMP
    omp_set_num_threads(1); /* libsharp's; ours are in the plan */
#endif
    race(lmax, 0, options);
    race(lmax, 2, options);
}
