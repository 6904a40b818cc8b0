/* The paper's figures and ours, each as data, a gnuplot script and a picture, with an index. */
#ifndef SPINSHT_REPRODUCE_REPRODUCE_H
#define SPINSHT_REPRODUCE_REPRODUCE_H

#include "base/error.h"
#include "experiments/reproduce/settings.h"

enum {
    REPRODUCE_LEAST_LMAX = 16,
    REPRODUCE_LMAX = 512 /* the paper's largest */
};

/* Without gnuplot this writes everything but the pictures, and warns once. */
bool reproduce(const reproduction *settings, failure *error);

#endif
