/* Earth's relief on the sphere, and its two extensions to the torus. */
#include "experiments/reproduce/figure.h"

#include "io/files.h"
#include "io/stream/shipped.h"

#include <math.h>

extern picture_script reproduce_earth_gp;

enum {
    EARTH_LMAX = 128
};

/* Past the south pole, ring t of the torus is ring 2L − t of the sphere. */
static void print_torus(FILE *table, const sphere_map *map)
{
    const size_t n = map->grid.nphi;
    (void)fputs("theta,phi,even,odd\n", table);
    for (size_t t = 0; t < n; t++) {
        const bool beyond = t >= map->grid.ntheta;
        for (size_t p = 0; p < n; p++) {
            const double height =
                numbers_get_double(&map->values, (beyond ? n - 1 - t : t) * n + p, PART_RE);
            (void)fprintf(table, "%.6f,%.6f,%.1f,%.1f\n", M_PI * (double)(2 * t + 1) / (double)n,
                          M_PI * (double)(2 * p + 1) / (double)n, height,
                          beyond ? -height : height);
        }
    }
}

static bool compute(figure_job *job, failure *error)
{
    read_options options = READ_OPTIONS_INIT;
    options.lmax = job->lmax < EARTH_LMAX ? job->lmax : EARTH_LMAX;
    options.precision = PRECISION_DOUBLE;
    coefficients flm = {0};
    sphere_map map = {0};
    const bool ok = coefficients_load(&flm, SHIPPED_EARTH, &options, error) &&
                    transform_inverse_once(&map, &flm, PRECISION_DOUBLE, &job->setup.engine, error);
    if (ok)
        print_torus(job->table, &map);
    picture_integer(&job->picture, "n", (long)map.grid.nphi);
    map_destroy(&map);
    coefficients_destroy(&flm);
    return ok;
}

const figure EARTH_FIGURE = {
    .name = "earth",
    .title = "From the sphere to the torus",
    .caption = "Earth's relief (NOAA's ETOPO60), and its even and odd extensions in colatitude to "
               "a period of 2&pi;; below, the same unrolled. Orders with even m + s use the first "
               "extension and the others the second.",
    .compute = compute,
    .script = reproduce_earth_gp,
};
