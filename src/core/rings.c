#include "core/rings.h"

#include "backend/cplx.h"
#include "backend/index.h"

static size_t mode_count(const sht_plan *plan)
{
    return 2 * (size_t)plan->lmax + 1;
}

/* Orders are transformed in pairs, which −0 and ±(lmax + 1) pad out. Their profiles are zero. */
static void clear_padding_orders(const sht_plan *plan, const workspace *w, ring_batch batch)
{
    if (batch.signs == 2)
        cplxs_zero(workspace_profile(w, plan, 0, true) + batch.first, batch.count);
    for (int negative = 0; negative < batch.signs && plan->lmax % 2 == 0; negative++)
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

static void gather(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch)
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
}

static void scatter(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch)
{
    const size_t stride = mode_count(plan);
    for (int negative = 0; negative < 2; negative++) {
        for (int m = negative; m <= plan->lmax; m++) {
            cplx *piece = piece_of(plan, w, batch, m, negative);
            const cplx *mode = own->modes + plan->lmax + (negative ? -m : m);
            for (size_t t = 0; t < batch.count; t++)
                cplx_set(piece + t, mode + t * stride);
        }
    }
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

/* A last ring without a partner is paired with zeros, which the profiles have room for. */
static void gather_real(const sht_plan *plan, const workspace *w, const worker *own,
                        ring_batch batch)
{
    const size_t stride = mode_count(plan);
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
}

static void scatter_real(const sht_plan *plan, const workspace *w, const worker *own,
                         ring_batch batch)
{
    const size_t stride = mode_count(plan);
    for (int m = 0; m <= plan->lmax; m++) {
        cplx *piece = piece_of(plan, w, batch, m, false);
        const cplx *z = own->modes + plan->lmax;
        for (size_t t = 0; t < batch.count; t += 2, z += stride)
            separate_real_rings(piece + t, piece + t + 1, z + m, z - m);
    }
}

static ring_buffers buffers_of(const worker *own)
{
    return (ring_buffers){own->modes, own->samples, own->scratch};
}

bool rings_synthesise(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                      void *map)
{
    (batch.signs == 1 ? gather_real : gather)(plan, w, own, batch);
    return plan->longitudes->synthesise(plan->phi, buffers_of(own), batch, map);
}

void rings_analyse(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                   const void *map)
{
    plan->longitudes->analyse(plan->phi, buffers_of(own), batch, map);
    (batch.signs == 1 ? scatter_real : scatter)(plan, w, own, batch);
    clear_padding_orders(plan, w, batch);
}
