#include "core/torus.h"
#include "backend/arrays.h"

#include "core/torus_factors.h"

typedef struct {
    dft *around;          /* NULL if the rings are resampled without a window */
    convolution *weights; /* if the grid covers the torus */
} tables;

/* A band at work, with the calling thread's buffers. */
typedef struct {
    const sht_plan *plan;
    const tables *tables;
    order_band band;
    cplx *orders;
    cplx *sources; /* if the rings are resampled */
    cplx *modes, *samples;
    void *scratch;
} job;

/* The rows or the profile of order j, counted through both signs. */
static cplx *order_of(const job *own, int j)
{
    return own->orders + band_row(own->band, j % own->band.count, j / own->band.count);
}

static cplx *source_of(const job *own, int j)
{
    return own->sources + (size_t)j * own->plan->design.sources;
}

static bool is_odd(const sht_plan *plan, int j)
{
    return (j + plan->spin) % 2 != 0;
}

/* ---- Between rows and equal steps ---- */

/* The i-th pair of orders in a band. Its profiles are on the steps of plan->torus. */
typedef struct {
    cplx *even_rows, *odd_rows;
    cplx *even_profile, *odd_profile;
    cplx *modes; /* points at r = 0 */
    cplx *samples;
} pair;

static size_t pair_count(order_band band)
{
    return (size_t)(band.signs * band.count / 2);
}

static pair pair_of(const job *own, size_t i)
{
    const sht_plan *plan = own->plan;
    const int even = 2 * (int)i + is_odd(plan, 0), odd = even ^ 1;
    const size_t bandwidth = (size_t)plan->bandwidth;
    return (pair){order_of(own, even),
                  order_of(own, odd),
                  plan->resampler ? source_of(own, even) : order_of(own, even),
                  plan->resampler ? source_of(own, odd) : order_of(own, odd),
                  own->modes + i * (2 * bandwidth + 1) + bandwidth,
                  own->samples + i * plan->torus.steps};
}

/* sum = a + b and difference = a − b, halved if asked. */
static inline void butterfly(cplx *restrict sum, cplx *restrict difference, const cplx *restrict a,
                             const cplx *restrict b, bool halve)
{
    cplx_add(sum, a, b);
    cplx_sub(difference, a, b);
    if (halve) {
        cplx_halve(sum);
        cplx_halve(difference);
    }
}

/* modes[±r] = even[r] ± odd[r] */
static void merge_rows(pair p, int lmax, int bandwidth)
{
    cplx_set(p.modes, p.even_rows);
    for (int r = 1; r <= lmax; r++)
        butterfly(p.modes + r, p.modes - r, p.even_rows + r, p.odd_rows + r, false);
    cplxs_zero(p.modes - bandwidth, (size_t)(bandwidth - lmax));
    cplxs_zero(p.modes + lmax + 1, (size_t)(bandwidth - lmax));
}

/* Its transpose, which folds each negative r onto the positive one. */
static void split_rows(pair p, int lmax)
{
    cplx_set(p.even_rows, p.modes);
    cplx_zero(p.odd_rows);
    for (int r = 1; r <= lmax; r++)
        butterfly(p.even_rows + r, p.odd_rows + r, p.modes + r, p.modes - r, false);
}

/* The rings first..end − 1 are not poles, and so have a mirror image, at mirror − t. */
typedef struct {
    size_t first, end, mirror;
} interior;

static interior interior_of(const grid_shape *grid)
{
    const size_t mirror = grid->steps - grid->half_step;
    return (interior){!grid->half_step, (mirror + 1) / 2, mirror};
}

static size_t next_pole(interior rings, size_t t)
{
    return t == rings.first ? rings.end : t;
}

/* The samples at ±θ_t are even[t] ± odd[t], halved if `halve`. A pole has no odd part, and
 * the south pole may have no ring. */
