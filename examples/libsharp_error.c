/* spinsht as a referee: the error of libsharp's synthesis, and of our own in double, against the
 * same transform at 256 bits. A round trip cannot tell this, since errors may cancel in it.
 *
 *     cc libsharp_error.c $(pkg-config --cflags --libs spinsht-mp libsharp)
 *     ./a.out 64 256 */
#include <spinsht_mp.h>

#include <libsharp/sharp.h>
#include <libsharp/sharp_almhelpers.h>
#include <libsharp/sharp_geomhelpers.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    BITS = 256
};

static const spinsht_options ON_MW = {.size = sizeof ON_MW, .grid = SPINSHT_GRID_MW};

static void check(spinsht_status status)
{
    if (status != SPINSHT_OK) {
        (void)fprintf(stderr, "%s\n", spinsht_strerror(status));
        exit(EXIT_FAILURE);
    }
}

static void *allocated(void *block)
{
    check(block ? SPINSHT_OK : SPINSHT_ERR_MEMORY);
    return block;
}

/* A real field with a flat spectrum. Its coefficients are doubles, so all three see the same. */
static void fill(spinsht_complex *flm, int lmax)
{
    for (int l = 0; l <= lmax; l++)
        for (int m = 0; m <= l; m++)
            flm[(size_t)l * l + l + m] = m ? cexp(I * (l + m) * (l + 2 * m)) : cos((double)l * l);
}

static void by_libsharp(double *map, const spinsht_complex *flm, int lmax)
{
    sharp_geom_info *geometry = NULL;
    sharp_alm_info *layout = NULL;
    sharp_make_mw_geom_info(lmax + 1, 2 * lmax + 1, 0, 1, 2 * lmax + 1, &geometry);
    sharp_make_triangular_alm_info(lmax, lmax, 1, &layout);
    spinsht_complex *alm = allocated(calloc((size_t)sharp_alm_count(layout), sizeof *alm));
    for (int l = 0; l <= lmax; l++)
        for (int m = 0; m <= l; m++)
            alm[sharp_alm_index(layout, l, m)] = flm[(size_t)l * l + l + m];
    sharp_execute(SHARP_Y, 0, &alm, &map, geometry, layout, SHARP_DP, NULL, NULL);
    free(alm);
    sharp_destroy_alm_info(layout);
    sharp_destroy_geom_info(geometry);
}

static void in_double(double *map, const spinsht_complex *flm, int lmax)
{
    spinsht_plan *plan = NULL;
    check(spinsht_plan_create(&plan, lmax, 0, &ON_MW));
    check(spinsht_inverse_real(plan, map, flm));
    spinsht_plan_destroy(plan);
}

static void precisely(mpfr_ptr map, const spinsht_complex *flm, int lmax)
{
    const size_t count = (size_t)(lmax + 1) * (lmax + 1);
    mpc_ptr exact = allocated(spinsht_mp_array_create(count, BITS));
    for (size_t i = 0; i < count; i++)
        mpc_set_d_d(exact + i, creal(flm[i]), cimag(flm[i]), MPC_RNDNN);
    spinsht_mp_plan *plan = NULL;
    check(spinsht_mp_plan_create(&plan, lmax, 0, BITS, &ON_MW));
    check(spinsht_mp_inverse_real(plan, map, exact));
    spinsht_mp_plan_destroy(plan);
    spinsht_mp_array_destroy(exact, count);
}

/* ‖map − truth‖₂ / ‖truth‖₂, with the differences taken before any rounding. */
static double relative_error(const double *map, mpfr_srcptr truth, size_t points)
{
    MPFR_DECL_INIT(difference, 53);
    double error = 0, size = 0;
    for (size_t i = 0; i < points; i++) {
        mpfr_sub_d(difference, truth + i, map[i], MPFR_RNDN);
        error = hypot(error, mpfr_get_d(difference, MPFR_RNDN));
        size = hypot(size, mpfr_get_d(truth + i, MPFR_RNDN));
    }
    return error / size;
}

static void referee(int lmax)
{
    size_t ntheta = 0, nphi = 0;
    check(spinsht_grid_size(&ntheta, &nphi, ON_MW.grid, lmax));
    const size_t points = ntheta * nphi;
    mpfr_ptr truth = allocated(spinsht_mp_real_array_create(points, BITS));
    spinsht_complex *flm = allocated(calloc((size_t)(lmax + 1) * (lmax + 1), sizeof *flm));
    double *map = allocated(calloc(points, sizeof *map));
    fill(flm, lmax);
    precisely(truth, flm, lmax);

    by_libsharp(map, flm, lmax);
    printf("%6d  %8.1e", lmax, relative_error(map, truth, points));
    in_double(map, flm, lmax);
    printf("  %8.1e\n", relative_error(map, truth, points));
    free(map);
    free(flm);
    spinsht_mp_real_array_destroy(truth, points);
}

int main(int argc, char **argv)
{
    printf("%6s  %8s  %8s\n", "L", "libsharp", "spinsht");
    if (argc == 1)
        referee(64);
    for (int i = 1; i < argc; i++) {
        char *end = NULL;
        const long lmax = strtol(argv[i], &end, 10);
        const int usable = end > argv[i] && !*end && lmax >= 0 && lmax <= SPINSHT_MAX_LMAX;
        check(usable ? SPINSHT_OK : SPINSHT_ERR_LMAX);
        referee((int)lmax);
    }
    return EXIT_SUCCESS;
}
