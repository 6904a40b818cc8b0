#include "experiments/cond/table.h"

#include "base/allocate.h"
#include "core/options.h"
#include "experiments/runner/cluster.h"

#include <math.h>

enum {
    LANE_BYTES = 80 << 20 /* the address space of a thread's stack and heap */
};

static bool is_valid(linear_order o)
{
    return abs(o.spin) <= o.lmax && abs(o.m) <= o.lmax;
}

static double count_combinations(survey_list lmax, survey_list spins, survey_list orders)
{
    double count = 0;
    for (size_t i = 0; i < lmax.count; i++)
        count += orders.count ? (double)orders.count : (double)lmax.values[i] + 1;
    return count * (double)spins.count;
}

static void add_orders(survey *s, int lmax, int spin, survey_list orders)
{
    for (size_t k = 0; k < (orders.count ? orders.count : (size_t)lmax + 1); k++) {
        const linear_order o = {lmax, spin, orders.count ? (int)orders.values[k] : (int)k};
        if (is_valid(o))
            s->orders[s->count++] = o;
    }
}

/* Takes fewer threads if the memory does not suffice for all. */
static bool fit_memory(survey *s, failure *error)
{
    double most = 0;
    linear_order largest = s->orders[0];
    for (size_t i = 0; i < s->count; i++) {
        const double bytes = conditioning_memory(s->orders[i], &s->method);
        largest = bytes > most ? s->orders[i] : largest;
        most = fmax(most, bytes);
    }
    char what[80];
    (void)snprintf(what, sizeof what, "L = %d, spin %d, m = %d", largest.lmax, largest.spin,
                   largest.m);
    spinsht_options given = SPINSHT_OPTIONS_INIT, options;
    given.threads = s->threads == 0 && cluster_launched() ? 1 : s->threads;
    if (!memory_check(most, what, error) || !succeeded(options_resolve(&options, &given), error))
        return false;
    const double lanes = (double)spinsht_memory_available() / (most + LANE_BYTES);
    s->threads = (size_t)fmax(1, fmin(lanes, (double)options.threads));
    return true;
}

bool survey_prepare(survey *s, survey_list lmax, survey_list spins, survey_list orders,
                    failure *error)
{
    const double all = count_combinations(lmax, spins, orders);
    if (all > MAX_CASES)
        return FAIL_USAGE(error, "the lists make %.0f cases, and the limit is %d", all, MAX_CASES);
    s->orders = memory_allocate((size_t)all, sizeof *s->orders, "the list of cases", error);
    if (!s->orders)
        return false;
    for (size_t i = 0; i < lmax.count; i++)
        for (size_t j = 0; j < spins.count; j++)
            add_orders(s, (int)lmax.values[i], (int)spins.values[j], orders);
    if (s->count == 0)
        return FAIL_USAGE(error, "L must be at least |spin| and |m|");
    if (s->count < (size_t)all)
        error_warn(error, "%zu of %.0f cases are left out, because L is below |spin| or |m|",
                   (size_t)all - s->count, all);
    return fit_memory(s, error);
}
