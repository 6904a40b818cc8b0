/* HEALPix's rings: see longitudes.h. Each length has its own DFT.
 *
 * A ring of n pixels may be too short for the orders. Since 4 divides n, c_m exp(imφ) is the same
 * on it for m and m + n, but for the sign (−1)^shifted. So the orders are folded onto
 * −n/2 < m ≤ n/2. The DFT takes all but the last, which only alternates in sign along the ring. */
#include "backend/arrays.h"
#include "core/healpix.h"
#include "core/rings.h"

#include <stdatomic.h>

typedef struct {
    longitudes_request request;
    size_t nside;
    atomic_bool failed;
    dft *around[]; /* the rings t ≤ nside; the later ones repeat the last two */
} pixels;

static longitudes_request request_of_ring(const longitudes_request *all, size_t t)
{
    const healpix_ring ring = healpix_ring_at(all->grid.nphi / 4, t);
    longitudes_request r = *all;
    r.grid.nphi = ring.length;
    r.lmax = int_min(all->lmax, (int)(ring.length / 2) - 1);
    r.half_column = ring.shifted;
    return r;
}

static double memory(const longitudes_request *all)
{
    double bytes = longitudes_in_columns.memory(all); /* for the one being made */
    for (size_t t = 0; t <= all->grid.nphi / 4; t++) {
        const longitudes_request ring = request_of_ring(all, t);
        const dft_request request = longitudes_dft_request(&ring);
        bytes += sizeof(dft *) + dft_kept_memory(&request);
    }
    return bytes;
}

static size_t scratch_bytes(const longitudes_request *all)
{
    size_t bytes = 0;
    for (size_t t = 0; t <= all->grid.nphi / 4; t++) {
        const longitudes_request ring = request_of_ring(all, t);
        const dft_request request = longitudes_dft_request(&ring);
        bytes = size_max(bytes, dft_scratch_bytes(&request));
    }
    return rings_buffer_bytes(all) + bytes;
}

static void create_ring(void *tables, size_t t, size_t thread)
{
    (void)thread;
    pixels *h = tables;
    const longitudes_request ring = request_of_ring(&h->request, t);
    h->around[t] = h->failed ? NULL : longitudes_create_dft(&ring);
    if (!h->around[t])
        h->failed = true;
}

static spinsht_status create(void **tables, const longitudes_request *r, parallel_team team)
{
    const size_t nside = r->grid.nphi / 4;
    pixels *h = *tables = calloc(1, sizeof *h + (nside + 1) * sizeof(dft *));
    if (!h)
        return SPINSHT_ERR_MEMORY;
    h->request = *r;
    h->nside = nside;
    const spinsht_status status = parallel_for(team, nside + 1, create_ring, h);
    return h->failed ? SPINSHT_ERR_MEMORY : status;
}

static void destroy(void *tables)
{
    pixels *h = tables;
    for (size_t t = 0; t <= h->nside; t++)
        dft_destroy(h->around[t]);
    free(h);
}

/* A northern ring with its mirror image, or the equator alone. Their vectors have the modes −L..L
 * in `modes`, the modes −band..band in `folded`, and the mode n/2 in `last`. */
typedef struct {
    size_t t[2], rings, vectors;
    long lmax, band, n, turns, last_phase;
    bool shifted;
    const dft *around;
    cplx *modes, *folded, *last, *samples;
} ring_pair;

static ring_pair pair_at(const pixels *h, ring_buffers own, ring_batch batch, size_t k)
{
    const size_t nside = h->nside, t = healpix_paired_ring(nside, batch.first + k);
    const size_t rings = size_min(2, batch.count - k), lmax = (size_t)h->request.lmax;
    const longitudes_request ring = request_of_ring(&h->request, t);
    const size_t n = ring.grid.nphi;
    return (ring_pair){.t = {t, healpix_paired_ring(nside, batch.first + k + 1)},
                       .rings = rings,
                       .vectors = batch.all.signs == 2 ? rings : 1,
                       .lmax = (long)lmax,
                       .band = ring.lmax,
                       .n = (long)n,
                       .turns = (long)((lmax + n / 2) / n),
                       .last_phase =
                           ring.spin - (long)n / 2 + ring.half_column, /* as a power of i */
                       .shifted = ring.half_column,
                       .around = h->around[t < nside ? t : nside - (t - nside) % 2],
                       .modes = own.modes + k * (size_t)batch.all.signs / 2 * (2 * lmax + 1),
                       .samples = own.samples,
                       .folded = own.samples + 2 * n,
                       .last = own.samples + 4 * n};
}

typedef enum {
    FOLD,
    UNFOLD
} direction;

static inline void pass(cplx *restrict folded, cplx *restrict mode, bool negate, direction way)
{
    if (way == UNFOLD) {
        cplx_set(mode, folded);
        cplx_alternate(mode, negate);
    } else if (negate) {
        cplx_sub(folded, folded, mode);
    } else {
        cplx_add(folded, folded, mode);
    }
}

