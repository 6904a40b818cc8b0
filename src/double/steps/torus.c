/* The step in θ with a pair of orders in each lane. core/torus.c is its plain twin. */
#include "base/memory.h"
#include "core/torus_factors.h"
#include "double/simd/lane_dft.h"
#include "double/steps/lanes.h"

typedef struct {
    lane_dft around;
    lane_fft *weights; /* if the plan convolves */
} tables;

/* LANES pairs of orders. If a band has fewer, the spare lanes repeat the last. */
typedef struct {
    const sht_plan *plan;
    lane_dft d;
    const tables *tables;
    cplx *even[LANES], *odd[LANES];
    cvec *x;
} pairs;

static pairs pairs_of(const sht_plan *plan, void *scratch, order_band band, cplx *orders,
                      int negative)
{
    const tables *t = plan->theta;
    pairs p = {plan, t->around, t, .x = scratch};
    for (int lane = 0; lane < LANES; lane++) {
        const int even = int_min(2 * lane, band.count - 2) + (plan->spin % 2 != 0);
        p.even[lane] = orders + band_row(band, even, negative);
        p.odd[lane] = orders + band_row(band, even ^ 1, negative);
    }
    return p;
}

SPECIALISED cvec cvec_scale(double k, cvec a)
{
    return (cvec){k * a.re, k * a.im};
}

/* Does one thing with each index's even and odd parts: takes them, or gives them. */
typedef void visitor(const pairs *p, size_t index, cvec *even, cvec *odd, torus_kind kind);

SPECIALISED void read_orders(const pairs *p, size_t count, visitor *take, torus_kind kind)
{
    for (size_t at = 0; at < count; at += WIDTH) {
        cvec even[WIDTH], odd[WIDTH];
        load_across(even, p->even, at, count);
        load_across(odd, p->odd, at, count);
        UNROLLED
        for (size_t i = 0; i < WIDTH; i++)
            if (at + i < count)
                take(p, at + i, even + i, odd + i, kind);
    }
}

SPECIALISED void write_orders(const pairs *p, size_t count, visitor *give, torus_kind kind)
{
    for (size_t at = 0; at < count; at += WIDTH) {
        cvec even[WIDTH] = {0}, odd[WIDTH] = {0};
        UNROLLED
        for (size_t i = 0; i < WIDTH; i++)
            if (at + i < count)
                give(p, at + i, even + i, odd + i, kind);
        store_across(p->even, even, at, count);
        store_across(p->odd, odd, at, count);
    }
}

/* ---- Rows and modes ---- */

/* The modes ±r are even ± odd. If they are convolved, they get their phases there. */
SPECIALISED void take_row(const pairs *p, size_t row, cvec *even, cvec *odd, torus_kind kind)
{
    const long r = (long)row;
    const cvec plus = r > 0 ? cvec_add(*even, *odd) : *even, minus = cvec_sub(*even, *odd);
    if (kind == TORUS_QUADRATURE) {
        *mode_slot(&p->d, p->x, -r) = minus;
        *mode_slot(&p->d, p->x, r) = plus;
    } else {
        put_mode(&p->d, p->x, -r, minus);
        put_mode(&p->d, p->x, r, plus);
    }
}

SPECIALISED void give_row(const pairs *p, size_t row, cvec *even, cvec *odd, torus_kind kind)
{
    const long r = (long)row;
    const bool ready = kind == TORUS_QUADRATURE;
    const cvec plus = ready ? *mode_slot(&p->d, p->x, r) : get_mode(&p->d, p->x, r);
    const cvec minus = ready ? *mode_slot(&p->d, p->x, -r) : get_mode(&p->d, p->x, -r);
    *even = r > 0 ? cvec_add(plus, minus) : plus;
    *odd = cvec_sub(plus, minus);
    if (kind == TORUS_COEFFICIENTS) {
        const double points = (double)(p->plan->grid.steps * p->plan->grid.nphi);
        *even = cvec_scale((r > 0 ? 0.5 : 1) / points, *even);
        *odd = cvec_scale(0.5 / points, *odd);
    }
}

