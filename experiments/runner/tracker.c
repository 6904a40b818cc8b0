#include "experiments/runner/tracker.h"

#include "field/transform.h"

#include <math.h>

static const double REPORT_SECONDS = 0.25;

void tracker_start(progress_tracker *tracker, const case_list *cases, char *const *rows,
                   case_report *report)
{
    const double now = seconds_now();
    *tracker =
        (progress_tracker){.cases = cases, .report = report, .started = now, .reported = now};
    for (size_t i = 0; i < cases->count; i++)
        if (rows[i])
            tracker->done++;
        else
            tracker->cost_total += case_cost(cases, i);
}

void tracker_add(progress_tracker *tracker, size_t index)
{
    tracker->done++;
    tracker->cost_done += case_cost(tracker->cases, index);
}

bool tracker_report(progress_tracker *tracker, double cost_under_way, bool last)
{
    const double now = seconds_now();
    if (!tracker->report || (!last && now - tracker->reported < REPORT_SECONDS))
        return false;
    tracker->reported = now;
    const double seconds = now - tracker->started, cost = tracker->cost_done + cost_under_way;
    const double left = cost > 0 ? seconds * fmax(tracker->cost_total - cost, 0) / cost : -1;
    return tracker->report(
        &(case_progress){tracker->done, tracker->cases->count, seconds, left, last});
}