static void merge_profiles(pair p, const grid_shape *grid, bool halve)
{
    const interior rings = interior_of(grid);
    if (2 * rings.end == rings.mirror)
        cplx_zero(p.samples + rings.end);
    for (size_t t = rings.first; t < rings.end; t++)
        butterfly(p.samples + t, p.samples + rings.mirror - t, p.even_profile + t,
                  p.odd_profile + t, halve);
    for (size_t t = next_pole(rings, 0); t < grid->ntheta; t = next_pole(rings, t + 1))
        cplx_set(p.samples + t, p.even_profile + t);
}

/* Its transpose. */
static void split_profiles(pair p, const grid_shape *grid, bool halve)
{
    const interior rings = interior_of(grid);
    for (size_t t = rings.first; t < rings.end; t++)
        butterfly(p.even_profile + t, p.odd_profile + t, p.samples + t,
                  p.samples + rings.mirror - t, halve);
    for (size_t t = next_pole(rings, 0); t < grid->ntheta; t = next_pole(rings, t + 1)) {
        cplx_set(p.even_profile + t, p.samples + t);
        cplx_zero(p.odd_profile + t);
    }
}

/* Divides out the lengths of the two DFTs, and the doubling of r > 0 by split_rows. */
static void normalise(cplx *rows, const sht_plan *plan)
{
    const long points = (long)(plan->grid.steps * plan->grid.nphi);
    for (int r = 0; r <= plan->lmax; r++) {
        real_div_si(cplx_re(rows + r), cplx_re(rows + r), r > 0 ? 2 * points : points);
        real_div_si(cplx_im(rows + r), cplx_im(rows + r), r > 0 ? 2 * points : points);
    }
}

static void rows_to_steps(const job *own, torus_kind kind)
{
    const sht_plan *plan = own->plan;
    const size_t count = pair_count(own->band);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(own, i);
        merge_rows(p, plan->lmax, plan->bandwidth);
        if (plan->resampler)
            resample_compensate(plan->resampler, p.modes);
    }
    if (kind == TORUS_QUADRATURE)
        convolution_apply(own->tables->weights, own->scratch, own->modes, count);
    dft_synthesise(own->tables->around, own->scratch, own->samples, own->modes, count);
    for (size_t i = 0; i < count; i++)
        split_profiles(pair_of(own, i), &plan->torus, kind == TORUS_PLAIN);
}

static void steps_to_rows(const job *own, torus_kind kind)
{
    const sht_plan *plan = own->plan;
    const size_t count = pair_count(own->band);
    for (size_t i = 0; i < count; i++)
        merge_profiles(pair_of(own, i), &plan->torus, kind == TORUS_PLAIN);
    dft_analyse(own->tables->around, own->scratch, own->modes, own->samples, count);
    if (kind == TORUS_QUADRATURE)
        convolution_apply(own->tables->weights, own->scratch, own->modes, count);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(own, i);
        if (plan->resampler)
            resample_compensate(plan->resampler, p.modes);
        split_rows(p, plan->lmax);
    }
    for (int j = 0; kind == TORUS_COEFFICIENTS && j < 2 * (int)count; j++)
        normalise(order_of(own, j), plan);
}

/* ---- Any rings ---- */

/* Without equal steps an order's source is its rows, times i if it is odd. */
static void turn_rows(cplx *to, const cplx *from, int lmax, long quarters)
{
    for (int r = 0; r <= lmax; r++)
        cplx_mul_i_power(to + r, from + r, quarters);
}

static void weigh(cplx *profile, const sht_plan *plan)
{
    for (size_t t = 0; t < plan->grid.ntheta; t++)
        cplx_scale(profile + t, plan->rings.weight + t, profile + t);
}

/* ---- The class ---- */

static int width(const sht_plan *plan)
{
    return plan->kernel->width;
}

static size_t source_count(const sht_plan *plan)
{
    return 2 * (size_t)width(plan) * plan->design.sources;
}

