/* The paper's figures and ours, each as data, a gnuplot script and a picture, with an index page.
 */
#ifndef SPINSHT_REPRODUCE_REPRODUCE_H
#define SPINSHT_REPRODUCE_REPRODUCE_H

#include "base/error.h"

enum {
    REPRODUCE_LEAST_LMAX = 16,
    REPRODUCE_LMAX = 512 /* the paper's largest */
};

typedef struct {
    const char *folder;
    const char *extension; /* "png" or "svg" */
    int lmax;              /* no figure goes higher, but for the matrix of L = 50 */
    size_t threads;
    const char *command; /* for the headers */

    /* Called before each figure, if set. */
    void (*announce)(const char *name, size_t number, size_t count);
} reproduction;

/* Without gnuplot this writes everything but the pictures, and warns once. */
bool reproduce(const reproduction *settings, failure *error);

#endif
