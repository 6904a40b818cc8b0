#include "experiments/linear/folder.h"

#include "io/memory.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

FILE *folder_add(folder *f, const char *name, io_error *error)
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
bool folder_close(folder *f, bool keep, io_error *error)
{
    for (output *file = f->files; keep && file < f->files + f->count; file++)
        if (fflush(file->stream) != 0 || ferror(file->stream))
            keep = output_close(file, true, error);
        else
            (void)fsync(fileno(file->stream));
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
