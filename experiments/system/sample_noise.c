/* The error that rounded samples leave in one order's Fourier coefficients. The Fourier sums are
 * taken over the rounding errors themselves, at the precision of the result. */
#include "experiments/system/samples.h"

#include "field/signal.h"
#include "field/transform.h"

typedef struct {
    long lmax;
    mpc_srcptr root; /* root[k] = exp(−iπk/(2L+1)) for k < 4L + 2 */
    mpc_ptr ring;    /* the sum over each ring */
    mpc_ptr term;
} sums;

/* sum += exp(−ikα_t) x, where α_t = π(2t+1)/(2L+1) is either angle of the grid. */
static void add_term(mpc_ptr sum, mpc_srcptr x, long k, long t, const sums *s)
{
    const long period = 4 * s->lmax + 2;
    mpc_mul(s->term, x, s->root + (k * (2 * t + 1) % period + period) % period, MPC_RNDNN);
    mpc_add(sum, sum, s->term, MPC_RNDNN);
}

/* F(m,r)/c_m = (−1)^s i^(m+s) Σ_t Σ_p f(θ_t,φ_p) e^{−i(mφ_p + rθ_t)} / (2L+1)², where the rings
 * t > L of the torus are (−1)^(m+s) times the rings 2L − t. So an odd extension has no part in the
 * pole t = L. */
static void add_fourier_sums(numbers *rhs, const numbers *noise, system_order o, const sums *s)
{
    const long n = 2 * s->lmax + 1;
    for (long t = 0; t < s->lmax + ((o.m + o.spin) % 2 == 0); t++) {
        mpc_ptr ring = s->ring + t;
        for (long p = 0; p < n; p++)
            add_term(ring, (mpc_srcptr)noise->data + t * n + p, o.m, p, s);
        mpc_div_ui(ring, ring, (unsigned long)(n * n), MPC_RNDNN);
        for (int turn = ((o.m + 3 * o.spin) % 4 + 4) % 4; turn > 0; turn--)
            mpc_mul_i(ring, ring, 1, MPC_RNDNN);
        for (long i = 0; i < n; i++)
            add_term((mpc_ptr)rhs->data + i, ring, i - s->lmax, t, s);
        if ((o.m + o.spin) % 2 != 0)
            mpc_neg(ring, ring, MPC_RNDNN);
        for (long i = 0; i < n && t < s->lmax; i++)
            add_term((mpc_ptr)rhs->data + i, ring, i - s->lmax, 2 * s->lmax - t, s);
    }
}

static bool add_transformed(numbers *rhs, const numbers *noise, system_order o, failure *error)
{
    const size_t rings = (size_t)o.lmax + 1, period = 4 * rings - 2;
    numbers work;
    if (!numbers_create(&work, period + rings + 1, true, rhs->precision, error))
        return false;
    mpc_ptr root = work.data;
    for (size_t k = 0; k < period; k++)
        mpc_rootofunity(root + k, period, (period - k) % period, MPC_RNDNN);
    add_fourier_sums(rhs, noise, o, &(sums){o.lmax, root, root + period, root + period + rings});
    numbers_destroy(&work);
    return true;
}

/* Replaces each sample by the error of rounding it. */
static bool keep_rounding_errors(numbers *samples, mpfr_prec_t precision, failure *error)
{
    numbers rounded;
    if (!numbers_create(&rounded, 1, true, precision_bits(precision), error))
        return false;
    for (size_t i = 0; i < samples->count; i++) {
        mpc_ptr sample = (mpc_ptr)samples->data + i;
        numbers_assign(&rounded, 0, samples, i);
        mpc_sub(sample, rounded.data, sample, MPC_RNDNN);
    }
    numbers_destroy(&rounded);
    return true;
}

bool system_add_sample_noise(numbers *rhs, const system_request *request, failure *error)
{
    const system_order o = request->order;
    const mpfr_prec_t bits = precision_bits(request->sample_precision) + SYSTEM_GUARD_BITS;
    if (bits > SPINSHT_MAX_PRECISION)
        return FAIL_USAGE(error, "the limit on the samples' precision is %d bits",
                          SPINSHT_MAX_PRECISION - SYSTEM_GUARD_BITS);
    coefficients flm = {0};
    sphere_map map = {0};
    const bool ok =
        transform_feasible(o.lmax, o.spin, false, bits, NULL, &request->engine, error) &&
        (request->flm || signal_create(&flm, o.lmax, o.spin, false, request->seed, bits, error)) &&
        transform_inverse_once(&map, request->flm ? request->flm : &flm, bits, &request->engine,
                               error) &&
        numbers_recast(&map.values, true, bits, error) &&
        keep_rounding_errors(&map.values, request->sample_precision, error) &&
        add_transformed(rhs, &map.values, o, error);
    map_destroy(&map);
    coefficients_destroy(&flm);
    return ok;
}
