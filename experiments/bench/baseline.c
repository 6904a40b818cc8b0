#include "experiments/bench/baseline.h"

#include "backend/index.h"

#include <libsharp/sharp.h>
#include <libsharp/sharp_almhelpers.h>
#include <libsharp/sharp_geomhelpers.h>

#include <math.h>

struct baseline {
    int lmax, spin;
    size_t fields, points, room; /* a map has room for one more ring */
    sharp_geom_info *geometry;
    sharp_alm_info *layout;
    double complex *alm[2], *adjoint[2];
    double *map[2];
};

/* Field 0 or 1 of libsharp's: f itself at spin 0, else E or B, where f(l,m) = −(E + iB). */
static double complex field_of(const baseline *b, const double complex *flm, size_t field, int l,
                               int m)
{
    const double complex f = flm[flm_index(l, m)];
    const double complex mirror = (m % 2 == 0 ? 1 : -1) * conj(flm[flm_index(l, -m)]);
    if (b->spin == 0)
        return f;
    return field == 0 ? -(f + mirror) / 2 : I * (f - mirror) / 2;
}

/* libsharp's own description of each grid. SHTOOLS's is cc's without its last ring. */
static void make_geometry(baseline *b, spinsht_grid grid)
{
    size_t rings = 0, columns = 0;
    (void)spinsht_grid_size(&rings, &columns, grid, b->lmax);
    const int ntheta = (int)rings, nphi = (int)columns;
    b->points = grid == SPINSHT_GRID_HEALPIX ? 3 * columns * columns / 4 : rings * columns;
    b->room = b->points + columns;
    if (grid == SPINSHT_GRID_GL)
        sharp_make_gauss_geom_info(ntheta, nphi, 0, 1, nphi, &b->geometry);
    else if (grid == SPINSHT_GRID_HEALPIX)
        sharp_make_healpix_geom_info(nphi / 4, 1, &b->geometry);
    else if (grid == SPINSHT_GRID_CC || grid == SPINSHT_GRID_SHTOOLS)
        sharp_make_cc_geom_info(ntheta + (grid == SPINSHT_GRID_SHTOOLS), nphi, 0, 1, nphi,
                                &b->geometry);
    else
        sharp_make_mw_geom_info(ntheta, nphi, M_PI / nphi, 1, nphi, &b->geometry);
}

baseline *baseline_create(spinsht_grid grid, int lmax, int spin, const spinsht_complex *flm)
{
    baseline *b = malloc(sizeof *b);
    if (!b)
        return NULL;
    *b = (baseline){lmax, spin, .fields = spin == 0 ? 1 : 2};
    make_geometry(b, grid);
    sharp_make_triangular_alm_info(lmax, lmax, 1, &b->layout);
    for (size_t k = 0; k < b->fields; k++) {
        b->alm[k] = calloc(triangle_count(lmax), sizeof *b->alm[k]);
        b->adjoint[k] = calloc(triangle_count(lmax), sizeof *b->adjoint[k]);
        b->map[k] = calloc(b->room, sizeof *b->map[k]);
        if (!b->alm[k] || !b->adjoint[k] || !b->map[k]) {
            baseline_destroy(b);
            return NULL;
        }
        for (int m = 0; m <= lmax; m++)
            for (int l = m; l <= lmax; l++)
                b->alm[k][sharp_alm_index(b->layout, l, m)] = field_of(b, flm, k, l, m);
    }
    return b;
}

void baseline_destroy(baseline *b)
{
    for (size_t k = 0; k < 2; k++) {
        free(b->alm[k]);
        free(b->adjoint[k]);
        free(b->map[k]);
    }
    sharp_destroy_geom_info(b->geometry);
    sharp_destroy_alm_info(b->layout);
    free(b);
}

void baseline_synthesise(void *b)
{
    baseline *p = b;
    sharp_execute(SHARP_Y, p->spin, p->alm, p->map, p->geometry, p->layout, SHARP_DP, NULL, NULL);
}

void baseline_adjoint(void *b)
{
    baseline *p = b;
    for (size_t k = 0; k < p->fields; k++)
        for (size_t i = p->points; i < p->room; i++)
            p->map[k][i] = 0;
    sharp_execute(SHARP_Yt, p->spin, p->adjoint, p->map, p->geometry, p->layout, SHARP_DP, NULL,
                  NULL);
}

/* Unlike fmax, this keeps a NaN. */
static double larger(double so_far, double x)
{
    return isnan(x) || x > so_far ? x : so_far;
}

double baseline_map_difference(const baseline *b, const double *map)
{
    double difference = 0, largest = 0;
    for (size_t k = 0; k < b->fields; k++) {
        for (size_t i = 0; i < b->points; i++) {
            difference = larger(difference, fabs(map[i * b->fields + k] - b->map[k][i]));
            largest = larger(largest, fabs(b->map[k][i]));
        }
    }
    return difference / largest;
}

double baseline_adjoint_difference(const baseline *b, const spinsht_complex *flm)
{
    double difference = 0, largest = 0;
    for (size_t k = 0; k < b->fields; k++) {
        for (int m = 0; m <= b->lmax; m++) {
            for (int l = m; l <= b->lmax; l++) {
                const double complex theirs = b->adjoint[k][sharp_alm_index(b->layout, l, m)];
                difference = larger(difference, cabs(field_of(b, flm, k, l, m) - theirs));
                largest = larger(largest, cabs(theirs));
            }
        }
    }
    return difference / largest;
}
