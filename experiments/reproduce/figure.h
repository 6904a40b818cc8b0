/* One figure: how to compute its table, and how to draw that. */
#ifndef SPINSHT_REPRODUCE_FIGURE_H
#define SPINSHT_REPRODUCE_FIGURE_H

#include "experiments/reproduce/settings.h"
#include "experiments/sweep/round_trip.h"
#include "plot/picture.h"

typedef struct {
    FILE *table; /* takes the header row and the rows */
    int lmax;
    round_trip_setup setup; /* the paper's: five real signals */
    picture picture;        /* takes the variables of the figure's script */
} figure_job;

typedef struct {
    const char *name;            /* of its files */
    const char *title, *caption; /* HTML */
    bool (*compute)(figure_job *job, failure *error);
    const char *const *script;
} figure;

extern const figure EARTH_FIGURE, TIMING_FIGURE, ERRORS_FIGURE, COEFFICIENTS_FIGURE;
extern const figure MATRIX_FIGURE, METHODS_FIGURE, PRECISION_FIGURE, CONDITION_FIGURE;
extern const figure ROWS_FIGURE, RATE_FIGURE, BOUNDS_FIGURE, INVERSE_FIGURE;

/* The paper's example of a bad system. */
enum {
    EXAMPLE_LMAX = 50,
    EXAMPLE_ORDER = 38
};

/* The last band limit of a figure whose band limits are powers of two. */
static inline int last_power(const figure_job *job)
{
    int power = 1;
    while (2 * power <= job->lmax)
        power *= 2;
    return power;
}

/* The paper's own implementation: plain loops over a table of Δ from Risbo's recursion. */
static inline round_trip_setup as_in_paper(round_trip_setup setup)
{
    setup.engine.wigner = SPINSHT_WIGNER_RISBO;
    return setup;
}

/* Writes index.html for the figures, of which the first `from_paper` are the paper's. */
bool write_index(const reproduction *settings, const figure *const *figures, size_t count,
                 size_t from_paper, bool drawn, failure *error);

#endif
