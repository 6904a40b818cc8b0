/* Makes plans: checks the arguments, chooses a kernel and builds the tables of each step. */
#ifndef SPINSHT_CORE_PLANNER_H
#define SPINSHT_CORE_PLANNER_H

#include "core/plan.h"

#define plan_create_at SPINSHT(plan_create_at)
#define plan_memory_at SPINSHT(plan_memory_at)

/* The public plan_create and plan_memory, for either arithmetic. */
spinsht_status plan_create_at(sht_plan **plan, int lmax, int spin, long precision,
                              const spinsht_options *options);
spinsht_status plan_memory_at(size_t *bytes, int lmax, int spin, long precision,
                              const spinsht_options *options);

#endif
