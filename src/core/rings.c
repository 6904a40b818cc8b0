#include "core/rings.h"

#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/index.h"

/* c_m exp(imφ_p) = i^(s−m) exp(imφ₀) exp(2πi mp/nphi) */
dft *rings_create_dft(const sht_plan *plan)
{
    const dft_request request = plan_phi_request(plan);
    const long lmax = plan->lmax;
    cplx *phase = cplxs_create(2 * (size_t)lmax + 1, plan->precision);
    if (!phase)
        return NULL;
    cplx_t factor;
    cplx_init(factor, plan->precision);
    for (long m = 0; m <= lmax; m++) {
        if (plan->phi0)
            cplx_expi(factor, m, plan->phi0);
        else
            cplx_root_of_unity(factor, m * plan_has_half_column(plan), 2 * (long)request.length);
        cplx_mul_i_power(phase + lmax + m, factor, plan->spin - m);
        cplx_conj(factor, factor);
        cplx_mul_i_power(phase + lmax - m, factor, plan->spin + m);
    }
    cplx_clear(factor);
    dft *d = dft_create(&request, phase);
    free(phase);
    return d;
}

static size_t mode_count(const sht_plan *plan)
{
    return 2 * (size_t)plan->lmax + 1;
}

/* Orders are transformed in pairs, which −0 and ±(lmax + 1) pad out. Their profiles are zero. */
static void clear_padding_orders(const sht_plan *plan, const workspace *w, ring_batch batch,
                                 int signs)
{
    if (signs == 2)
        cplxs_zero(workspace_profile(w, plan, 0, true) + batch.first, batch.count);
    for (int negative = 0; negative < signs && plan->lmax % 2 == 0; negative++)
        cplxs_zero(workspace_profile(w, plan, plan->lmax + 1, negative) + batch.first, batch.count);
}

/* The batch's piece of the profile of order ±m. The pieces lie far apart, so this also prefetches
 * that of a later order. */
static inline cplx *piece_of(const sht_plan *plan, const workspace *w, ring_batch batch, int m,
                             int negative)
{
    enum {
        AHEAD = 8,
        PER_LINE = 4
    };
    const cplx *later =
        workspace_profile(w, plan, int_min(m + AHEAD, plan->lmax), negative) + batch.first;
    for (size_t t = 0; t < batch.count; t += PER_LINE)
        __builtin_prefetch(later + t);
    return workspace_profile(w, plan, m, negative) + batch.first;
}

void rings_synthesise(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                      cplx *rings)
{
    const size_t stride = mode_count(plan);
    for (int negative = 0; negative < 2; negative++) {
        for (int m = negative; m <= plan->lmax; m++) {
            const cplx *piece = piece_of(plan, w, batch, m, negative);
            cplx *mode = own->modes + plan->lmax + (negative ? -m : m);
            for (size_t t = 0; t < batch.count; t++)
                cplx_set(mode + t * stride, piece + t);
        }
    }
    dft_synthesise(plan->phi, own->scratch, rings, own->modes, batch.count);
}

void rings_analyse(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                   const cplx *rings)
{
    const size_t stride = mode_count(plan);
    dft_analyse(plan->phi, own->scratch, own->modes, rings, batch.count);
    for (int negative = 0; negative < 2; negative++) {
        for (int m = negative; m <= plan->lmax; m++) {
            cplx *piece = piece_of(plan, w, batch, m, negative);
            const cplx *mode = own->modes + plan->lmax + (negative ? -m : m);
            for (size_t t = 0; t < batch.count; t++)
                cplx_set(piece + t, mode + t * stride);
        }
    }
    clear_padding_orders(plan, w, batch, 2);
}

/* The modes ±m of the ring a + ib from mode m of the real rings a and b:
 * z[m] = a + ib and z[−m] = conj a + i conj b. */
