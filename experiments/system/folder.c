#include "experiments/system/folder.h"

#include "base/allocate.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The nearest folder that exists must take a new file. With "/.", a plain file is no folder. */
bool folder_possible(const char *path, failure *error)
{
    char *place = string_format(error, "%s%s/.", *path == '/' ? "" : "./", path);
    if (!place)
        return false;
    int status = 0;
    while ((status = access(place, W_OK | X_OK)) != 0 && errno == ENOENT && strchr(place + 1, '/'))
        *strrchr(place, '/') = '\0';
    const bool ok = status == 0 || errno == ENOENT || output_cannot_write(path, error);
    free(place);
    return ok;
}

FILE *folder_add(folder *f, const char *name, failure *error)
{
    if (f->count == 0 && !output_folder(f->path, error))
        return NULL;
    char *path = string_format(error, "%s/%s.mtx", f->path, name);
    if (!path || !output_open(f->files + f->count, path, error)) {
        free(path);
        return NULL;
    }
    f->names[f->count] = path;
    return f->files[f->count++].stream;
}

/* Every write is known to have succeeded before the first file takes its place, and an interrupt
 * waits until the last has. */
bool folder_close(folder *f, bool keep, failure *error)
{
    for (output *file = f->files; keep && file < f->files + f->count; file++)
        keep = output_flush(file, error);
    sigset_t all, before;
    (void)sigfillset(&all);
    (void)pthread_sigmask(SIG_BLOCK, &all, &before);
    for (size_t i = 0; i < f->count; i++) {
        keep = output_close(f->files + i, keep, error);
        free(f->names[i]);
    }
    (void)pthread_sigmask(SIG_SETMASK, &before, NULL);
    f->count = 0;
    return keep;
}
