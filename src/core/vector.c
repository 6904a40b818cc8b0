/* A vector field on the unit sphere is V = −north + i east, of spin 1, and
 * ð̄V = −(divergence + i vorticity). In coefficients, with both of those fields real,
 *
 *     divergence(l,m) + i vorticity(l,m) = √(l(l+1)) V(l,m) */
#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"

/* The two are −√(l(l+1)) times V's E and B. */
spinsht_status SPINSHT(split_vector)(cplx *vorticity, cplx *divergence, const cplx *vlm, int lmax)
{
    FLOAT_GUARD;
    const spinsht_status status = SPINSHT(split_eb)(divergence, vorticity, vlm, lmax, 1);
    if (status != SPINSHT_OK)
        return status;

    real_t factor;
    real_init(factor, cplx_precision(vorticity));
    for (int l = 1; l <= lmax; l++) {
        real_sqrt_ratio(factor, (long)l * (l + 1), 1);
        real_neg(factor, factor);
        for (size_t i = flm_index(l, -l); i <= flm_index(l, l); i++) {
            cplx_scale(divergence + i, factor, divergence + i);
            cplx_scale(vorticity + i, factor, vorticity + i);
        }
    }
    real_clear(factor);
    const size_t count = flm_count(lmax);
    return cplxs_are_finite(vorticity, count) && cplxs_are_finite(divergence, count)
               ? SPINSHT_OK
               : SPINSHT_ERR_NOT_FINITE;
}

spinsht_status SPINSHT(join_vector)(cplx *vlm, const cplx *vorticity, const cplx *divergence,
                                    int lmax)
{
    FLOAT_GUARD;
    const spinsht_status status =
        vlm && vorticity && divergence ? check_degree_and_spin(lmax, 1) : SPINSHT_ERR_ARGUMENT;
    if (status != SPINSHT_OK)
        return status;

    real_t root;
    real_init(root, cplx_precision(vlm));
    cplx_zero(vlm);
    for (int l = 1; l <= lmax; l++) {
        real_sqrt_ratio(root, (long)l * (l + 1), 1);
        for (size_t i = flm_index(l, -l); i <= flm_index(l, l); i++) {
            real_sub(cplx_re(vlm + i), cplx_cre(divergence + i), cplx_cim(vorticity + i));
            real_add(cplx_im(vlm + i), cplx_cim(divergence + i), cplx_cre(vorticity + i));
            cplx_div_real(vlm + i, vlm + i, root);
        }
    }
    real_clear(root);
    return cplxs_are_finite(vlm, flm_count(lmax)) ? SPINSHT_OK : SPINSHT_ERR_NOT_FINITE;
}
