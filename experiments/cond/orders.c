#include "experiments/cond/orders.h"

#include "backend/index.h"
#include "base/allocate.h"
#include "experiments/runner/cases.h"

int system_order_size(system_order order)
{
    return order.lmax - lowest_degree(order.m, order.spin) + 1;
}

static size_t orders_at(long lmax, integer_list orders)
{
    return orders.count ? orders.count : (size_t)lmax + 1;
}

/* Returns how many it has added. */
static size_t add_orders(system_order *list, int lmax, int spin, integer_list orders,
                         size_t repeats)
{
    size_t count = 0;
    for (size_t k = 0; k < orders_at(lmax, orders); k++) {
        const system_order o = {lmax, spin, orders.count ? (int)orders.values[k] : (int)k};
        for (size_t i = 0; i < repeats && system_order_size(o) > 0; i++)
            list[count++] = o;
    }
    return count;
}

bool order_list_create(system_order **list, size_t *count, integer_list lmax, integer_list spins,
                       integer_list orders, size_t repeats, failure *error)
{
    *list = NULL;
    *count = 0;
    double all = 0;
    for (size_t i = 0; i < lmax.count; i++)
        all += (double)orders_at(lmax.values[i], orders) * (double)spins.count * (double)repeats;
    if (all > MAX_CASES)
        return FAIL_USAGE(error, "the lists make %.0f cases, and the limit is %d", all, MAX_CASES);
    *list = memory_allocate((size_t)all, sizeof **list, "the list of cases", error);
    if (!*list)
        return false;
    for (size_t i = 0; i < lmax.count; i++)
        for (size_t j = 0; j < spins.count; j++)
            *count += add_orders(*list + *count, (int)lmax.values[i], (int)spins.values[j], orders,
                                 repeats);
    if (*count == 0)
        return FAIL_USAGE(error, "L must be at least |spin| and |m|");
    if (*count < (size_t)all)
        error_warn(error, "%zu of %.0f cases are left out, because L is below |spin| or |m|",
                   (size_t)all - *count, all);
    return true;
}
