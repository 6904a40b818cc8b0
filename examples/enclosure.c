/* A round trip in ball arithmetic, whose result provably holds the coefficient that went in.
 *
 *     cc enclosure.c $(pkg-config --cflags --libs spinsht-ball) */
#include <spinsht_ball.h>

#include <stdio.h>

int main(void)
{
    enum {
        L = 32,
        COUNT = (L + 1) * (L + 1),
        SAMPLES = (L + 1) * (2 * L + 1),
        PLACE = 23 * 23 + 23 + 23 /* l = m = 23 */
    };
    acb_ptr flm = _acb_vec_init(COUNT), map = _acb_vec_init(SAMPLES);
    acb_one(flm + PLACE);

    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.method = SPINSHT_METHOD_TRIANGULAR;
    spinsht_ball_plan *plan = NULL;
    spinsht_status status = spinsht_ball_plan_create(&plan, L, 0, 128, NULL, &options);
    if (status == SPINSHT_OK)
        status = spinsht_ball_inverse(plan, map, flm);
    if (status == SPINSHT_OK)
        status = spinsht_ball_forward(plan, flm, map);
    arb_printn(acb_realref(flm + PLACE), 40, 0);
    printf("\n%s\n", spinsht_strerror(status));
    const int holds = status == SPINSHT_OK && arb_contains_si(acb_realref(flm + PLACE), 1);

    spinsht_ball_plan_destroy(plan);
    _acb_vec_clear(flm, COUNT);
    _acb_vec_clear(map, SAMPLES);
    return !holds;
}
