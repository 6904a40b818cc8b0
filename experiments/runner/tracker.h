/* How far a run has come, and how long the rest should take at the pace so far. */
#ifndef SPINSHT_RUNNER_TRACKER_H
#define SPINSHT_RUNNER_TRACKER_H

#include "experiments/runner/cases.h"

/* {0} reports nothing. */
typedef struct {
    const case_list *cases;
    case_report *report;
    size_t done;
    double cost_done, cost_total; /* of this run's cases, not of those that it resumed */
    double started, reported;
} progress_tracker;

/* The cases that have a row are done already. */
void tracker_start(progress_tracker *tracker, const case_list *cases, char *const *rows,
                   case_report *report);
void tracker_add(progress_tracker *tracker, size_t index);

/* Reports, if it is the last time or a while has passed. Returns whether to cancel. */
bool tracker_report(progress_tracker *tracker, double cost_under_way, bool last);

#endif
