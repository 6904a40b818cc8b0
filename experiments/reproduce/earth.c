/* Earth's relief on the sphere, and its two extensions to the torus. */
#include "experiments/reproduce/figure.h"

#include "io/files.h"
#include "io/stream/shipped.h"

#include <math.h>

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
    (void)snprintf(job->variables, sizeof job->variables, "n = %zu\n", map.grid.nphi);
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
    .width = 1320,
    .height = 800,
    .script =
        "array even[n*n]\n"
        "array odd[n*n]\n"
        "stats data using (i = int($0) + 1, even[i] = column('even')/1000, "
        "odd[i] = column('odd')/1000, i) nooutput\n"
        "at(theta, phi) = int(theta/(2*pi)*n + 1e-6) % n * n + int(phi/(2*pi)*n + 1e-6) % n + 1\n"
        "left(k) = 0.065 + 0.292*k\n"
        "set cbrange [-7:7]\n"
        "unset key\n"
        "unset grid\n"
        "unset colorbox\n"
        "set multiplot\n"
        "set tmargin at screen 0.50\n"
        "set xrange [0:360]\n"
        "set xtics 0, 90\n"
        "set ytics 0, 90\n"
        "set xlabel 'longitude φ (degrees)'\n"
        "set ylabel 'colatitude θ (degrees)'\n"
        "do for [k = 0:2] {\n"
        "    set lmargin at screen left(k)\n"
        "    set rmargin at screen left(k) + 0.245\n"
        "    set bmargin at screen (k ? 0.085 : 0.2925)\n"
        "    set yrange [(k ? 360 : 180):0]\n"
        "    if (k == 2) { set colorbox user origin 0.92, 0.085 size 0.016, 0.415 }\n"
        "    set cblabel 'height (km)' offset 1\n"
        "    plot data using ((int($0) % n + 0.5)*360/n):((int($0)/n + 0.5)*360/n):"
        "(column(k < 2 ? 'even' : 'odd')/1000) with image\n"
        "    unset ylabel\n"
        "}\n"
        "set key noautotitle; unset key; set datafile separator whitespace\n"
        "unset colorbox; unset border; unset tics; unset xlabel\n"
        "set lmargin; set rmargin; set tmargin; set bmargin\n"
        "set pm3d depthorder corners2color c1 noborder\n"
        "set pm3d lighting primary 0.25 specular 0\n"
        "set view equal xyz\n"
        "set xyplane at 0\n"
        "set xrange [-1:1]; set yrange [-1:1]; set zrange [-1:1]\n"
        "steps = GPVAL_TERM eq 'svg' ? 120 : n + 1\n"
        "set samples steps\n"
        "set isosamples steps\n"
        "set size 0.4, 0.66\n"
        "do for [k = 0:2] {\n"
        "    set origin left(k) - 0.074, 0.40\n"
        "    set label 1 word('Sphere Even Odd', k + 1).(k ? ' extension' : '') "
        "at screen left(k) + 0.126, 0.965 center font ',14'\n"
        "    set view (k ? 48 : 68), 110, (k ? 1.3 : 1.08)\n"
        "    set urange [0:(k ? 2*pi : pi)]\n"
        "    set vrange [0:2*pi]\n"
        "    tube = k ? 0.27 : 1\n"
        "    splot '++' using ((1 - tube + tube*sin($1))*cos($2)):"
        "((1 - tube + tube*sin($1))*sin($2)):(tube*cos($1)):"
        "(k < 2 ? even[at($1, $2)] : odd[at($1, $2)]) with pm3d\n"
        "}\n"
        "unset multiplot\n",
};
