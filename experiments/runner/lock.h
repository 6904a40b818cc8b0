/* Keeps two runs from writing the same output file. A lock on that file would be lost when it is
 * replaced by renaming, so the lock is on an empty file beside it, .NAME.spinsht-lock. */
#ifndef SPINSHT_RUNNER_LOCK_H
#define SPINSHT_RUNNER_LOCK_H

#include "io/stream/output.h"

/* {0} is not held. */
typedef struct {
    char *path;
    int descriptor;
} run_lock;

/* Locks an open output that is a regular file, or fails at once if another run has it. A lock file
 * that a killed run left is taken over, except on a file system without locks, where it cannot be
 * told from that of a live run. */
bool lock_take(run_lock *lock, const output *file, failure *error);
void lock_release(run_lock *lock);

#endif
