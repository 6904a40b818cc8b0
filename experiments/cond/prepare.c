#include "experiments/cond/table.h"

#include "base/allocate.h"
#include "core/options.h"
#include "experiments/runner/cluster.h"

#include <math.h>

enum {
    WORKER_BYTES = 80 << 20 /* the address space of a thread's stack and heap */
};

/* Takes fewer threads if the memory does not suffice for all. */
static bool fit_memory(cond_table *t, failure *error)
{
    double most = 0;
    system_order largest = t->orders[0];
    for (size_t i = 0; i < t->count; i++) {
        const conditioning_method method = cond_table_method(t, i);
        const double bytes = conditioning_memory(t->orders[i], &method);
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
    return order_list_create(&t->orders, &t->count, lmax, spins, orders,
                             t->extra.count ? t->extra.count : 1, error) &&
           fit_memory(t, error);
}
