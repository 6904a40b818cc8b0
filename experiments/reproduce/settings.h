/* What reproduce is asked for. */
#ifndef SPINSHT_REPRODUCE_SETTINGS_H
#define SPINSHT_REPRODUCE_SETTINGS_H

#include <stddef.h>

typedef struct {
    const char *folder;
    const char *extension; /* "png", "svg" or "pdf" */
    int lmax;              /* no figure goes higher, except those of the example at L = 50 */
    size_t threads;
    const char *command; /* for the headers */

    /* Called before each figure, if set. */
    void (*announce)(const char *name, size_t number, size_t count);
} reproduction;

#endif
