#include "core/rings.h"

#include "backend/arrays.h"

static size_t buffer_count(const longitudes_request *r)
{
    return RING_BATCH * size_max(r->grid.nphi, 2 * (size_t)r->lmax + 1);
}

size_t rings_buffer_bytes(const longitudes_request *request)
{
    return 2 * cplxs_room(buffer_count(request), request->precision);
}

ring_buffers rings_buffers(const longitudes_request *request, void *scratch)
{
    char *cursor = scratch;
    cplx *modes = cplxs_take(&cursor, buffer_count(request), request->precision);
    cplx *samples = cplxs_take(&cursor, buffer_count(request), request->precision);
    return (ring_buffers){modes, samples, cursor};
}

/* The batch's piece of the profile of order ±m. The pieces lie far apart, so this also prefetches
 * that of a later order. */
static inline cplx *piece_of(ring_batch batch, int m, int negative)
{
    enum {
        AHEAD = 8,
        PER_LINE = 4
    };
    const cplx *later = batch.profiles +
                        band_row(batch.all, int_min(m + AHEAD, batch.all.orders - 1), negative) +
                        batch.first;
    for (size_t t = 0; t < batch.count; t += PER_LINE)
        __builtin_prefetch(later + t);
    return batch.profiles + band_row(batch.all, m, negative) + batch.first;
}

static void gather(cplx *modes, ring_batch batch, int lmax)
{
    const size_t stride = 2 * (size_t)lmax + 1;
    for (int negative = 0; negative < 2; negative++) {
        for (int m = negative; m <= lmax; m++) {
            const cplx *piece = piece_of(batch, m, negative);
            cplx *mode = modes + lmax + (negative ? -m : m);
            for (size_t t = 0; t < batch.count; t++)
                cplx_set(mode + t * stride, piece + t);
        }
    }
}

static void scatter(const cplx *modes, ring_batch batch, int lmax)
{
    const size_t stride = 2 * (size_t)lmax + 1;
    for (int negative = 0; negative < 2; negative++) {
        for (int m = negative; m <= lmax; m++) {
            cplx *piece = piece_of(batch, m, negative);
            const cplx *mode = modes + lmax + (negative ? -m : m);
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
static void gather_real(cplx *modes, ring_batch batch, int lmax)
{
    const size_t stride = 2 * (size_t)lmax + 1;
    for (int m = 0; m <= lmax; m++) {
        cplx *piece = piece_of(batch, m, false), *z = modes + lmax;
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

static void scatter_real(const cplx *modes, ring_batch batch, int lmax)
{
    const size_t stride = 2 * (size_t)lmax + 1;
    for (int m = 0; m <= lmax; m++) {
        cplx *piece = piece_of(batch, m, false);
        const cplx *z = modes + lmax;
        for (size_t t = 0; t < batch.count; t += 2, z += stride)
            separate_real_rings(piece + t, piece + t + 1, z + m, z - m);
    }
}

void rings_gather(cplx *modes, ring_batch batch, int lmax)
{
    (batch.all.signs == 1 ? gather_real : gather)(modes, batch, lmax);
}

void rings_scatter(const cplx *modes, ring_batch batch, int lmax)
{
    (batch.all.signs == 1 ? scatter_real : scatter)(modes, batch, lmax);
}
