/* Lets a long serial computation report its progress and be cancelled. */
#ifndef SPINSHT_WATCH_H
#define SPINSHT_WATCH_H

#include <spinsht.h>

#include <stdbool.h>

typedef struct {
    spinsht_progress progress; /* or NULL */
    void *data;
    double done, share; /* this computation takes the fraction done from `done` to `done + share` */
} watch;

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