/* Adds each mode of vector v to its alias, or sets it from there. */
static inline void alias(const ring_pair *p, size_t v, direction way)
{
    cplx *modes = p->modes + v * (size_t)(2 * p->lmax + 1) + p->lmax;
    cplx *folded = p->folded + v * (size_t)(2 * p->band + 1) + p->band;
    for (long turn = -p->turns; turn <= p->turns; turn++) {
        const long middle = turn * p->n, last = middle + p->n / 2;
        const bool negate = p->shifted && turn % 2 != 0;
        const long low = middle - p->band < -p->lmax ? -p->lmax : middle - p->band;
        const long high = middle + p->band > p->lmax ? p->lmax : middle + p->band;
        for (long m = low; m <= high; m++)
            pass(folded + (m - middle), modes + m, negate, way);
        if (labs(last) <= p->lmax)
            pass(p->last + v, modes + last, negate, way);
    }
}

static bool has_last_mode(const ring_pair *p)
{
    return p->lmax > p->band;
}

static void synthesise_pair(const ring_pair *p, void *scratch)
{
    cplxs_zero(p->folded, p->vectors * (size_t)(2 * p->band + 1));
    cplxs_zero(p->last, p->vectors);
    for (size_t v = 0; v < p->vectors; v++)
        alias(p, v, FOLD);
    dft_synthesise(p->around, scratch, p->samples, p->folded, p->vectors);
    for (size_t v = 0; has_last_mode(p) && v < p->vectors; v++) {
        cplx *x = p->samples + v * (size_t)p->n, *term = p->last + 2;
        cplx_mul_i_power(term, p->last + v, p->last_phase);
        for (long i = 0; i < p->n; i += 2) {
            cplx_add(x + i, x + i, term);
            cplx_sub(x + i + 1, x + i + 1, term);
        }
    }
}

/* sum = Σ (−1)^i x[i], added pairwise so that its error is no larger than a DFT's. It destroys x.
 */
static void alternating_sum(cplx *sum, cplx *x, long n)
{
    for (long i = 0; i < n / 2; i++)
        cplx_sub(x + i, x + 2 * i, x + 2 * i + 1);
    for (n /= 2; n > 1; n -= n / 2)
        for (long i = 0; i < n / 2; i++)
            cplx_add(x + i, x + i, x + n - 1 - i);
    cplx_set(sum, x);
}

static void analyse_pair(const ring_pair *p, void *scratch)
{
    dft_analyse(p->around, scratch, p->folded, p->samples, p->vectors);
    for (size_t v = 0; v < p->vectors; v++) {
        if (has_last_mode(p)) {
            alternating_sum(p->last + 2, p->samples + v * (size_t)p->n, p->n);
            cplx_mul_i_power(p->last + v, p->last + 2, -p->last_phase);
        }
        alias(p, v, UNFOLD);
    }
}

/* The place in the map of pixel i of ring t, whose pixels start at `first` in RING order. */
static inline size_t place(const pixels *h, size_t t, size_t first, long i)
{
    return h->request.nested ? healpix_nested_index(h->nside, t, (size_t)i) : first + (size_t)i;
}

/* Ring j of a pair is vector j of the samples, or in a real map part j of the only vector. */
static real *sample_of(const ring_pair *p, int signs, size_t j, long i)
{
    return signs == 2 ? cplx_re(p->samples + j * (size_t)p->n + i) : cplx_re(p->samples + i) + j;
}

static bool synthesise(const void *tables, void *scratch, ring_batch batch, void *map)
{
    const pixels *h = tables;
    const ring_buffers own = rings_buffers(&h->request, scratch);
    rings_gather(own.modes, batch, h->request.lmax);
    bool finite = true;
    for (size_t k = 0; k < batch.count; k += 2) {
        const ring_pair p = pair_at(h, own, batch, k);
        synthesise_pair(&p, own.scratch);
        finite = finite && cplxs_are_finite(p.samples, p.vectors * (size_t)p.n);
        for (size_t j = 0; j < p.rings; j++) {
            const size_t first = healpix_ring_at(h->nside, p.t[j]).first;
            for (long i = 0; i < p.n; i++) {
                real *to = (real *)map + (size_t)batch.all.signs * place(h, p.t[j], first, i);
                real_set(to, sample_of(&p, batch.all.signs, j, i));
                if (batch.all.signs == 2)
                    real_set(to + 1, sample_of(&p, 2, j, i) + 1);
            }
        }
    }
    return finite;
}

static void analyse(const void *tables, void *scratch, ring_batch batch, const void *map)
{
    const pixels *h = tables;
    const ring_buffers own = rings_buffers(&h->request, scratch);
    for (size_t k = 0; k < batch.count; k += 2) {
        const ring_pair p = pair_at(h, own, batch, k);
        if (p.rings == 1)
            cplxs_zero(p.samples, (size_t)p.n);
        for (size_t j = 0; j < p.rings; j++) {
            const size_t first = healpix_ring_at(h->nside, p.t[j]).first;
            for (long i = 0; i < p.n; i++) {
                const real *from =
                    (const real *)map + (size_t)batch.all.signs * place(h, p.t[j], first, i);
                real_set(sample_of(&p, batch.all.signs, j, i), from);
                if (batch.all.signs == 2)
                    real_set(sample_of(&p, 2, j, i) + 1, from + 1);
            }
        }
        analyse_pair(&p, own.scratch);
    }
    rings_scatter(own.modes, batch, h->request.lmax);
}

const longitudes_class longitudes_of_healpix = {memory,  scratch_bytes, create,
                                                destroy, synthesise,    analyse};
