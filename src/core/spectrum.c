/* C_l = Σ_m |f(l,m)|² / (2l+1), and between two fields Σ_m a(l,m) conj b(l,m) / (2l+1). */
#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"

spinsht_status SPINSHT(spectrum)(real *cl, const cplx *flm, int lmax)
{
    FLOAT_GUARD;
    if (!cl || !flm)
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_degree_and_spin(lmax, 0);
    if (status != SPINSHT_OK)
        return status;

    for (int l = 0; l <= lmax; l++) {
        real_set_si(cl + l, 0);
        for (const cplx *f = flm + flm_index(l, -l); f <= flm + flm_index(l, l); f++) {
            real_addmul(cl + l, cplx_cre(f), cplx_cre(f));
            real_addmul(cl + l, cplx_cim(f), cplx_cim(f));
        }
        real_div_si(cl + l, cl + l, 2 * l + 1);
    }
    return reals_are_finite(cl, (size_t)lmax + 1) ? SPINSHT_OK : SPINSHT_ERR_NOT_FINITE;
}

spinsht_status SPINSHT(cross_spectrum)(cplx *cl, const cplx *a, const cplx *b, int lmax)
{
    FLOAT_GUARD;
    if (!cl || !a || !b)
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_degree_and_spin(lmax, 0);
    if (status != SPINSHT_OK)
        return status;

    for (int l = 0; l <= lmax; l++) {
        cplx_zero(cl + l);
        for (size_t i = flm_index(l, -l); i <= flm_index(l, l); i++) {
            cplx_add_scaled(cl + l, cplx_cre(b + i), a + i);
            real_addmul(cplx_re(cl + l), cplx_cim(b + i), cplx_cim(a + i));
            real_submul(cplx_im(cl + l), cplx_cim(b + i), cplx_cre(a + i));
        }
        real_div_si(cplx_re(cl + l), cplx_re(cl + l), 2 * l + 1);
        real_div_si(cplx_im(cl + l), cplx_im(cl + l), 2 * l + 1);
    }
    return cplxs_are_finite(cl, (size_t)lmax + 1) ? SPINSHT_OK : SPINSHT_ERR_NOT_FINITE;
}
