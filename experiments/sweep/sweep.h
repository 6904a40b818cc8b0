/* Round trips over every combination of some lists, one row for each. */
#ifndef SPINSHT_SWEEP_SWEEP_H
#define SPINSHT_SWEEP_SWEEP_H

#include "experiments/runner/cases.h"
#include "experiments/sweep/round_trip.h"
#include "plot/table.h"

/* Rows run through the last of these fastest. */
typedef enum {
    SWEEP_LMAX,
    SWEEP_SPIN,
    SWEEP_PRECISION,
    SWEEP_SAMPLE_PRECISION,
    SWEEP_METHOD,
    SWEEP_AXES
} sweep_axis;

typedef struct {
    /* No list is empty. A precision is PRECISION_UNSET where `digits` or `target` chooses it, and a
     * sample precision where the map is not rounded. */
    struct {
        const long *values;
        size_t count;
    } axes[SWEEP_AXES];
    int digits;       /* or 0 */
    magnitude target; /* or zero */
    round_trip_setup setup;
    const char *command; /* for the header; may be NULL */
    table_view view;

    round_trip_case *cases; /* from sweep_prepare */
    size_t count;
} sweep;

/* Lists the cases, leaving out with a warning those with |spin| > L, and checks that the largest
 * would fit in memory. Release the sweep even after a failure. */
bool sweep_prepare(sweep *s, failure *error);
void sweep_release(sweep *s);

/* As cases_run. */
bool sweep_run(char **table, const sweep *s, const case_output *to, failure *error);

/* The cases of a prepared sweep. */
case_list sweep_cases(const sweep *s);

/* As plot_table_possible and plot_table. The context is the sweep. */
bool sweep_plot_possible(const char *image, const sweep *s, failure *error);
bool sweep_plot(const void *context, const char *image, const char *table, failure *error);

/* Whether each case's precision is chosen for it, and not listed. */
static inline bool sweep_chooses_precision(const sweep *s)
{
    return s->axes[SWEEP_PRECISION].values[0] == PRECISION_UNSET;
}

static inline bool sweep_has_target(const sweep *s)
{
    return s->target.fraction != 0;
}

/* The combinations of the lists are numbered with the first axis slowest. */
round_trip_case sweep_combination(const sweep *s, size_t number);
double sweep_combinations(const sweep *s);

#endif
