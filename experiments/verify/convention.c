#include "experiments/verify/convention.h"

#include "experiments/verify/probes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    FEWEST_PROBES = 4, /* for two fitted numbers */
    MAX_CANDIDATES = 8 * READINGS * 3
};

typedef struct {
    map_reading map;
    int reading;
    probe_fit fit;
} candidate;

bool convention_is_in_doubt(const trial *t, const verdict *v)
{
    const double error = magnitude_log2(v->errors.value[MEASURE_RELRMS]);
    const mpfr_prec_t own = precision_bits(t->flm.values.precision);
    const mpfr_prec_t bits = own < t->map.sample_bits ? own : t->map.sample_bits;
    return error > log2(1e-4) && isfinite(magnitude_log2(v->errors.value[MEASURE_MAX])) &&
           error > fmin(-4, 6 - (double)bits);
}

/* Whether a fitted number is a known one, as far as the fit can tell. */
static bool is_near(double x, double known, const candidate *c)
{
    return fabs(x - known) <= (4 * c->fit.misfit + 1e-9) * fabs(known);
}

static int discrete_differences(const candidate *c)
{
    return c->map.spin + c->map.south_first + c->map.conjugate + c->reading % 2 + (c->reading > 1);
}

/* A shift that was searched for counts a little more than one of a half turn. */
static double differences(const candidate *c)
{
    return discrete_differences(c) + !is_near(fabs(c->fit.factor), 1, c) + (c->fit.factor < 0) +
           (c->fit.shift == 0      ? 0
            : c->fit.shift == M_PI ? 1
                                   : 1.5);
}

static void add_name(convention *found, bool differs, const char *name)
{
    const size_t used = strlen(found->name);
    if (differs)
        (void)snprintf(found->name + used, sizeof found->name - used, "%s%s", used ? "; " : "",
                       name);
}

static void name_norm(convention *found, const candidate *c)
{
    static const char *const forms[NORMS] = {"", " sqrt(4 pi/(2l+1))", " sqrt((2l+1)/(4 pi))"};
    const double factor = fabs(c->fit.factor);
    const int norm = c->reading / 2;
    const char *known = norm == 0 && is_near(factor, sqrt(4 * M_PI), c) ? " (4 pi)"
                        : norm == 1 && is_near(factor, 1, c)            ? " (Schmidt)"
                                                                        : "";
    char name[128];
    (void)snprintf(name, sizeof name, "the normalisation%s, with harmonics %.6g%s times ours",
                   known, factor, forms[norm]);
    add_name(found, norm > 0 || !is_near(factor, 1, c), name);
    add_name(found, c->fit.factor < 0, "an overall factor of -1");
}

static void name(convention *found, const candidate *c)
{
    char shift[96];
    (void)snprintf(shift, sizeof shift, "a first longitude shifted by %.9g rad (%.9g degrees)",
                   c->fit.shift, c->fit.shift * 180 / M_PI);
    add_name(found, c->fit.shift == M_PI,
             "the Condon-Shortley phase (-1)^m, which is the same as a turn by 180 degrees");
    add_name(found, c->map.spin, "the sign of the spin");
    name_norm(found, c);
    add_name(found, c->map.conjugate || c->reading % 2,
             !c->map.conjugate ? "conjugation of the coefficients"
             : c->reading % 2  ? "conjugation of the harmonics"
                               : "conjugation of the map");
    add_name(found, c->map.south_first, "rings that run south first");
    add_name(found, c->fit.shift != 0 && c->fit.shift != M_PI, shift);
    found->misfit = c->fit.misfit;
}

/* Any shift is searched for only beside at most one other of the discrete differences. */
static bool try_readings(candidate *all, size_t *count, const probes *p, map_reading map,
                         failure *error)
{
    for (candidate c = {.map = map}; c.reading < READINGS; c.reading++) {
        for (int half_turns = 0; half_turns < 2; half_turns++) {
            c.fit = probes_fit_at(p, c.reading, half_turns * M_PI);
            all[(*count)++] = c;
        }
        if (discrete_differences(&c) > 1)
            continue;
        if (!probes_fit(&c.fit, p, c.reading, error))
            return false;
        all[(*count)++] = c;
    }
    return true;
}

/* Of those that fit about as well as the best, and a hundred times better than our own convention.
 */
static const candidate *simplest(const candidate *all, size_t count, double own_misfit)
{
    double least = INFINITY;
    for (size_t i = 0; i < count; i++)
        least = fmin(least, all[i].fit.misfit);
    const double limit = fmin(fmax(10 * least, 1e-11), fmin(own_misfit, 1) / 100);
    const candidate *best = NULL;
    for (const candidate *c = all; c < all + count; c++)
        if (c->fit.misfit <= limit && (!best || differences(c) < differences(best)))
            best = c;
    return best;
}

bool convention_find(convention *found, const trial *t, const verdict *v, failure *error)
{
    probes p;
    candidate all[MAX_CANDIDATES];
    size_t count = 0;
    bool ok = probes_choose(&p, t, error);
    *found = (convention){.probes = p.count};
    for (int k = 0; ok && p.count >= FEWEST_PROBES && k < 8; k++) {
        const map_reading map = {k & 1, k & 2, k & 4};
        if ((!map.spin || t->flm.spin) && (!map.conjugate || t->map.values.is_complex))
            ok = probes_fill(&p, t, map, error) && try_readings(all, &count, &p, map, error);
    }
    free(p.terms);
    const candidate *best =
        simplest(all, count, exp2(magnitude_log2(v->errors.value[MEASURE_RELRMS])));
    if (ok && best)
        name(found, best);
    return ok;
}
