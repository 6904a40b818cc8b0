/* Another program's transform, and the verdict on it. */
#ifndef SPINSHT_VERIFY_TRIAL_H
#define SPINSHT_VERIFY_TRIAL_H

#include "field/map.h"
#include "field/measures.h"
#include "field/points.h"

/* Start from {0}. The program went from `flm` to `map`, or the other way if `forward`. */
typedef struct {
    bool forward;
    coefficients flm;
    sphere_map map; /* of a table of points, only the values and their bits */
    sphere_points points;
    spinsht_options engine;
} trial;

typedef struct {
    numbers truth;
    measures errors;
    double bits_lost; /* of the result's own, relative to the largest true value */
} verdict;

static inline bool trial_has_points(const trial *t)
{
    return t->points.theta.count > 0;
}

/* What the program computed. */
static inline const numbers *trial_result(const trial *t)
{
    return t->forward ? &t->flm.values : &t->map.values;
}

void trial_destroy(trial *t);

/* Where sample i lies, in radians. */
void trial_place(double *theta, double *phi, const trial *t, size_t i);

/* The caller destroys the truth even if this fails. */
bool trial_judge(verdict *v, const trial *t, failure *error);

/* The forward transform of a map, at its spin and the trial's degree. */
bool trial_analyse(coefficients *flm, const trial *t, const sphere_map *map, mpfr_prec_t precision,
                   failure *error);

/* The error by ring, or by degree and order. */
bool trial_plot_possible(const char *image, failure *error);
bool trial_plot(const char *image, const trial *t, const verdict *v, failure *error);

#endif
