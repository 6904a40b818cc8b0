/* ð sY_lm = √((l−s)(l+s+1)) (s+1)Y_lm        ð̄ sY_lm = −√((l+s)(l−s+1)) (s−1)Y_lm */
#include "backend/cplx.h"
#include "backend/index.h"
#include "base/float_guard.h"

/* `step` is +1 for ð and −1 for ð̄. */
static spinsht_status shift_spin(cplx *out, const cplx *flm, int lmax, int spin, int step)
{
    FLOAT_GUARD;
    if (!out || !flm)
        return SPINSHT_ERR_ARGUMENT;
    const spinsht_status status = check_degree_and_spin(lmax, spin);
    if (status != SPINSHT_OK)
        return status;

    const long s = (long)step * spin;
    const int first = lowest_degree(spin, spin + step);
    real_t factor;
    real_init(factor, cplx_precision(out));
    cplxs_zero(out, flm_index(first, -first));
    for (int l = first; l <= lmax; l++) {
        real_sqrt_ratio(factor, (l - s) * (l + s + 1), 1);
        real_mul_si(factor, factor, step);
        for (int m = -l; m <= l; m++)
            cplx_scale(out + flm_index(l, m), factor, flm + flm_index(l, m));
    }
    real_clear(factor);
    return cplxs_are_finite(out, flm_count(lmax)) ? SPINSHT_OK : SPINSHT_ERR_NOT_FINITE;
}

spinsht_status SPINSHT(eth)(cplx *raised, const cplx *flm, int lmax, int spin)
{
    return shift_spin(raised, flm, lmax, spin, 1);
}

spinsht_status SPINSHT(eth_bar)(cplx *lowered, const cplx *flm, int lmax, int spin)
{
    return shift_spin(lowered, flm, lmax, spin, -1);
}