static inline void combine_real_rings(cplx *restrict plus, cplx *restrict minus, const cplx *a,
                                      const cplx *b)
{
    real_sub(cplx_re(plus), cplx_cre(a), cplx_cim(b));
    real_add(cplx_im(plus), cplx_cim(a), cplx_cre(b));
    real_add(cplx_re(minus), cplx_cre(a), cplx_cim(b));
    real_sub(cplx_im(minus), cplx_cre(b), cplx_cim(a));
}

/* a = (z[m] + conj z[−m])/2 and b = (z[m] − conj z[−m])/2i */
static inline void separate_real_rings(cplx *restrict a, cplx *restrict b, const cplx *plus,
                                       const cplx *minus)
{
    real_add(cplx_re(a), cplx_cre(plus), cplx_cre(minus));
    real_sub(cplx_im(a), cplx_cim(plus), cplx_cim(minus));
    real_add(cplx_re(b), cplx_cim(plus), cplx_cim(minus));
    real_sub(cplx_im(b), cplx_cre(minus), cplx_cre(plus));
    cplx_halve(a);
    cplx_halve(b);
}

/* Rings t and t + 1 are the real and imaginary parts of a vector of samples. A last ring without a
 * partner is paired with zeros, which the profiles have room for. */
static void split_parts(real *restrict rings, const cplx *restrict samples, size_t nphi, bool both)
{
    for (size_t p = 0; p < nphi; p++)
        real_set(rings + p, cplx_cre(samples + p));
    for (size_t p = 0; p < (both ? nphi : 0); p++)
        real_set(rings + nphi + p, cplx_cim(samples + p));
}

static void merge_parts(cplx *restrict samples, const real *restrict rings, size_t nphi, bool both)
{
    if (!both) {
        cplxs_zero(samples, nphi);
        for (size_t p = 0; p < nphi; p++)
            real_set(cplx_re(samples + p), rings + p);
        return;
    }
    for (size_t p = 0; p < nphi; p++) {
        real_set(cplx_re(samples + p), rings + p);
        real_set(cplx_im(samples + p), rings + nphi + p);
    }
}

void rings_synthesise_real(const sht_plan *plan, const workspace *w, const worker *own,
                           ring_batch batch, real *rings)
{
    const size_t stride = mode_count(plan), nphi = plan->grid.nphi;
    for (int m = 0; m <= plan->lmax; m++) {
        cplx *piece = piece_of(plan, w, batch, m, false), *z = own->modes + plan->lmax;
        cplxs_zero(piece + batch.count, batch.count % 2);
        for (size_t t = 0; t < batch.count; t += 2, z += stride) {
            if (m > 0) {
                combine_real_rings(z + m, z - m, piece + t, piece + t + 1);
            } else {
                real_set(cplx_re(z), cplx_cre(piece + t));
                real_set(cplx_im(z), cplx_cre(piece + t + 1));
            }
        }
    }
    dft_synthesise(plan->phi, own->scratch, own->samples, own->modes, (batch.count + 1) / 2);
    for (size_t t = 0; t < batch.count; t += 2)
        split_parts(rings + t * nphi, own->samples + t / 2 * nphi, nphi, t + 1 < batch.count);
}

void rings_analyse_real(const sht_plan *plan, const workspace *w, const worker *own,
                        ring_batch batch, const real *rings)
{
    const size_t stride = mode_count(plan), nphi = plan->grid.nphi;
    for (size_t t = 0; t < batch.count; t += 2)
        merge_parts(own->samples + t / 2 * nphi, rings + t * nphi, nphi, t + 1 < batch.count);
    dft_analyse(plan->phi, own->scratch, own->modes, own->samples, (batch.count + 1) / 2);
    for (int m = 0; m <= plan->lmax; m++) {
        cplx *piece = piece_of(plan, w, batch, m, false);
        const cplx *z = own->modes + plan->lmax;
        for (size_t t = 0; t < batch.count; t += 2, z += stride)
            separate_real_rings(piece + t, piece + t + 1, z + m, z - m);
    }
    clear_padding_orders(plan, w, batch, 1);
}
