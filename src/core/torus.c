#include "core/torus.h"

#include "backend/arrays.h"
#include "backend/cplx.h"

/* exp(irθ_t) = exp(iπ r half_step/n) exp(2πi rt/n) */
dft *torus_create_dft(const sht_plan *plan)
{
    const dft_request request = plan_theta_request(plan);
    const long bandwidth = request.bandwidth;
    cplx *phase = cplxs_create(2 * (size_t)bandwidth + 1, request.precision);
    if (!phase)
        return NULL;
    for (long r = 0; r <= bandwidth; r++) {
        cplx *positive = phase + bandwidth + r;
        cplx_root_of_unity(positive, r * plan->torus.half_step, 2 * (long)request.length);
        cplx_conj(phase + bandwidth - r, positive);
    }
    dft *d = dft_create(&request, phase);
    free(phase);
    return d;
}

/* Order j of a band, counted as its rows are. */
static cplx *profile_of(const sht_plan *plan, const workspace *w, order_band band, int j)
{
    return workspace_profile(w, plan, band.first + j % band.count, j / band.count);
}

static cplx *source_of(const sht_plan *plan, const worker *own, int j)
{
    return own->sources + (size_t)j * plan->design.sources;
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

static pair pair_of(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                    size_t i)
{
    const int even = 2 * (int)i + is_odd(plan, 0), odd = even ^ 1;
    const size_t bandwidth = (size_t)plan->bandwidth;
    return (pair){own->rows + band_row(band, plan->lmax, even, false),
                  own->rows + band_row(band, plan->lmax, odd, false),
                  plan->resampler ? source_of(plan, own, even) : profile_of(plan, w, band, even),
                  plan->resampler ? source_of(plan, own, odd) : profile_of(plan, w, band, odd),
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

static void rows_to_steps(const sht_plan *plan, const workspace *w, const worker *own,
                          order_band band, torus_kind kind)
{
    const size_t count = pair_count(band);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(plan, w, own, band, i);
        merge_rows(p, plan->lmax, plan->bandwidth);
        if (plan->resampler)
            resample_compensate(plan->resampler, p.modes);
    }
    if (kind == TORUS_QUADRATURE)
        convolution_apply(plan->weights, own->scratch, own->modes, count);
    dft_synthesise(plan->theta, own->scratch, own->samples, own->modes, count);
    for (size_t i = 0; i < count; i++)
        split_profiles(pair_of(plan, w, own, band, i), &plan->torus, kind == TORUS_PLAIN);
}

static void steps_to_rows(const sht_plan *plan, const workspace *w, const worker *own,
                          order_band band, torus_kind kind)
{
    const size_t count = pair_count(band);
    for (size_t i = 0; i < count; i++)
        merge_profiles(pair_of(plan, w, own, band, i), &plan->torus, kind == TORUS_PLAIN);
    dft_analyse(plan->theta, own->scratch, own->modes, own->samples, count);
    if (kind == TORUS_QUADRATURE)
        convolution_apply(plan->weights, own->scratch, own->modes, count);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(plan, w, own, band, i);
        if (plan->resampler)
            resample_compensate(plan->resampler, p.modes);
        split_rows(p, plan->lmax);
    }
    for (int j = 0; kind == TORUS_COEFFICIENTS && j < band.signs * band.count; j++)
        normalise(own->rows + band_row(band, plan->lmax, j, false), plan);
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

/* Quadrature either weighs the rings, or convolves the modes. */
static bool weighs_rings(const sht_plan *plan, torus_kind kind)
{
    return kind == TORUS_QUADRATURE && plan->rings.weight;
}

void torus_synthesise(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                      torus_kind kind)
{
    if (plan->theta)
        rows_to_steps(plan, w, own, band, weighs_rings(plan, kind) ? TORUS_PLAIN : kind);
    for (int j = 0; j < band.signs * band.count; j++) {
        cplx *profile = profile_of(plan, w, band, j), *source = source_of(plan, own, j);
        if (!plan->theta)
            turn_rows(source, own->rows + band_row(band, plan->lmax, j, false), plan->lmax,
                      is_odd(plan, j));
        if (plan->resampler)
            resample_apply(plan->resampler, profile, source, is_odd(plan, j));
        if (weighs_rings(plan, kind))
            weigh(profile, plan);
    }
}

void torus_analyse(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                   torus_kind kind)
{
    for (int j = 0; j < band.signs * band.count; j++) {
        cplx *profile = profile_of(plan, w, band, j), *source = source_of(plan, own, j);
        if (weighs_rings(plan, kind))
            weigh(profile, plan);
        if (plan->resampler)
            resample_transpose(plan->resampler, source, profile, is_odd(plan, j));
        if (!plan->theta)
            turn_rows(own->rows + band_row(band, plan->lmax, j, false), source, plan->lmax,
                      -(long)is_odd(plan, j));
    }
    if (plan->theta)
        steps_to_rows(plan, w, own, band, weighs_rings(plan, kind) ? TORUS_PLAIN : kind);
}
