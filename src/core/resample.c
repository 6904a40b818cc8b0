/* The window is exp(β(√(1 − x²) − 1)) on |x| ≤ 1, spread over w steps, with β = 2.3 w (Barnett,
 * Magland and af Klinteberg 2019). On at least 4L steps each of its w taps gains 3.1 bits, and
 * dividing by its Fourier transform costs w/5 bits at r = L. */
#include "core/resample.h"

#include "backend/arrays.h"

#include <math.h>

enum {
    SPARE = 5 /* numbers of scratch beyond the threads' own */
};

/* The least of 4·2^k, 5·2^k and 6·2^k that is at least 4L. */
static size_t fine_steps(int lmax)
{
    size_t power = 1;
    while (6 * power < 4 * (size_t)lmax)
        power *= 2;
    size_t steps = 4 * power;
    while (steps < 4 * (size_t)lmax)
        steps += power;
    return steps;
}

resample_design resample_design_for(int lmax, size_t rings, long precision, bool plain)
{
    const size_t taps = 2 * (size_t)ceil((double)(precision + 2) / (2 * 3.11));
    const size_t rows = (size_t)lmax + 1, steps = fine_steps(lmax);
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
           reals_memory(2 * (double)(threads * d->taps + SPARE), wide(d));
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

/* From a distance in steps to the window there. The exponent is −βx²/(1 + √(1 − x²)), in which
 * nothing cancels. */
static void take_window(real *x, long taps, real *spare)
{
    real_t one;
    real_init(one, real_precision(x));
    real_set_si(one, 1);
    real_div_si(x, x, taps / 2);
    real_mul(x, x, x);
    real_sub(spare, one, x);
    real_sqrt(spare, spare);
    real_add(spare, spare, one);
    real_mul_si(x, x, -23 * taps);
    real_mul_si(spare, spare, 10);
    real_div(x, x, spare);
    real_exp(x, x);
    real_clear(one);
}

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
        take_window(value, taps, cplx_re(spare));
        const long image = k < 0 ? -k : 2 * k > steps ? steps - k : k;
        const size_t i = t * (size_t)taps + (size_t)(image - first);
        real_add(j->r->weight[0] + i, j->r->weight[0] + i, value);
        real_alternate(value, image != k);
        if (image != 0 && 2 * image != steps)
            real_add(j->r->weight[1] + i, j->r->weight[1] + i, value);
    }
}

/* The window's transform at r is taken to be what its own samples give, Σ_k window(k) cos(2πrk/n).
 * That errs by no more than the interpolation does. */
static void fill_boost(const resampler *r, cplx *scratch)
{
    const long taps = (long)r->design.taps;
    cplx *root = scratch, *power = scratch + 1, *next = scratch + 2;
    real *sum = cplx_re(scratch + 3), *window = cplx_re(scratch + 4);
    for (long k = 0; k <= taps / 2; k++) {
        real_set_si(window + k, k);
        take_window(window + k, taps, sum);
    }
    for (long mode = 0; mode <= r->design.lmax; mode++) {
        cplx_root_of_unity(root, mode, (long)r->design.steps);
        cplx_set(power, root);
        real_set_si(sum, 0);
        for (long k = 1; k <= taps / 2; k++) {
            real_addmul(sum, window + k, cplx_re(power));
            cplx_mul(next, power, root);
            cplx_set(power, next);
        }
        real_mul_si(sum, sum, 2);
        real_add(sum, sum, window);
        real_div(r->boost + mode, window, sum);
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
    r->boost = d->steps ? reals_create((size_t)d->lmax + 1, d->precision) : NULL;
    job j = {r, theta, cplxs_create(team.threads * d->taps + SPARE, wide(d))};
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (r->first && r->weight[0] && (r->boost || !d->steps) && j.scratch) {
        r->weight[1] = r->weight[0] + d->rings * d->taps;
        if (d->steps)
            fill_boost(r, j.scratch);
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
