#include "experiments/runner/lock.h"

#include "base/allocate.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

typedef enum {
    LOCK_TAKEN,
    LOCK_IN_USE,
    LOCK_UNKNOWN, /* the file was there, and cannot be locked */
    LOCK_REMOVED, /* by a run that ended meanwhile */
    LOCK_FAILED   /* as errno says */
} outcome;

static bool is_still_named(int descriptor, const char *path)
{
    struct stat held, named;
    return fstat(descriptor, &held) == 0 && lstat(path, &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

static outcome lock_open_file(int descriptor, const char *path, bool created)
{
    if (flock(descriptor, LOCK_EX | LOCK_NB) == 0)
        return is_still_named(descriptor, path) ? LOCK_TAKEN : LOCK_REMOVED;
    if (errno == EWOULDBLOCK)
        return LOCK_IN_USE;
    return created ? LOCK_TAKEN : LOCK_UNKNOWN;
}

static outcome attempt(int *descriptor, const char *path)
{
    const int flags = O_RDWR | O_NOFOLLOW | O_CLOEXEC;
    *descriptor = open(path, flags | O_CREAT | O_EXCL, 0666);
    const bool found = *descriptor < 0 && errno == EEXIST;
    if (found)
        *descriptor = open(path, flags);
    if (*descriptor < 0)
        return found && errno == ENOENT ? LOCK_REMOVED : LOCK_FAILED;
    const outcome result = lock_open_file(*descriptor, path, !found);
    if (result != LOCK_TAKEN)
        (void)close(*descriptor);
    return result;
}

/* The lock is beside the target of any symbolic link. A long name is cut to fit NAME_MAX. */
static char *path_beside(const char *target, failure *error)
{
    const char *slash = strrchr(target, '/'), *name = slash ? slash + 1 : target;
    return string_format(error, "%.*s.%.240s.spinsht-lock", (int)(name - target), target, name);
}

bool lock_take(run_lock *lock, const output *file, failure *error)
{
    *lock = (run_lock){0};
    char *path = path_beside(file->target, error);
    if (!path)
        return false;
    outcome result = LOCK_REMOVED;
    while (result == LOCK_REMOVED)
        result = attempt(&lock->descriptor, path);
    if (result == LOCK_TAKEN && unfinished_add(path, error)) {
        lock->path = path;
        return true;
    }
    if (result == LOCK_TAKEN)
        (void)close(lock->descriptor);
    else if (result == LOCK_IN_USE)
        error_set(error, file->name, 0, "another run is still writing it");
    else if (result == LOCK_UNKNOWN)
        error_set(error, file->name, 0,
                  "another run is still writing it, or was killed; this file system has no locks "
                  "to tell which, so remove %s if no run is left",
                  path);
    else
        output_cannot_write(path, error);
    free(path);
    return false;
}

/* The file is removed while it is still locked, so this cannot remove another run's. */
void lock_release(run_lock *lock)
{
    if (!lock->path)
        return;
    unfinished_drop(lock->path, true);
    (void)close(lock->descriptor);
    free(lock->path);
    *lock = (run_lock){0};
}
