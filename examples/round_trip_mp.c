/* The triangular method at L = 64. It loses about 80 bits, which 256 can spare.
 *
 *     cc round_trip_mp.c $(pkg-config --cflags --libs spinsht-mp) */
#include <spinsht_mp.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    LMAX = 64,
    BITS = 256,
    COUNT = (LMAX + 1) * (LMAX + 1)
};

static spinsht_status round_trip(mpc_ptr back, mpc_srcptr flm)
{
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.method = SPINSHT_METHOD_TRIANGULAR;
    spinsht_mp_plan *plan = NULL;
    spinsht_status status = spinsht_mp_plan_create(&plan, LMAX, 0, BITS, &options);
    if (status != SPINSHT_OK)
        return status;

    const size_t points = spinsht_mp_plan_ntheta(plan) * spinsht_mp_plan_nphi(plan);
    mpc_ptr map = spinsht_mp_array_create(points, BITS);
    status = map ? spinsht_mp_inverse(plan, map, flm) : SPINSHT_ERR_MEMORY;
    if (status == SPINSHT_OK)
        status = spinsht_mp_forward(plan, back, map);
    spinsht_mp_array_destroy(map, points);
    spinsht_mp_plan_destroy(plan);
    return status;
}

/* Overwrites `back`. */
static double largest_error(mpc_ptr back, mpc_srcptr flm)
{
    MPFR_DECL_INIT(size, 53);
    double largest = 0;
    for (int i = 0; i < COUNT; i++) {
        mpc_sub(back + i, back + i, flm + i, MPC_RNDNN);
        mpc_abs(size, back + i, MPFR_RNDU);
        if (mpfr_cmp_d(size, largest) > 0)
            largest = mpfr_get_d(size, MPFR_RNDU);
    }
    return largest;
}

int main(void)
{
    mpc_ptr flm = spinsht_mp_array_create(COUNT, BITS), back = spinsht_mp_array_create(COUNT, BITS);
    for (int i = 0; flm && i < COUNT; i++)
        mpc_rootofunity(flm + i, 17, (unsigned long)i * i, MPC_RNDNN);

    const spinsht_status status = flm && back ? round_trip(back, flm) : SPINSHT_ERR_MEMORY;
    const double error = status == SPINSHT_OK ? largest_error(back, flm) : 1;
    if (status == SPINSHT_OK)
        printf("largest error: %.1e\n", error);
    else
        (void)fprintf(stderr, "%s\n", spinsht_strerror(status));
    spinsht_mp_array_destroy(flm, COUNT);
    spinsht_mp_array_destroy(back, COUNT);
    return error < 1e-48 ? EXIT_SUCCESS : EXIT_FAILURE;
}
