/* Lets a long computation report its progress and be cancelled. */
#ifndef SPINSHT_BASE_PROGRESS_H
#define SPINSHT_BASE_PROGRESS_H

#include <spinsht.h>

#include <stdbool.h>

#define progress_cancels spinsht_base_progress_cancels

/* The caller's callback, and the part of the whole that one computation stands for: it takes the
 * fraction done from `done` to `done + share`. */
typedef struct {
    spinsht_progress callback; /* or NULL */
    void *data;
    double done, share;
} progress_range;

static inline progress_range progress_range_of(const spinsht_options *options, double from,
                                               double to)
{
    return (progress_range){options->progress, options->progress_data, from, to - from};
}

/* Part k of `count` equal ones. */
static inline progress_range progress_part(progress_range p, int k, int count)
{
    return (progress_range){p.callback, p.data, p.done + p.share * k / count, p.share / count};
}

/* Reports that `done` has been reached, in the program's own floating-point environment. True if
 * the callback asks to cancel. */
bool progress_cancels(progress_range p);

#endif
