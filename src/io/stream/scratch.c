#include "io/stream/scratch.h"

#include "base/allocate.h"
#include "io/stream/unfinished.h"

#include <stdlib.h>
#include <unistd.h>

bool scratch_open(scratch_file *file, failure *error)
{
    const char *folder = getenv("TMPDIR");
    *file = (scratch_file){0};
    char *path = string_format(error, "%s/spinsht-XXXXXX", folder && *folder ? folder : "/tmp");
    const int descriptor = path ? mkstemp(path) : -1;
    if (descriptor < 0) {
        if (path)
            output_cannot_write(path, error);
        free(path);
        return false;
    }
    file->stream = fdopen(descriptor, "w+b");
    if ((file->stream || output_cannot_write(path, error)) && unfinished_add(path, error)) {
        file->path = path;
        return true;
    }
    (void)(file->stream ? fclose(file->stream) : close(descriptor));
    (void)unlink(path);
    free(path);
    file->stream = NULL;
    return false;
}

void scratch_close(scratch_file *file)
{
    if (file->path) {
        (void)fclose(file->stream);
        unfinished_drop(file->path, true);
    }
    free(file->path);
    *file = (scratch_file){0};
}
