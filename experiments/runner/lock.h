/* One run to an output file. That file is replaced by renaming, which would leave a lock on it
 * behind, so the lock is on an empty file beside it, .NAME.spinsht-lock, which lasts for the run.
 */
#ifndef SPINSHT_RUNNER_LOCK_H
#define SPINSHT_RUNNER_LOCK_H

#include "io/stream/output.h"

/* {0} is not held. */
typedef struct {
    char *path;
    int descriptor;
} run_lock;

/* For an open output that is a regular file. It fails at once if another run holds the lock. What
 * a killed run left is taken over, except on a file system without locks, where the file's
 * existence is all there is to go by. */
bool lock_take(run_lock *lock, const output *file, failure *error);
void lock_release(run_lock *lock);

#endif
