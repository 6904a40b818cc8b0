/* A spin-2 field to the sphere and back, in double.
 *
 *     cc round_trip.c $(pkg-config --cflags --libs spinsht) */
#include <spinsht.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LMAX = 64,
    SPIN = 2,
    COUNT = (LMAX + 1) * (LMAX + 1)
};

static spinsht_status round_trip(spinsht_complex *back, const spinsht_complex *flm)
{
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.grid = SPINSHT_GRID_MW;
    spinsht_plan *plan = NULL;
    spinsht_status status = spinsht_plan_create(&plan, LMAX, SPIN, &options);
    if (status != SPINSHT_OK)
        return status;

    spinsht_complex *map = calloc(spinsht_plan_ntheta(plan) * spinsht_plan_nphi(plan), sizeof *map);
    status = map ? spinsht_inverse(plan, map, flm) : SPINSHT_ERR_MEMORY;
    if (status == SPINSHT_OK)
        status = spinsht_forward(plan, back, map);
    free(map);
    spinsht_plan_destroy(plan);
    return status;
}

int main(void)
{
    static spinsht_complex flm[COUNT], back[COUNT];
    for (int l = SPIN; l <= LMAX; l++)
        for (int m = -l; m <= l; m++)
            flm[l * l + l + m] = cexp(I * l * m);

    const spinsht_status status = round_trip(back, flm);
    if (status != SPINSHT_OK) {
        (void)fprintf(stderr, "%s\n", spinsht_strerror(status));
        return EXIT_FAILURE;
    }
    double error = 0;
    for (int i = 0; i < COUNT; i++)
        error = fmax(error, cabs(back[i] - flm[i]));
    printf("largest error: %.1e\n", error);
    return error < 1e-13 ? EXIT_SUCCESS : EXIT_FAILURE;
}
