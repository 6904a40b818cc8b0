/* One figure: how to compute its table, and how to draw that. */
#ifndef SPINSHT_REPRODUCE_FIGURE_H
#define SPINSHT_REPRODUCE_FIGURE_H

#include "experiments/reproduce/reproduce.h"
#include "experiments/sweep/round_trip.h"

#include <stdio.h>

typedef struct {
    FILE *table; /* takes the header row and the rows */
    int lmax;
    trip_setup setup;    /* the paper's: five real signals */
    int width, height;   /* the exhibit's, unless fewer panels need less */
    char variables[256]; /* gnuplot's assignments of any computed values that the script needs */
} sheet;

typedef struct {
    const char *name;            /* of its files */
    const char *title, *caption; /* HTML */
    bool (*compute)(sheet *s, failure *error);
    int width, height;
    const char *script; /* in figure.h's style, with `data`, `lmax`, `width` and `height` set */
} exhibit;

extern const exhibit EARTH_EXHIBIT, TIMING_EXHIBIT, ERRORS_EXHIBIT, COEFFICIENTS_EXHIBIT;
extern const exhibit MATRIX_EXHIBIT, METHODS_EXHIBIT, PRECISION_EXHIBIT, CONDITION_EXHIBIT;
extern const exhibit INVERSE_EXHIBIT;

/* The paper's example of a bad system. */
enum {
    EXAMPLE_LMAX = 50,
    EXAMPLE_ORDER = 38
};

/* The last band limit of a figure whose band limits are powers of two. */
static inline int last_power(const sheet *s)
{
    int power = 1;
    while (2 * power <= s->lmax)
        power *= 2;
    return power;
}

/* The paper's own implementation: plain loops over a table of Δ from Risbo's recursion. */
static inline trip_setup as_in_paper(trip_setup setup)
{
    setup.engine.wigner = SPINSHT_WIGNER_RISBO;
    return setup;
}

/* Writes index.html for the exhibits, of which the first `from_paper` are the paper's. */
bool exhibits_index(const reproduction *settings, const exhibit *const *exhibits, size_t count,
                    size_t from_paper, bool drawn, failure *error);

#endif
