#include "core/torus.h"

#include "core/cplx.h"
#include "core/memory.h"

/* exp(irθ_t) = exp(iπ r half_step/n) exp(2πi rt/n) */
dft *torus_create_dft(const sht_plan *plan)
{
    const dft_request request = plan_theta_request(plan);
    const long bandwidth = request.bandwidth;
    cplx *phase = cplxs_create(2 * (size_t)bandwidth + 1, plan->precision);
    if (!phase)
        return NULL;
    for (long r = 0; r <= bandwidth; r++) {
        cplx *ahead = phase + bandwidth + r;
        cplx_root_of_unity(ahead, r * plan->grid.half_step, 2 * (long)request.length);
        cplx_conj(phase + bandwidth - r, ahead);
    }
    dft *d = dft_create(&request, phase);
    free(phase);
    return d;
}

/* The i-th pair of orders in a band. */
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
    const int negative = 2 * (int)i / band.count;
    const int even = 2 * (int)i % band.count + (plan->spin % 2 != 0), odd = even ^ 1;
    const size_t bandwidth = (size_t)grid_bandwidth(&plan->grid);
    return (pair){own->rows + band_row(band, plan->lmax, even, negative),
                  own->rows + band_row(band, plan->lmax, odd, negative),
                  workspace_profile(w, plan, band.first + even, negative),
                  workspace_profile(w, plan, band.first + odd, negative),
                  own->modes + i * (2 * bandwidth + 1) + bandwidth,
                  own->samples + i * plan->grid.steps};
}

/* modes[±r] = even[r] ± odd[r] */
static void merge_rows(const pair *p, int lmax, int bandwidth)
{
    cplx_set(p->modes, p->even_rows);
    for (int r = 1; r <= lmax; r++) {
        cplx_add(p->modes + r, p->even_rows + r, p->odd_rows + r);
        cplx_sub(p->modes - r, p->even_rows + r, p->odd_rows + r);
    }
    cplxs_zero(p->modes - bandwidth, (size_t)(bandwidth - lmax));
    cplxs_zero(p->modes + lmax + 1, (size_t)(bandwidth - lmax));
}

/* Its transpose, which folds each negative r onto the positive one. */
static void split_rows(const pair *p, int lmax)
{
    cplx_set(p->even_rows, p->modes);
    cplx_zero(p->odd_rows);
    for (int r = 1; r <= lmax; r++) {
        cplx_add(p->even_rows + r, p->modes + r, p->modes - r);
        cplx_sub(p->odd_rows + r, p->modes + r, p->modes - r);
    }
}

/* samples at ±θ_t = even[t] ± odd[t], halved if `once`. A pole has no odd part. */
static void merge_profiles(const pair *p, grid_shape grid, bool once)
{
    for (size_t t = 0; t < grid.ntheta; t++) {
        cplx *ahead = p->samples + t, *behind = p->samples + grid_mirror(&grid, t);
        if (ahead == behind) {
            cplx_set(ahead, p->even_profile + t);
            continue;
        }
        cplx_add(ahead, p->even_profile + t, p->odd_profile + t);
        cplx_sub(behind, p->even_profile + t, p->odd_profile + t);
        if (once) {
            cplx_halve(ahead);
            cplx_halve(behind);
        }
    }
}

/* Its transpose. */
static void split_profiles(const pair *p, grid_shape grid, bool once)
{
    for (size_t t = 0; t < grid.ntheta; t++) {
        const cplx *ahead = p->samples + t, *behind = p->samples + grid_mirror(&grid, t);
        cplx_add(p->even_profile + t, ahead, behind);
        cplx_sub(p->odd_profile + t, ahead, behind);
        if (once || ahead == behind) {
            cplx_halve(p->even_profile + t);
            cplx_halve(p->odd_profile + t);
        }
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

void torus_synthesise(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                      torus_kind kind)
{
    const size_t count = pair_count(band);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(plan, w, own, band, i);
        merge_rows(&p, plan->lmax, grid_bandwidth(&plan->grid));
    }
    if (kind == TORUS_QUADRATURE)
        convolution_apply(plan->weights, own->scratch, own->modes, count);
    dft_synthesise(plan->theta, own->scratch, own->samples, own->modes, count);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(plan, w, own, band, i);
        split_profiles(&p, plan->grid, kind == TORUS_PLAIN);
    }
}

void torus_analyse(const sht_plan *plan, const workspace *w, const worker *own, order_band band,
                   torus_kind kind)
{
    const size_t count = pair_count(band);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(plan, w, own, band, i);
        merge_profiles(&p, plan->grid, kind == TORUS_PLAIN);
    }
    dft_analyse(plan->theta, own->scratch, own->modes, own->samples, count);
    if (kind == TORUS_QUADRATURE)
        convolution_apply(plan->weights, own->scratch, own->modes, count);
    for (size_t i = 0; i < count; i++) {
        const pair p = pair_of(plan, w, own, band, i);
        split_rows(&p, plan->lmax);
        if (kind == TORUS_COEFFICIENTS) {
            normalise(p.even_rows, plan);
            normalise(p.odd_rows, plan);
        }
    }
}
