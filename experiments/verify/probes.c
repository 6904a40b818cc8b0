#include "experiments/verify/probes.h"

#include "base/allocate.h"
#include "base/host.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static spinsht_complex number_at(const numbers *values, size_t i)
{
    return numbers_get_double(values, i, PART_RE) + I * numbers_get_double(values, i, PART_IM);
}

/* The largest coefficients, by insertion. */
static void choose_largest(probes *p, const numbers *values)
{
    double size[MAX_PROBES + 1];
    size_t index[MAX_PROBES + 1];
    for (size_t i = 0; i < values->count; i++) {
        const double own = cabs(number_at(values, i));
        size_t k = p->count;
        for (; k > 0 && size[k - 1] < own; k--) {
            size[k] = size[k - 1];
            index[k] = index[k - 1];
        }
        size[k] = own;
        index[k] = i;
        p->count += p->count < MAX_PROBES;
    }
    memcpy(p->index, index, p->count * sizeof *index);
}

/* Samples at steps of the golden ratio. Each costs O(L²), so a large field gets fewer. */
static void choose_spread(probes *p, size_t samples)
{
    const double affordable = fmax(12, 2e7 / (double)coefficient_count(p->lmax));
    p->count = (size_t)fmin(fmin(MAX_PROBES, affordable), (double)samples);
    for (size_t k = 0; k < p->count; k++)
        p->index[k] =
            p->count == samples
                ? k
                : (size_t)(fmod(0.6180339887498949 * (double)(k + 1), 1) * (double)samples);
}

bool probes_choose(probes *p, const trial *t, failure *error)
{
    *p = (probes){.lmax = t->flm.lmax};
    if (t->forward)
        choose_largest(p, &t->flm.values);
    else
        choose_spread(p, t->map.values.count);
    p->terms = memory_allocate(READINGS * p->count * (2 * (size_t)p->lmax + 1), sizeof *p->terms,
                               "the search for a convention", error);
    return p->terms;
}

/* Adds a coefficient, times the value of its harmonic, to probe k in every reading. */
static void add_term(const probes *p, size_t k, int l, int m, spinsht_complex f,
                     spinsht_complex harmonic)
{
    const double schmidt = sqrt(4 * M_PI / (2 * l + 1)), weight[NORMS] = {1, schmidt, 1 / schmidt};
    const spinsht_complex term[2] = {f * harmonic, conj(f) * harmonic};
    for (int reading = 0; reading < READINGS; reading++)
        probes_terms(p, reading, k)[m] += weight[reading / 2] * term[reading % 2];
}

/* The sample in the same column, of the ring that is as far from the last as i's is from the first.
 */
static size_t mirrored(const map_grid *grid, size_t i)
{
    const size_t row = map_grid_ring_of(grid, i);
    return map_grid_ring(grid, grid->ntheta - 1 - row).first + i - map_grid_ring(grid, row).first;
}

static bool fill_sample(probes *p, size_t k, const trial *t, map_reading reading, double *d,
                        failure *error)
{
    const int spin = reading.spin ? -t->flm.spin : t->flm.spin;
    size_t i = p->index[k];
    double theta = 0, phi = 0;
    trial_place(&theta, &phi, t, i);
    if (reading.south_first && trial_has_points(t))
        theta = M_PI - theta;
    else if (reading.south_first)
        i = mirrored(&t->map.grid, i);
    p->value[k] =
        reading.conjugate ? conj(number_at(&t->map.values, i)) : number_at(&t->map.values, i);
    for (int m = -p->lmax; m <= p->lmax; m++) {
        if (!succeeded(host_cancelled() ? SPINSHT_ERR_CANCELLED
                                        : spinsht_wigner_d(d, p->lmax, m, -spin, theta),
                       error))
            return false;
        const spinsht_complex phase = (spin % 2 ? -1 : 1) * cexp(I * m * phi);
        for (int l = abs(m); l <= p->lmax; l++)
            add_term(p, k, l, m, number_at(&t->flm.values, coefficient_index(l, m)),
                     sqrt((2 * l + 1) / (4 * M_PI)) * d[l] * phase);
    }
    return true;
}

static bool fill_samples(probes *p, const trial *t, map_reading reading, failure *error)
{
    double *d = memory_allocate((size_t)p->lmax + 1, sizeof *d, "Wigner's d", error);
    bool ok = d;
    for (size_t k = 0; ok && k < p->count; k++)
        ok = fill_sample(p, k, t, reading, d, error);
    free(d);
    return ok;
}

static bool fill_coefficients(probes *p, const trial *t, map_reading reading, failure *error)
{
    sphere_map map;
    coefficients truth = {0};
    const map_grid *grid = &t->map.grid;
    bool ok = map_create(&map, grid, p->lmax, reading.spin ? -t->flm.spin : t->flm.spin,
                         !t->map.values.is_complex, PRECISION_DOUBLE, error);
    for (size_t i = 0; ok && i < map.values.count; i++) {
        numbers_assign(&map.values, i, &t->map.values, reading.south_first ? mirrored(grid, i) : i);
        if (reading.conjugate)
            numbers_negate(&map.values, i, PART_IM);
    }
    ok = ok && trial_analyse(&truth, t, &map, PRECISION_DOUBLE, error);
    for (size_t k = 0; ok && k < p->count; k++) {
        int l = 0, m = 0;
        coefficient_place(&l, &m, p->index[k]);
        p->value[k] = number_at(&truth.values, p->index[k]);
        add_term(p, k, l, m, number_at(&t->flm.values, p->index[k]), 1);
    }
    coefficients_destroy(&truth);
    map_destroy(&map);
    return ok;
}

bool probes_fill(probes *p, const trial *t, map_reading reading, failure *error)
{
    memset(p->terms, 0, READINGS * p->count * (2 * (size_t)p->lmax + 1) * sizeof *p->terms);
    return (t->forward ? fill_coefficients : fill_samples)(p, t, reading, error);
}
