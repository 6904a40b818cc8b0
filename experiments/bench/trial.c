#include "experiments/bench/trial.h"

#include "backend/cplx.h"
#include "backend/index.h"
#include "experiments/bench/harness.h"
#include "field/signal.h"

#include <math.h>

/* Past L ≈ 850 the triangular method overflows, but has still done all its work. */
static void require_success(const trial *t, spinsht_status status)
{
    const bool may_overflow = t->options.method == SPINSHT_METHOD_TRIANGULAR;
    bench_require(status == SPINSHT_OK || (may_overflow && status == SPINSHT_ERR_NOT_FINITE),
                  spinsht_strerror(status));
}

static void fill_signal(const trial *t)
{
    const uint64_t seed = 1;
    for (int l = abs(t->spin); l <= t->lmax; l++) {
        cplx *f = t->flm + flm_index(l, 0);
        for (int m = -l; m <= l; m++) {
            *cplx_re(f + m) = signal_value(seed, l, m, PART_RE);
            *cplx_im(f + m) = t->is_real && m == 0 ? 0 : signal_value(seed, l, m, PART_IM);
        }
        for (int m = 1; t->is_real && m <= l; m++)
            cplx_conj_alternate(f - m, f + m, m);
    }
}

size_t trial_map_bytes(const trial *t)
{
    return spinsht_plan_size(t->plan) * sizeof(double) * (t->is_real ? 1 : 2);
}

trial trial_create(trial shape)
{
    trial t = shape;
    t.options.size = sizeof t.options;
    t.options.threads = size_max(t.options.threads, 1);
    require_success(&t, spinsht_plan_create(&t.plan, t.lmax, t.spin, &t.options));
    t.flm = calloc(flm_count(t.lmax), sizeof *t.flm);
    t.back = calloc(flm_count(t.lmax), sizeof *t.back);
    t.map = malloc(trial_map_bytes(&t));
    bench_require(t.flm && t.back && t.map, "not enough memory");
    fill_signal(&t);
    return t;
}

void trial_destroy(const trial *t)
{
    spinsht_plan_destroy(t->plan);
    free(t->flm);
    free(t->back);
    free(t->map);
}

void trial_inverse(void *t)
{
    const trial *p = t;
    require_success(p, p->is_real ? spinsht_inverse_real(p->plan, p->map, p->flm)
                                  : spinsht_inverse(p->plan, (spinsht_complex *)p->map, p->flm));
}

void trial_forward(void *t)
{
    const trial *p = t;
    require_success(p, p->is_real ? spinsht_forward_real(p->plan, p->back, p->map)
                                  : spinsht_forward(p->plan, p->back, (spinsht_complex *)p->map));
}

void trial_plan(void *t)
{
    const trial *p = t;
    spinsht_plan *plan = NULL;
    require_success(p, spinsht_plan_create(&plan, p->lmax, p->spin, &p->options));
    spinsht_plan_destroy(plan);
}

const char *trial_name(const trial *t)
{
    return t->is_real ? "real" : t->spin == 0 ? "complex" : "spin 2";
}

double trial_error(const trial *t)
{
    double worst = 0;
    for (size_t i = 0; i < flm_count(t->lmax); i++)
        worst = fmax(worst, cabs(t->back[i] - t->flm[i]));
    return worst;
}
