#include "core/rings.h"

#include "core/cplx.h"
#include "core/memory.h"

/* c_m exp(imφ_p) = i^(s−m) exp(imφ₀) exp(2πi mp/nphi) */
dft *rings_create_dft(const sht_plan *plan)
{
    const dft_request request = plan_phi_request(plan);
    const long lmax = plan->lmax;
    cplx *phase = cplxs_create(2 * (size_t)lmax + 1, plan->precision);
    if (!phase)
        return NULL;
    cplx_t turn;
    cplx_init(turn, plan->precision);
    for (long m = 0; m <= lmax; m++) {
        if (plan->phi0)
            cplx_expi(turn, m, plan->phi0);
        else
            cplx_root_of_unity(turn, m * plan_has_half_column(plan), 2 * (long)request.length);
        cplx_quarter_turns(phase + lmax + m, turn, plan->spin - m);
        cplx_conj(turn, turn);
        cplx_quarter_turns(phase + lmax - m, turn, plan->spin + m);
    }
    cplx_clear(turn);
    dft *d = dft_create(&request, phase);
    free(phase);
    return d;
}

static size_t mode_count(const sht_plan *plan)
{
    return 2 * (size_t)plan->lmax + 1;
}

/* The orders −0 and ±(lmax + 1) only complete pairs. */
static void clear_phantoms(const sht_plan *plan, const workspace *w, ring_batch batch, int signs)
{
    if (signs == 2)
        cplxs_zero(workspace_profile(w, plan, 0, true) + batch.first, batch.count);
    for (int negative = 0; negative < signs && plan->lmax % 2 == 0; negative++)
        cplxs_zero(workspace_profile(w, plan, plan->lmax + 1, negative) + batch.first, batch.count);
}

void rings_synthesise(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                      cplx *rings)
{
    const size_t stride = mode_count(plan);
    for (int m = -plan->lmax; m <= plan->lmax; m++) {
        const cplx *profile = workspace_profile(w, plan, abs(m), m < 0) + batch.first;
        cplx *mode = own->modes + plan->lmax + m;
        for (size_t t = 0; t < batch.count; t++)
            cplx_set(mode + t * stride, profile + t);
    }
    dft_synthesise(plan->phi, own->scratch, rings, own->modes, batch.count);
}

void rings_analyse(const sht_plan *plan, const workspace *w, const worker *own, ring_batch batch,
                   const cplx *rings)
{
    const size_t stride = mode_count(plan);
    dft_analyse(plan->phi, own->scratch, own->modes, rings, batch.count);
    for (int m = -plan->lmax; m <= plan->lmax; m++) {
        cplx *profile = workspace_profile(w, plan, abs(m), m < 0) + batch.first;
        const cplx *mode = own->modes + plan->lmax + m;
        for (size_t t = 0; t < batch.count; t++)
            cplx_set(profile + t, mode + t * stride);
    }
    clear_phantoms(plan, w, batch, 2);
}

/* The modes of the ring a + ib from those of the real rings a and b, of which b may be missing:
 * z[m] = a + ib and z[−m] = conj a + i conj b. */
static void entwine(cplx *z, int m, const cplx *a, const cplx *b)
{
    if (m == 0) {
        cplx_zero(z);
        real_set(cplx_re(z), cplx_cre(a));
        if (b)
            real_set(cplx_im(z), cplx_cre(b));
    } else if (b) {
        real_sub(cplx_re(z + m), cplx_cre(a), cplx_cim(b));
        real_add(cplx_im(z + m), cplx_cre(b), cplx_cim(a));
        real_add(cplx_re(z - m), cplx_cre(a), cplx_cim(b));
        real_sub(cplx_im(z - m), cplx_cre(b), cplx_cim(a));
    } else {
        cplx_set(z + m, a);
        cplx_conj(z - m, a);
    }
}

/* a = (z[m] + conj z[−m])/2 and b = (z[m] − conj z[−m])/2i */
static void untwine(cplx *a, cplx *b, const cplx *z, int m)
{
    real_add(cplx_re(a), cplx_cre(z + m), cplx_cre(z - m));
    real_sub(cplx_im(a), cplx_cim(z + m), cplx_cim(z - m));
    cplx_halve(a);
    if (b) {
        real_add(cplx_re(b), cplx_cim(z + m), cplx_cim(z - m));
        real_sub(cplx_im(b), cplx_cre(z - m), cplx_cre(z + m));
        cplx_halve(b);
    }
}

/* Ring t of a real batch is every second real from here: one part of a vector of samples. */
static real *part_of_samples(const worker *own, size_t nphi, size_t t)
{
    cplx *samples = own->samples + t / 2 * nphi;
    return t % 2 == 0 ? cplx_re(samples) : cplx_im(samples);
}

void rings_synthesise_real(const sht_plan *plan, const workspace *w, const worker *own,
                           ring_batch batch, real *rings)
{
    const size_t stride = mode_count(plan), nphi = plan->grid.nphi;
    for (int m = 0; m <= plan->lmax; m++) {
        const cplx *profile = workspace_profile(w, plan, m, false) + batch.first;
        cplx *z = own->modes + plan->lmax;
        for (size_t t = 0; t < batch.count; t += 2, z += stride)
            entwine(z, m, profile + t, t + 1 < batch.count ? profile + t + 1 : NULL);
    }
    dft_synthesise(plan->phi, own->scratch, own->samples, own->modes, (batch.count + 1) / 2);
    for (size_t t = 0; t < batch.count; t++) {
        const real *part = part_of_samples(own, nphi, t);
        for (size_t p = 0; p < nphi; p++)
            real_set(rings + t * nphi + p, part + 2 * p);
    }
}

void rings_analyse_real(const sht_plan *plan, const workspace *w, const worker *own,
                        ring_batch batch, const real *rings)
{
    const size_t stride = mode_count(plan), nphi = plan->grid.nphi;
    if (batch.count % 2 != 0)
        cplxs_zero(own->samples + batch.count / 2 * nphi, nphi);
    for (size_t t = 0; t < batch.count; t++) {
        real *part = part_of_samples(own, nphi, t);
        for (size_t p = 0; p < nphi; p++)
            real_set(part + 2 * p, rings + t * nphi + p);
    }
    dft_analyse(plan->phi, own->scratch, own->modes, own->samples, (batch.count + 1) / 2);
    for (int m = 0; m <= plan->lmax; m++) {
        cplx *profile = workspace_profile(w, plan, m, false) + batch.first;
        const cplx *z = own->modes + plan->lmax;
        for (size_t t = 0; t < batch.count; t += 2, z += stride)
            untwine(profile + t, t + 1 < batch.count ? profile + t + 1 : NULL, z, m);
    }
    clear_phantoms(plan, w, batch, 1);
}
