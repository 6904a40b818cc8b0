#include "experiments/cond/table.h"

#include "base/allocate.h"
#include "core/options.h"
#include "experiments/runner/cluster.h"

#include <math.h>

enum {
    WORKER_BYTES = 80 << 20 /* the address space of a thread's stack and heap */
};

static bool is_valid(system_order o)
{
    return abs(o.spin) <= o.lmax && abs(o.m) <= o.lmax;
}

static double count_combinations(integer_list lmax, integer_list spins, integer_list orders)
{
    double count = 0;
    for (size_t i = 0; i < lmax.count; i++)
        count += orders.count ? (double)orders.count : (double)lmax.values[i] + 1;
    return count * (double)spins.count;
}

static void add_orders(cond_table *t, int lmax, int spin, integer_list orders)
{
    for (size_t k = 0; k < (orders.count ? orders.count : (size_t)lmax + 1); k++) {
        const system_order o = {lmax, spin, orders.count ? (int)orders.values[k] : (int)k};
        if (is_valid(o))
            t->orders[t->count++] = o;
    }
}

/* Takes fewer threads if the memory does not suffice for all. */
static bool fit_memory(cond_table *t, failure *error)
{
    double most = 0;
    system_order largest = t->orders[0];
    for (size_t i = 0; i < t->count; i++) {
        const double bytes = conditioning_memory(t->orders[i], &t->method);
        largest = bytes > most ? t->orders[i] : largest;
        most = fmax(most, bytes);
    }
    char what[80];
    (void)snprintf(what, sizeof what, "L = %d, spin %d, m = %d", largest.lmax, largest.spin,
                   largest.m);
    spinsht_options given = SPINSHT_OPTIONS_INIT, options;
    given.threads = t->threads == 0 && cluster_launched() ? 1 : t->threads;
    if (!memory_check(most, what, error) || !succeeded(options_resolve(&options, &given), error))
        return false;
    const double workers = (double)spinsht_memory_available() / (most + WORKER_BYTES);
    t->threads = (size_t)fmax(1, fmin(workers, (double)options.threads));
    return true;
}

bool cond_table_prepare(cond_table *t, integer_list lmax, integer_list spins, integer_list orders,
                        failure *error)
{
    const double all = count_combinations(lmax, spins, orders);
    if (all > MAX_CASES)
        return FAIL_USAGE(error, "the lists make %.0f cases, and the limit is %d", all, MAX_CASES);
    t->orders = memory_allocate((size_t)all, sizeof *t->orders, "the list of cases", error);
    if (!t->orders)
        return false;
    for (size_t i = 0; i < lmax.count; i++)
        for (size_t j = 0; j < spins.count; j++)
            add_orders(t, (int)lmax.values[i], (int)spins.values[j], orders);
    if (t->count == 0)
        return FAIL_USAGE(error, "L must be at least |spin| and |m|");
    if (t->count < (size_t)all)
        error_warn(error, "%zu of %.0f cases are left out, because L is below |spin| or |m|",
                   (size_t)all - t->count, all);
    return fit_memory(t, error);
}
