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
} meter;

double meter_cost(const case_list *cases, size_t index);

/* The cases that have a row are done already. */
void meter_start(meter *clock, const case_list *cases, char *const *rows, case_report *report);
void meter_add(meter *clock, size_t index);

/* Reports, if it is the last time or a while has passed. */
void meter_report(meter *clock, double cost_under_way, bool last);

#endif