/* The weights join only modes of one parity. They lie between the rows and the DFT's phases. */
SPECIALISED void convolve(const pairs *p, bool synthesis)
{
    const lane_fft *weights = p->tables->weights;
    const long wide = p->d.band, lmax = p->plan->lmax;
    cvec *y = p->x + p->d.fft->size;
    for (long first = -wide; first <= wide && first < 2 - wide; first++) {
        size_t i = 0;
        for (long r = first; r <= wide; r += 2, i++)
            y[i] = synthesis ? *mode_slot(&p->d, p->x, r) : get_mode(&p->d, p->x, r);
        memset(y + i, 0, (weights->size - i) * sizeof *y);
        lane_fft_filter(weights, y, false);
        i = 0;
        for (long r = first; r <= wide; r += 2, i++) {
            if (synthesis)
                put_mode(&p->d, p->x, r, y[i]);
            else if (labs(r) <= lmax)
                *mode_slot(&p->d, p->x, r) = y[i];
        }
    }
}

/* ---- Profiles on equal steps ---- */

/* The step at −θ_t, which at a pole is t itself. */
SPECIALISED size_t mirror_of(const grid_shape *torus, size_t t)
{
    return t == 0 && !torus->half_step ? 0 : torus->steps - torus->half_step - t;
}

/* The factor of ring t. Its samples at ±θ both count, unless it is to count once. */
SPECIALISED double share_of(const pairs *p, size_t t, torus_kind kind)
{
    if (plan_weighs_rings(p->plan, kind))
        return 0.5 * p->plan->rings.weight[t];
    return kind == TORUS_PLAIN || mirror_of(&p->plan->torus, t) == t ? 0.5 : 1;
}

SPECIALISED void give_step(const pairs *p, size_t t, cvec *even, cvec *odd, torus_kind kind)
{
    const cvec here = get_sample(&p->d, p->x, t);
    const cvec there = get_sample(&p->d, p->x, mirror_of(&p->plan->torus, t));
    *even = cvec_scale(share_of(p, t, kind), cvec_add(here, there));
    *odd = cvec_scale(share_of(p, t, kind), cvec_sub(here, there));
}

SPECIALISED void take_step(const pairs *p, size_t t, cvec *even, cvec *odd, torus_kind kind)
{
    const size_t mirror = mirror_of(&p->plan->torus, t);
    const double share = share_of(p, t, kind);
    put_sample(&p->d, p->x, mirror, cvec_scale(share, cvec_sub(*even, *odd)));
    put_sample(&p->d, p->x, t, cvec_scale(share, cvec_add(*even, mirror == t ? *even : *odd)));
}

/* ---- Profiles on other rings. The window's steps are a quick size, so have no chirp ---- */

/* Between the samples at ±θ and their sum and difference, in place; this is its own transpose. The
 * odd parts at the poles have no weight, so any finite number will do for them. */
static void fold(const pairs *p)
{
    const int steps = (int)p->d.length;
    for (int t = 1; 2 * t < steps; t++)
        plus_minus(p->x, t, steps - t, p->x[t], 1, p->x[steps - t]);
    p->x[0] = cvec_scale(2, p->x[0]);
    p->x[steps / 2] = cvec_scale(2, p->x[steps / 2]);
    p->x[steps] = (cvec){{0}, {0}};
}

/* Where tap k of ring t finds the even parts, or the odd ones. */
SPECIALISED cvec *tapped(const pairs *p, size_t t, size_t k, bool odd)
{
    const size_t first = p->plan->resampler->first[t];
    return odd ? p->x + ((size_t)p->d.length - first) - k : p->x + first + k;
}

SPECIALISED double ring_share(const pairs *p, size_t t, torus_kind kind)
{
    return plan_weighs_rings(p->plan, kind) ? 0.5 * p->plan->rings.weight[t] : 0.5;
}

/* The taps are an even number. Two sums of each kind hide the latency. */
SPECIALISED void give_ring(const pairs *p, size_t t, cvec *even, cvec *odd, torus_kind kind)
{
    const resampler *r = p->plan->resampler;
    const size_t taps = r->design.taps;
    const double *weight[] = {r->weight[0] + t * taps, r->weight[1] + t * taps};
    cvec sum[4] = {0};
    for (size_t k = 0; k < taps; k += 2) {
        UNROLLED
        for (size_t i = 0; i < 4; i++)
            sum[i] =
                cvec_add_scaled(sum[i], weight[i % 2][k + i / 2], *tapped(p, t, k + i / 2, i % 2));
    }
    *even = cvec_scale(ring_share(p, t, kind), cvec_add(sum[0], sum[2]));
    *odd = cvec_scale(ring_share(p, t, kind), cvec_add(sum[1], sum[3]));
}

