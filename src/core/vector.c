/* A vector field on the unit sphere is V = −north + i east, of spin 1, and
 * ð̄V = −(divergence + i vorticity). In coefficients, with both of those fields real,
 *
 *     divergence(l,m) + i vorticity(l,m) = √(l(l+1)) V(l,m) */
#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"

static spinsht_status check_arguments(const cplx *a, const cplx *b, const cplx *c, int lmax)
{
    return a && b && c ? check_degree_and_spin(lmax, 1) : SPINSHT_ERR_ARGUMENT;
}

/* With v = V(l,m) and w = (−1)^m conj V(l,−m), the two are √(l(l+1)) (v + w)/2 and (v − w)/2i. */
spinsht_status SPINSHT(split_vector)(cplx *vorticity, cplx *divergence, const cplx *vlm, int lmax)
{
    FLOAT_GUARD;
    const spinsht_status status = check_arguments(vorticity, divergence, vlm, lmax);
    if (status != SPINSHT_OK)
        return status;

    real_t factor;
    cplx_t w, sum;
    real_init(factor, cplx_precision(vorticity));
    cplx_init(w, cplx_precision(vlm));
    cplx_init(sum, cplx_precision(vorticity));
    cplx_zero(vorticity);
    cplx_zero(divergence);
    for (int l = 1; l <= lmax; l++) {
        real_sqrt_ratio(factor, (long)l * (l + 1), 4);
        for (int m = -l; m <= l; m++) {
            const size_t i = flm_index(l, m);
            cplx_conj_alternate(w, vlm + flm_index(l, -m), m);
            cplx_add(sum, vlm + i, w);
            cplx_scale(divergence + i, factor, sum);
            cplx_sub(sum, vlm + i, w);
            cplx_scale(sum, factor, sum);
            cplx_mul_i_power(vorticity + i, sum, -1);
        }
    }
    real_clear(factor);
    cplx_clear(w);
    cplx_clear(sum);
    const size_t count = flm_count(lmax);
    return cplxs_are_finite(vorticity, count) && cplxs_are_finite(divergence, count)
               ? SPINSHT_OK
               : SPINSHT_ERR_NOT_FINITE;
}

spinsht_status SPINSHT(join_vector)(cplx *vlm, const cplx *vorticity, const cplx *divergence,
                                    int lmax)
{
    FLOAT_GUARD;
    const spinsht_status status = check_arguments(vlm, vorticity, divergence, lmax);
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