static size_t vector_count(const sht_plan *plan)
{
    return (size_t)width(plan) * plan->torus.steps;
}

static job job_in(char *scratch, const sht_plan *plan, order_band band, cplx *orders)
{
    const long precision = plan_torus_precision(plan);
    job own = {.plan = plan, .tables = plan->theta, .band = band};
    own.orders = orders;
    own.sources = cplxs_take(&scratch, source_count(plan), precision);
    own.modes = cplxs_take(&scratch, vector_count(plan), precision);
    own.samples = cplxs_take(&scratch, vector_count(plan), precision);
    own.scratch = scratch;
    return own;
}

static size_t scratch_bytes(const sht_plan *plan)
{
    const dft_request theta = plan_theta_request(plan);
    const convolution_request weights = plan_weights_request(plan);
    return cplxs_room(source_count(plan), theta.precision) +
           2 * cplxs_room(vector_count(plan), theta.precision) +
           size_max(plan->torus.steps ? dft_scratch_bytes(&theta) : 0,
                    plan_convolves(plan) ? convolution_scratch_bytes(&weights) : 0);
}

static void synthesise(const sht_plan *plan, void *scratch, order_band band, cplx *orders,
                       torus_kind kind)
{
    const job own = job_in(scratch, plan, band, orders);
    if (plan->torus.steps)
        rows_to_steps(&own, plan_weighs_rings(plan, kind) ? TORUS_PLAIN : kind);
    for (int j = 0; j < band.signs * band.count; j++) {
        cplx *order = order_of(&own, j), *source = source_of(&own, j);
        if (!plan->torus.steps)
            turn_rows(source, order, plan->lmax, is_odd(plan, j));
        if (plan->resampler)
            resample_apply(plan->resampler, order, source, is_odd(plan, j));
        if (plan_weighs_rings(plan, kind))
            weigh(order, plan);
    }
}

static void analyse(const sht_plan *plan, void *scratch, order_band band, cplx *orders,
                    torus_kind kind)
{
    const job own = job_in(scratch, plan, band, orders);
    for (int j = 0; j < band.signs * band.count; j++) {
        cplx *order = order_of(&own, j), *source = source_of(&own, j);
        if (plan_weighs_rings(plan, kind))
            weigh(order, plan);
        if (plan->resampler)
            resample_transpose(plan->resampler, source, order, is_odd(plan, j));
        if (!plan->torus.steps)
            turn_rows(order, source, plan->lmax, -(long)is_odd(plan, j));
    }
    if (plan->torus.steps)
        steps_to_rows(&own, plan_weighs_rings(plan, kind) ? TORUS_PLAIN : kind);
}

static double memory(const sht_plan *plan)
{
    const dft_request theta = plan_theta_request(plan);
    const convolution_request weights = plan_weights_request(plan);
    return (plan->torus.steps ? dft_memory(&theta) : 0) +
           (plan_convolves(plan) ? convolution_memory(&weights) : 0);
}

static spinsht_status create(void **data, const sht_plan *plan)
{
    tables *t = *data = calloc(1, sizeof *t);
    if (!t || !plan->torus.steps)
        return t ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
    const dft_request theta = plan_theta_request(plan);
    cplx *phase = torus_phases(plan);
    t->around = phase ? dft_create(&theta, phase) : NULL;
    free(phase);
    if (!t->around || !plan_convolves(plan))
        return t->around ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
    const convolution_request request = plan_weights_request(plan);
    real *weights = torus_weights(plan);
    t->weights = weights ? convolution_create(&request, weights) : NULL;
    free(weights);
    return t->weights ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
}

static void destroy(void *data)
{
    tables *t = data;
    dft_destroy(t->around);
    convolution_destroy(t->weights);
    free(t);
}

const torus_class torus_in_pairs = {width,   memory,     scratch_bytes, create,
                                    destroy, synthesise, analyse};
