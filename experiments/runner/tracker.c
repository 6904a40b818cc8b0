#include "experiments/runner/tracker.h"

#include "field/transform.h"

#include <math.h>

static const double REPORT_SECONDS = 0.25;

double meter_cost(const case_list *cases, size_t index)
{
    return cases->cost ? cases->cost(cases->context, index) : 1;
}

void meter_start(meter *clock, const case_list *cases, char *const *rows, case_report *report)
{
    const double now = seconds_now();
    *clock = (meter){.cases = cases, .report = report, .started = now, .reported = now};
    for (size_t i = 0; i < cases->count; i++)
        if (rows[i])
            clock->done++;
        else
            clock->cost_total += meter_cost(cases, i);
}

void meter_add(meter *clock, size_t index)
{
    clock->done++;
    clock->cost_done += meter_cost(clock->cases, index);
}

void meter_report(meter *clock, double cost_under_way, bool last)
{
    const double now = seconds_now();
    if (!clock->report || (!last && now - clock->reported < REPORT_SECONDS))
        return;
    clock->reported = now;
    const double seconds = now - clock->started, cost = clock->cost_done + cost_under_way;
    const double left = cost > 0 ? seconds * fmax(clock->cost_total - cost, 0) / cost : -1;
    clock->report(&(case_progress){clock->done, clock->cases->count, seconds, left, last});
}
