/* The factor and the shift that fit the probes best. */
#include "experiments/verify/probes.h"

#include "base/allocate.h"

#include <math.h>
#include <stdlib.h>

enum {
    PEAKS = 6, /* of the correlation, from which the misfit is followed down */
    HALVINGS = 48
};

/* Σ term[m] z^m over m = −L..L, for |z| = 1. */
static spinsht_complex series_at(const spinsht_complex *term, int lmax, spinsht_complex z)
{
    spinsht_complex up = 0, down = 0;
    for (int m = lmax; m > 0; m--) {
        up = (up + term[m]) * z;
        down = (down + term[-m]) * conj(z);
    }
    return up + term[0] + down;
}

probe_fit probes_fit_at(const probes *p, int reading, double shift)
{
    spinsht_complex model[MAX_PROBES];
    double overlap = 0, power = 0, left = 0, all = 0;
    for (size_t k = 0; k < p->count; k++) {
        model[k] = series_at(probes_terms(p, reading, k), p->lmax, cexp(I * shift));
        overlap += creal(conj(model[k]) * p->value[k]);
        power += creal(conj(model[k]) * model[k]);
    }
    for (size_t k = 0; k < p->count; k++) {
        left = hypot(left, cabs(p->value[k] - overlap / power * model[k]));
        all = hypot(all, cabs(p->value[k]));
    }
    return (probe_fit){overlap / power, shift, isfinite(left / all) ? left / all : INFINITY};
}

/* Steps to either side while that helps, and otherwise halves the step. */
static probe_fit descend(const probes *p, int reading, double shift, double step)
{
    probe_fit best = probes_fit_at(p, reading, shift);
    for (int halvings = 0; halvings < HALVINGS;) {
        const probe_fit east = probes_fit_at(p, reading, best.shift + step);
        const probe_fit west = probes_fit_at(p, reading, best.shift - step);
        const probe_fit next = east.misfit < west.misfit ? east : west;
        if (next.misfit < (1 - 1e-6) * best.misfit) {
            best = next;
        } else {
            step /= 2;
            halvings++;
        }
    }
    best.shift = remainder(best.shift, 2 * M_PI);
    return best;
}

static size_t next_to(size_t j, bool eastward, size_t count)
{
    return eastward ? (j + 1 < count ? j + 1 : 0) : (j > 0 ? j : count) - 1;
}

/* Removes the highest local maximum of a periodic sequence, and returns its place. */
static size_t take_peak(double *height, size_t count)
{
    size_t top = 0;
    for (size_t j = 1; j < count; j++)
        top = height[j] > height[top] ? j : top;
    for (int eastward = 0; eastward < 2; eastward++) {
        double last = height[top];
        for (size_t j = next_to(top, eastward, count); height[j] > 0 && height[j] < last;
             j = next_to(j, eastward, count)) {
            last = height[j];
            height[j] = 0;
        }
    }
    height[top] = 0;
    return top;
}

bool probes_fit(probe_fit *best, const probes *p, int reading, failure *error)
{
    const size_t orders = 2 * (size_t)p->lmax + 1, count = 4 * orders;
    const double step = 2 * M_PI / (double)count;
    spinsht_complex *overlap = memory_allocate(orders, sizeof *overlap, "a correlation", error);
    double *height = memory_allocate(count, sizeof *height, "a correlation", error);
    const bool ok = overlap && height;
    for (size_t k = 0; ok && k < p->count; k++)
        for (int m = -p->lmax; m <= p->lmax; m++)
            overlap[p->lmax + m] += conj(p->value[k]) * probes_terms(p, reading, k)[m];
    for (size_t j = 0; ok && j < count; j++)
        height[j] = fabs(creal(series_at(overlap + p->lmax, p->lmax, cexp(I * step * (double)j))));
    *best = (probe_fit){.misfit = INFINITY};
    for (int i = 0; ok && i < PEAKS; i++) {
        const probe_fit fit = descend(p, reading, step * (double)take_peak(height, count), step);
        *best = fit.misfit < best->misfit ? fit : *best;
    }
    free(overlap);
    free(height);
    return ok;
}
