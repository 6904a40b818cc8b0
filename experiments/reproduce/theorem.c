/* The figures of the theorem: the rate, and the bounds beside measured norms. */
#include "experiments/reproduce/figure.h"

#include "base/minmax.h"
#include "experiments/cond/conditioning.h"
#include "experiments/predict/bounds.h"

#include <math.h>

extern picture_script reproduce_rate_gp, reproduce_bounds_gp;

enum {
    STEPS = 60,
    LARGEST = 64
};

/* The rate depends only on the two ratios, so any L gives it. */
static bool compute_rate(figure_job *job, failure *error)
{
    (void)fputs("m_over_L,s_over_L,rate\n", job->table);
    for (int spin = 0; spin <= STEPS; spin++)
        for (int m = 0; m <= STEPS; m++) {
            double figures[SPINSHT_PREDICTION_FIGURES];
            if (!succeeded(spinsht_predict(figures, STEPS, spin, m), error))
                return false;
            (void)fprintf(job->table, "%.8g,%.8g,%.8g\n", (double)m / STEPS, (double)spin / STEPS,
                          figures[SPINSHT_RATE]);
        }
    picture_integer(&job->picture, "steps", STEPS);
    return true;
}

const figure RATE_FIGURE = {
    .name = "rate",
    .title = "The rate of the loss",
    .caption = "The norm of the triangle's inverse is 2<sup>LR</sup>, to within a power of L. At "
               "spin 0 the rate peaks at log<sub>2</sub>(1+&radic;2) = 1.27, where m = L/&radic;2. "
               "It is twice that where the spin equals that order.",
    .compute = compute_rate,
    .script = reproduce_rate_gp,
};

static bool add_order(FILE *table, const char *panel, system_order order, failure *error)
{
    static const conditioning_method correct = {.digits = 8, .precision = PRECISION_UNSET};
    numbers figures;
    if (!conditioning_compute(&figures, order, &correct, NULL, error))
        return false;
    const norm_bounds bounds = bounds_on_inverse(order.lmax, order.spin, order.m);
    (void)fprintf(table, "%s,%d,%d,%d,%.6f,%.6f,%.6f\n", panel, order.lmax, order.spin, order.m,
                  bounds.lower, magnitude_log2(magnitude_at(&figures, SPINSHT_INV_NORM2)),
                  bounds.upper);
    numbers_destroy(&figures);
    return true;
}

static bool compute_bounds(figure_job *job, failure *error)
{
    const int lmax = int_min(job->lmax, LARGEST);
    picture_integer(&job->picture, "L", lmax);
    (void)fputs("along,L,spin,m,log2_lower,log2_inv_norm2,log2_upper\n", job->table);
    bool ok = true;
    for (int half = 0; half < 2; half++) {
        for (int m = 0; ok && m <= lmax; m += 2)
            ok = add_order(job->table, "m", (system_order){lmax, half * lmax / 2, m}, error);
        for (int l = 4; ok && l <= job->lmax; l += 4 + l / 8)
            ok = add_order(job->table, "L",
                           (system_order){l, half * l / 2, (int)lround(l * M_SQRT1_2)}, error);
    }
    return ok;
}

const figure BOUNDS_FIGURE = {
    .name = "bounds",
    .title = "The proved bounds",
    .caption = "The lines are the lower and the upper bound of the manual's page theorem.md, and "
               "the points are measured norms. The bounds are at most 16(L+1)<sup>2</sup> apart.",
    .compute = compute_bounds,
    .script = reproduce_bounds_gp,
};
