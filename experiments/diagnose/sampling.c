#include "experiments/diagnose/sampling.h"

#include "backend/index.h"
#include "field/measures.h"
#include "field/transform.h"

#include <float.h>
#include <math.h>

enum {
    /* A residual this many bits above the samples' last is not rounding. Samples of double's
     * precision or more also carry the error of the computation that made them. */
    STORED_SLACK = 4,
    COMPUTED_SLACK = 10,
    GUARD_BITS = 16,
    ABSORBED = 6, /* the coefficients can absorb this much more of a smooth field than they leave */
    STANDS_OUT = 16, /* the factor by which one tail is clearly above another */
    FADED = 4        /* and by which a tail is below the peak of a spectrum that fades */
};

/* What a band limit leaves of the samples. */
typedef struct {
    magnitude rms, relative;
} misfit;

static magnitude times(magnitude a, double factor)
{
    return magnitude_multiply(a, magnitude_of(factor, 0));
}

static magnitude lesser(magnitude a, magnitude b)
{
    return magnitude_less(a, b) ? a : b;
}

static bool misfit_between(misfit *left, const numbers *samples, const numbers *fitted,
                           failure *error)
{
    measures off;
    if (!measures_of_numbers(&off, samples, fitted, 0, error))
        return false;
    *left = (misfit){off.value[MEASURE_RMS], off.value[MEASURE_RELRMS]};
    return true;
}

/* The samples' bits that the fit, at its own precision, can see. */
static mpfr_prec_t bits_seen(const sampling_input *in)
{
    const mpfr_prec_t most = in->flm->values.precision - GUARD_BITS;
    return in->bits < most ? in->bits : most;
}

static bool exceeds_rounding(misfit left, const sampling_input *in)
{
    const mpfr_prec_t bits = bits_seen(in);
    const int slack = bits < DBL_MANT_DIG ? STORED_SLACK : COMPUTED_SLACK;
    return magnitude_log2(left.relative) > (double)(slack - bits);
}

/* Independent errors of rms e in N samples leave e √(4π/N) in a coefficient, and the largest of K
 * such errors is √(1 + ln K) times that. */
static magnitude spread_evenly(magnitude rms, const sphere_map *map)
{
    const double count = (double)coefficient_count(map->lmax);
    return times(rms, sqrt(4 * M_PI * (1 + log(count)) / (double)map->values.count));
}

/* The largest coefficient of the degrees low..high, among the orders with least ≤ |m| ≤ most. */
static magnitude largest_in(const coefficients *flm, int low, int high, int least, int most)
{
    magnitude largest = {0};
    for (int l = int_max(low, abs(flm->spin)); l <= high; l++)
        for (int m = -int_min(l, most); m <= int_min(l, most); m++)
            if (abs(m) >= least)
                largest =
                    magnitude_max(largest, magnitude_at(&flm->values, coefficient_index(l, m)));
    return largest;
}

/* The same among the last degrees: two at least, since a symmetric field lacks every other one. */
static magnitude tail_of(const coefficients *flm, int least, int most)
{
    return largest_in(flm, flm->lmax - int_max(1, flm->lmax / 32), flm->lmax, least, most);
}

/* Whether the orders up to `most` end well below their peak. */
static bool spectrum_fades(const coefficients *flm, int most)
{
    return magnitude_less(times(tail_of(flm, 0, most), FADED),
                          largest_in(flm, 0, flm->lmax, 0, most));
}

/* On the least grid the lowest orders have as many coefficients as rings, so that they fit any
 * samples. Only their tail can tell of aliasing, if it stands out from the other orders'. */
static void assess_lowest_orders(sampling_limits *limits, const coefficients *flm,
                                 const map_grid *grid)
{
    const int low = int_max(1, abs(flm->spin));
    const magnitude tail = tail_of(flm, 0, low);
    const magnitude rest = magnitude_max(tail_of(flm, low + 1, flm->lmax), limits->rounding);
    if (grid->ntheta > (size_t)flm->lmax + 2 || !magnitude_less(times(rest, STANDS_OUT), tail))
        return;
    const bool fades = spectrum_fades(flm, low);
    if (fades)
        limits->aliasing = magnitude_max(limits->aliasing, tail);
    if (limits->sign == ALIASING_UNSEEN)
        limits->sign = fades ? ALIASING_LIKELY : ALIASING_HIDDEN;
}

/* `flm` goes to the grid's highest degree, and leaves `left`. What folds onto it from beyond is
 * about as large as its own tail, and not much larger than the norm of what is left. */
static void assess(sampling_limits *limits, const sampling_input *in, const coefficients *flm,
                   misfit left)
{
    /* The coefficients absorb up to half of the noise's power. */
    const magnitude noise = spread_evenly(times(left.rms, M_SQRT2), in->map);
    if (exceeds_rounding(left, in)) {
        const magnitude norm =
            times(left.rms, sqrt(4 * M_PI) * (spectrum_fades(flm, flm->lmax) ? ABSORBED : 1));
        limits->sign = ALIASING_SEEN;
        limits->aliasing = magnitude_max(noise, lesser(norm, tail_of(flm, 0, flm->lmax)));
    } else if (in->bits == bits_seen(in)) {
        limits->rounding = magnitude_max(limits->rounding, noise);
    }
    assess_lowest_orders(limits, flm, &in->map->grid);
}

/* Quadrature is exact for all that the grid resolves, so only what lies beyond that is aliased. */
static bool assess_whole_grid(sampling_limits *limits, const sampling_input *in,
                              const spinsht_options *engine, failure *error)
{
    const sphere_map *map = in->map;
    const mpfr_prec_t precision =
        map->values.precision == PRECISION_DOUBLE ? PRECISION_DOUBLE : bits_seen(in) + GUARD_BITS;
    transform t;
    coefficients flm = {0};
    sphere_map fitted = {0};
    misfit left;
    const bool ok =
        transform_create(&t, limits->resolved, map->spin, precision, &map->grid, engine, error) &&
        transform_forward(&flm, &t, map, error) && transform_inverse(&fitted, &t, &flm, error) &&
        misfit_between(&left, &map->values, &fitted.values, error);
    if (ok)
        assess(limits, in, &flm, left);
    map_destroy(&fitted);
    coefficients_destroy(&flm);
    transform_destroy(&t);
    return ok;
}

bool sampling_assess(sampling_limits *limits, const sampling_input *in,
                     const spinsht_options *engine, failure *error)
{
    const sphere_map *map = in->map;
    misfit whole, left;
    if (!misfit_between(&whole, &map->values, &(numbers){.precision = PRECISION_DOUBLE}, error) ||
        !misfit_between(&left, &map->values, &in->fitted->values, error))
        return false;
    /* Rounding to nearest errs by 0.42 × 2^−bits of a number, in rms. */
    const magnitude rounding = magnitude_multiply(whole.rms, magnitude_of(0.42, -in->bits));
    *limits = (sampling_limits){
        .resolved = spinsht_grid_lmax(map->grid.kind, map->grid.ntheta, map->grid.nphi),
        .rounding = spread_evenly(rounding, map)};
    if (exceeds_rounding(left, in)) {
        limits->residual = left.relative;
        if (limits->resolved > map->lmax)
            return assess_whole_grid(limits, in, engine, error);
    }
    assess(limits, in, in->flm, left);
    return true;
}
