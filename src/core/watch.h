/* Lets a long computation report its progress and be cancelled. */
#ifndef SPINSHT_WATCH_H
#define SPINSHT_WATCH_H

#include <spinsht.h>

#include <stdbool.h>

typedef struct {
    spinsht_progress progress; /* or NULL */
    void *data;
    double done, share; /* this computation takes the fraction done from `done` to `done + share` */
} watch;

static inline watch watch_of(const spinsht_options *options, double from, double to)
{
    return (watch){options->progress, options->progress_data, from, to - from};
}

/* Part k of `count` equal ones. */
static inline watch watch_part(watch w, int k, int count)
{
    return (watch){w.progress, w.data, w.done + w.share * k / count, w.share / count};
}

static inline bool watch_cancels(watch w)
{
    return w.progress && w.progress(w.data, w.done) != 0;
}

#endif
