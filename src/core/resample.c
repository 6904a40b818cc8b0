#include "core/resample.h"

#include "backend/arrays.h"
#include "core/window.h"

#include <math.h>

resample_design resample_design_for(int lmax, size_t rings, long precision, bool plain)
{
    const size_t taps = 2 * (size_t)ceil((double)(precision + 2) / (2 * 3.11));
    const size_t rows = (size_t)lmax + 1, steps = window_steps(lmax);
    if (plain || rows <= 2 * taps)
        return (resample_design){lmax, rings, 0, rows, rows, precision};
    return (resample_design){lmax,          rings, steps,
                             steps / 2 + 1, taps,  precision + (long)taps / 5 + 4};
}

static long wide(const resample_design *d)
{
    return d->precision + GEOMETRY_GUARD_BITS;
}

double resample_memory(const resample_design *d, size_t threads)
{
    return sizeof(resampler) + (double)(d->rings * sizeof(size_t)) + 5 * MEMORY_ALIGNMENT +
           reals_memory(2 * (double)d->rings * (double)d->taps + d->lmax + 1, d->precision) +
           reals_memory(2 * (double)((threads + 1) * d->taps), wide(d));
}

typedef struct {
    const resampler *r;
    colatitude theta;
    cplx *scratch; /* `taps` for each thread */
} job;

/* ---- Without a window ---- */

/* The modes ±r add up to 2 cos rθ, or to 2i sin rθ. The i is left to the source. */
static void fill_dense_ring(void *data, size_t t, size_t thread)
{
    const job *j = data;
    const size_t taps = j->r->design.taps;
    cplx *phase = j->scratch + thread * taps;
    colatitude_phases(phase, taps, 0, 1, colatitude_at(j->theta, t));
    j->r->first[t] = 0;
    for (size_t k = 0; k < taps; k++) {
        real_mul_si(j->r->weight[0] + t * taps + k, cplx_re(phase + k), k > 0 ? 2 : 1);
        real_mul_si(j->r->weight[1] + t * taps + k, cplx_im(phase + k), 2);
    }
}

/* ---- With one ---- */

/* θ is step + offset steps from the pole. The offset, at most ½ in size, is the phase of
 * exp(i steps θ), and so is accurate however many steps there are. */
static long nearest_step(real *offset, colatitude theta, long steps, cplx *spare)
{
    colatitude_phase(spare, steps, theta);
    real_atan2(offset, cplx_im(spare), cplx_re(spare));
    real_set_pi(cplx_re(spare));
    real_mul_si(cplx_re(spare), cplx_re(spare), 2);
    real_div(offset, offset, cplx_re(spare));
    return lround(real_to_double(theta.head) / real_to_double(cplx_re(spare)) * (double)steps -
                  real_to_double(offset));
}

/* A step beyond a pole is its mirror image, negated in an odd order, which is zero on the pole. */
static void fill_window_ring(void *data, size_t t, size_t thread)
{
    const job *j = data;
    const long taps = (long)j->r->design.taps, steps = (long)j->r->design.steps;
    cplx *spare = j->scratch + thread * (size_t)taps;
    real *offset = cplx_re(spare + 1), *value = cplx_im(spare + 1);
    const long nearest = nearest_step(offset, colatitude_at(j->theta, t), steps, spare);
    const long low = nearest - taps / 2 + (real_sign(offset) >= 0), high = low + taps - 1;
    const long last = steps - high < low ? steps - high : low, most = steps / 2 + 1 - taps;
    const long first = last < 0 ? 0 : last < most ? last : most;
    j->r->first[t] = (size_t)first;
    for (long k = low; k <= high; k++) {
        real_set_si(value, k - nearest);
        real_sub(value, value, offset);
        window_at(value, taps, cplx_re(spare));
        const long image = k < 0 ? -k : 2 * k > steps ? steps - k : k;
        const size_t i = t * (size_t)taps + (size_t)(image - first);
        real_add(j->r->weight[0] + i, j->r->weight[0] + i, value);
        real_alternate(value, image != k);
        if (image != 0 && 2 * image != steps)
            real_add(j->r->weight[1] + i, j->r->weight[1] + i, value);
    }
}

/* ---- Both ---- */

spinsht_status resample_create(resampler **result, const resample_design *d, colatitude theta,
                               parallel_team team)
{
    resampler *r = *result = calloc(1, sizeof *r);
    if (!r)
        return SPINSHT_ERR_MEMORY;
    r->design = *d;
    r->first = malloc(d->rings * sizeof *r->first);
    r->weight[0] = reals_create(2 * d->rings * d->taps, d->precision);
    r->boost = d->steps ? window_boosts(d->lmax, d->steps, (long)d->taps, d->precision) : NULL;
    job j = {r, theta, cplxs_create(team.threads * d->taps, wide(d))};
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (r->first && r->weight[0] && (r->boost || !d->steps) && j.scratch) {
        r->weight[1] = r->weight[0] + d->rings * d->taps;
        status = parallel_for(team, d->rings, d->steps ? fill_window_ring : fill_dense_ring, &j);
    }
    free(j.scratch);
    return status;
}

void resample_destroy(resampler *r)
{
    if (!r)
        return;
    free(r->first);
    free(r->weight[0]);
    free(r->boost);
    free(r);
}

void resample_compensate(const resampler *r, cplx *modes)
{
    for (int k = -r->design.lmax; k <= r->design.lmax; k++)
        cplx_scale(modes + k, r->boost + abs(k), modes + k);
}

void resample_apply(const resampler *r, cplx *profile, const cplx *source, bool odd)
{
    const size_t taps = r->design.taps;
    const real *weight = r->weight[odd];
    cplx_t sum;
    cplx_init(sum, r->design.precision);
    for (size_t t = 0; t < r->design.rings; t++, weight += taps) {
        const cplx *near = source + r->first[t];
        cplx_zero(sum);
        for (size_t k = 0; k < taps; k++)
            cplx_add_scaled(sum, weight + k, near + k);
        cplx_set(profile + t, sum);
    }
    cplx_clear(sum);
}

static inline void spread(cplx *restrict near, const real *restrict weight, size_t taps,
                          const cplx *restrict value)
{
    for (size_t k = 0; k < taps; k++)
        cplx_add_scaled(near + k, weight + k, value);
}

void resample_transpose(const resampler *r, cplx *source, const cplx *profile, bool odd)
{
    const size_t taps = r->design.taps;
    cplxs_zero(source, r->design.sources);
    for (size_t t = 0; t < r->design.rings; t++)
        spread(source + r->first[t], r->weight[odd] + t * taps, taps, profile + t);
}
