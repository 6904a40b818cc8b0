/* A field of spin s > 0 is f = −(E + iB), where E and B are the coefficients of real fields. Its
 * complex conjugate, of spin −s, is −(−1)^s (E − iB). With g = (−1)^m conj f(l,−m),
 *
 *     E = −(f + g)/2        B = i(f − g)/2 */
#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"

spinsht_status SPINSHT(split_eb)(cplx *e, cplx *b, const cplx *flm, int lmax, int spin)
{
    FLOAT_GUARD;
    if (!e || !b || !flm)
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = spin == 0 ? SPINSHT_ERR_SPIN : check_degree_and_spin(lmax, spin);
    if (status != SPINSHT_OK)
        return status;

    const long sign = spin < 0 ? -spin : 0;
    cplx_t f, g;
    cplx_init(f, cplx_precision(flm));
    cplx_init(g, cplx_precision(flm));
    cplxs_zero(e, flm_count(abs(spin) - 1));
    cplxs_zero(b, flm_count(abs(spin) - 1));
    for (int l = abs(spin); l <= lmax; l++) {
        for (int m = -l; m <= l; m++) {
            const size_t i = flm_index(l, m);
            cplx_set(f, flm + i);
            cplx_conj_alternate(g, flm + flm_index(l, -m), m);
            cplx_halve(f);
            cplx_halve(g);
            cplx_sub(e + i, f, g);
            cplx_mul_i_power(b + i, e + i, (spin > 0 ? 1 : -1) + 2 * sign);
            cplx_add(e + i, f, g);
            cplx_alternate(e + i, sign + 1);
        }
    }
    cplx_clear(f);
    cplx_clear(g);
    const size_t count = flm_count(lmax);
    return cplxs_are_finite(e, count) && cplxs_are_finite(b, count) ? SPINSHT_OK
                                                                    : SPINSHT_ERR_NOT_FINITE;
}
