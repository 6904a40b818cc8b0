/* Rings that all have the same longitudes share one DFT: see longitudes.h. */
#include "backend/arrays.h"
#include "core/rings.h"

typedef struct {
    dft *around;
    longitudes_request request;
} columns;

/* c_m exp(imφ_p) = i^(s−m) exp(imφ₀) exp(2πi mp/nphi) */
cplx *longitudes_phases(const longitudes_request *r)
{
    const long lmax = r->lmax;
    cplx *phase = cplxs_create(2 * (size_t)lmax + 1, r->precision);
    if (!phase)
        return NULL;
    cplx_t factor;
    cplx_init(factor, r->precision);
    for (long m = 0; m <= lmax; m++) {
        if (r->phi0)
            cplx_expi(factor, m, r->phi0);
        else
            cplx_root_of_unity(factor, m * r->half_column, 2 * (long)r->grid.nphi);
        cplx_mul_i_power(phase + lmax + m, factor, r->spin - m);
        cplx_conj(factor, factor);
        cplx_mul_i_power(phase + lmax - m, factor, r->spin + m);
    }
    cplx_clear(factor);
    return phase;
}

dft *longitudes_create_dft(const longitudes_request *r)
{
    const dft_request request = longitudes_dft_request(r);
    cplx *phase = longitudes_phases(r);
    dft *d = phase ? dft_create(&request, phase) : NULL;
    free(phase);
    return d;
}

static double memory(const longitudes_request *r)
{
    const dft_request request = longitudes_dft_request(r);
    return dft_memory(&request);
}

static size_t scratch_bytes(const longitudes_request *r)
{
    const dft_request request = longitudes_dft_request(r);
    return rings_buffer_bytes(r) + dft_scratch_bytes(&request);
}

static spinsht_status create(void **tables, const longitudes_request *r, parallel_team team)
{
    (void)team;
    columns *c = *tables = malloc(sizeof *c);
    if (c)
        *c = (columns){longitudes_create_dft(r), *r};
    return c && c->around ? SPINSHT_OK : SPINSHT_ERR_MEMORY;
}

static void destroy(void *tables)
{
    columns *c = tables;
    dft_destroy(c->around);
    free(c);
}

/* A last real ring without a partner is paired with zeros. */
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

static bool synthesise(const void *tables, void *scratch, ring_batch batch, void *map)
{
    const columns *c = tables;
    const size_t nphi = c->request.grid.nphi;
    const ring_buffers own = rings_buffers(&c->request, scratch);
    rings_gather(own.modes, batch, c->request.lmax);
    if (batch.all.signs == 2) {
        cplx *rings = (cplx *)map + batch.first * nphi;
        dft_synthesise(c->around, own.scratch, rings, own.modes, batch.count);
        return cplxs_are_finite(rings, batch.count * nphi);
    }
    real *rings = (real *)map + batch.first * nphi;
    dft_synthesise(c->around, own.scratch, own.samples, own.modes, (batch.count + 1) / 2);
    for (size_t t = 0; t < batch.count; t += 2)
        split_parts(rings + t * nphi, own.samples + t / 2 * nphi, nphi, t + 1 < batch.count);
    return reals_are_finite(rings, batch.count * nphi);
}

static void analyse(const void *tables, void *scratch, ring_batch batch, const void *map)
{
    const columns *c = tables;
    const size_t nphi = c->request.grid.nphi;
    const ring_buffers own = rings_buffers(&c->request, scratch);
    if (batch.all.signs == 2) {
        dft_analyse(c->around, own.scratch, own.modes, (const cplx *)map + batch.first * nphi,
                    batch.count);
    } else {
        const real *rings = (const real *)map + batch.first * nphi;
        for (size_t t = 0; t < batch.count; t += 2)
            merge_parts(own.samples + t / 2 * nphi, rings + t * nphi, nphi, t + 1 < batch.count);
        dft_analyse(c->around, own.scratch, own.modes, own.samples, (batch.count + 1) / 2);
    }
    rings_scatter(own.modes, batch, c->request.lmax);
}

const longitudes_class longitudes_in_columns = {memory,  scratch_bytes, create,
                                                destroy, synthesise,    analyse};