SPECIALISED void take_ring(const pairs *p, size_t t, cvec *even, cvec *odd, torus_kind kind)
{
    const resampler *r = p->plan->resampler;
    const size_t taps = r->design.taps;
    const double *weight[] = {r->weight[0] + t * taps, r->weight[1] + t * taps};
    const cvec parts[] = {cvec_scale(ring_share(p, t, kind), *even),
                          cvec_scale(ring_share(p, t, kind), *odd)};
    UNROLLED
    for (int i = 0; i < 2; i++) {
        cvec *x = tapped(p, t, 0, i);
        for (size_t k = 0; k < taps; k++, x += i ? -1 : 1)
            *x = cvec_add_scaled(*x, weight[i][k], parts[i]);
    }
}

/* ---- The class ---- */

static void synthesise(const sht_plan *plan, void *scratch, order_band band, cplx *orders,
                       torus_kind kind)
{
    const size_t rows = (size_t)plan->lmax + 1;
    for (int negative = 0; negative < band.signs; negative++) {
        const pairs p = pairs_of(plan, scratch, band, orders, negative);
        clear_modes(&p.d, p.x, plan->lmax);
        if (kind == TORUS_QUADRATURE && plan_convolves(plan)) {
            read_orders(&p, rows, take_row, TORUS_QUADRATURE);
            convolve(&p, true);
        } else {
            read_orders(&p, rows, take_row, TORUS_PLAIN);
        }
        lane_dft_synthesise(&p.d, p.x);
        if (plan->resampler) {
            fold(&p);
            write_orders(&p, plan->grid.ntheta, give_ring, kind);
        } else {
            write_orders(&p, plan->grid.ntheta, give_step, kind);
        }
    }
}

static void analyse(const sht_plan *plan, void *scratch, order_band band, cplx *orders,
                    torus_kind kind)
{
    const size_t rows = (size_t)plan->lmax + 1;
    for (int negative = 0; negative < band.signs; negative++) {
        const pairs p = pairs_of(plan, scratch, band, orders, negative);
        if (plan->resampler) {
            memset(p.x, 0, (p.d.fft->size + 1) * sizeof *p.x);
            read_orders(&p, plan->grid.ntheta, take_ring, kind);
            fold(&p);
        } else {
            clear_samples(&p.d, p.x);
            put_sample(&p.d, p.x, plan->torus.steps / 2, (cvec){{0}, {0}}); /* a pole may lack it */
            read_orders(&p, plan->grid.ntheta, take_step, kind);
        }
        lane_dft_analyse(&p.d, p.x);
        if (kind == TORUS_QUADRATURE && plan_convolves(plan)) {
            convolve(&p, false);
            write_orders(&p, rows, give_row, TORUS_QUADRATURE);
        } else {
            write_orders(&p, rows, give_row, kind == TORUS_QUADRATURE ? TORUS_PLAIN : kind);
        }
    }
}

static int width(const sht_plan *plan)
{
    (void)plan;
    return 2 * LANES;
}

static size_t weights_size(const sht_plan *plan)
{
    const convolution_request request = plan_weights_request(plan);
    return plan_convolves(plan) ? lane_fft_size_from(weights_length(&request, 1)) : 0;
}

static double memory(const sht_plan *plan)
{
    const dft_request request = plan_theta_request(plan);
    return lane_dft_memory(&request) + 2 * lane_fft_memory(weights_size(plan));
}

static size_t scratch_bytes(const sht_plan *plan)
{
    const dft_request request = plan_theta_request(plan);
    return (lane_dft_size(&request) + weights_size(plan) + 1) * sizeof(cvec);
}

static bool create_weights(tables *t, const sht_plan *plan)
{
    const convolution_request request = plan_weights_request(plan);
    real *weights = torus_weights(plan);
    cplx *taps = calloc(weights_numbers(&request, 1), sizeof *taps);
    if (weights && taps) {
        const filter_design design = weights_design(taps, &request, 1, weights);
        t->weights = lane_fft_create(weights_size(plan), &design);
    }
    free(weights);
    free(taps);
    return t->weights != NULL;
}

static spinsht_status create(void **data, const sht_plan *plan)
{
    const dft_request request = plan_theta_request(plan);
    tables *t = *data = calloc(1, sizeof *t);
    cplx *phase = torus_phases(plan);
    if (phase && plan->resampler)
        resample_compensate(plan->resampler, phase + plan->bandwidth);
    const bool ready = t && phase && lane_dft_create(&t->around, &request, phase) &&
                       (!plan_convolves(plan) || create_weights(t, plan));
    free(phase);
    return ready ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
}

static void destroy(void *data)
{
    tables *t = data;
    lane_dft_destroy(&t->around);
    free(t->weights);
    free(t);
}

const torus_class SIMD(torus) = {width,   memory,     scratch_bytes, create,
                                 destroy, synthesise, analyse};
