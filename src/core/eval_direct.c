/* f(θ,φ) = Σ_m exp(imφ) Σ_l (−1)^s N_l dˡ_m,−s(θ) f(l,m) at any points, in O(L²) for each. */
#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/index.h"
#include "core/matrix.h"
#include "core/points.h"
#include "core/wigner.h"

enum {
    MAX_BATCH = 32
};

/* The points of a batch share the recurrence's coefficients. Large problems take fewer, so that
 * the progress callback is still called about twice a second. */
static size_t batch_size(int lmax, long precision)
{
    const double effort = 2.5e8 / reals_memory((double)flm_count(lmax), precision);
    return effort < 1 ? 1 : effort < MAX_BATCH ? (size_t)effort : MAX_BATCH;
}

typedef struct {
    cplx *values;
    const cplx *flm;
    int lmax, spin;
    const real *theta, *phi;
    size_t count;
    long precision;
    real *norm;
    char *memory; /* a wigner_series for each thread */
} job;

/* value += exp(imφ) Σ_l N_l d_l f(l,m) */
static void add_order(const job *j, const wigner_series *w, int m, size_t point, cplx *sum,
                      cplx *factor)
{
    cplx_zero(sum);
    for (int l = w->high; l <= j->lmax; l++) {
        real_mul(w->d + l, w->d + l, j->norm + l);
        cplx_add_scaled(sum, w->d + l, j->flm + flm_index(l, m));
    }
    cplx_alternate(sum, j->spin);
    cplx_expi(factor, m, j->phi + point);
    cplx_addmul(j->values + point, factor, sum);
}

static void sum_hemisphere(const job *j, wigner_series *w, const wigner_angle *angles, size_t first,
                           size_t count, bool southern)
{
    cplx_t sum, factor;
    cplx_init(sum, j->precision);
    cplx_init(factor, j->precision);
    for (int m = -j->lmax; m <= j->lmax; m++) {
        bool prepared = false;
        for (size_t i = 0; i < count; i++) {
            if (angles[i].southern != southern)
                continue;
            if (!prepared)
                wigner_prepare(w, m, -j->spin, southern);
            prepared = true;
            wigner_run(w, angles + i);
            add_order(j, w, m, first + i, sum, factor);
        }
    }
    cplx_clear(sum);
    cplx_clear(factor);
}

static void eval_batch(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const size_t batch = batch_size(j->lmax, j->precision);
    const size_t first = index * batch, count = size_min(batch, j->count - first);
    wigner_series w = wigner_place(j->memory + thread * wigner_bytes(j->lmax, j->precision),
                                   j->lmax, j->precision);
    wigner_angle angles[MAX_BATCH];
    for (size_t i = 0; i < count; i++)
        wigner_angle_init(angles + i, j->theta + first + i, j->precision);
    cplxs_zero(j->values + first, count);
    sum_hemisphere(j, &w, angles, first, count, false);
    sum_hemisphere(j, &w, angles, first, count, true);
    for (size_t i = 0; i < count; i++)
        wigner_angle_clear(angles + i);
}

static spinsht_status run(job *j, parallel_team team)
{
    const size_t batches = (j->count - 1) / batch_size(j->lmax, j->precision) + 1;
    const size_t bytes = size_min(team.threads, batches) * wigner_bytes(j->lmax, j->precision);
    if (!memory_suffices((double)bytes + reals_memory(j->lmax + 1.0, j->precision)))
        return SPINSHT_ERR_MEMORY;
    j->norm = matrix_create_norms(j->lmax, j->precision);
    j->memory = memory_create(bytes);
    const spinsht_status status =
        j->norm && j->memory ? parallel_for(team, batches, eval_batch, j) : SPINSHT_ERR_MEMORY;
    free(j->norm);
    free(j->memory);
    return status;
}

spinsht_status eval_directly(const eval_points *at, const cplx *flm, int lmax, parallel_team team)
{
    return run(&(job){at->values, flm, lmax, at->spin, at->theta, at->phi, at->count,
                      .precision = cplx_precision(at->values)},
               team);
}
