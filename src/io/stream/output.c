#include "io/stream/output.h"

#include "base/allocate.h"
#include "base/host.h"
#include "io/stream/gzip.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40
};

static char standard_output[] = "standard output";

static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* The file at the end of any symbolic links. Replacing that one keeps the links, even dangling. */
static char *follow_links(const char *path, failure *error)
{
    char *target = string_format(error, "%s", path);
    for (int i = 0; target && i < MAX_LINKS; i++) {
        char link[PATH_MAX] = "";
        if (readlink(target, link, sizeof link - 1) < 0)
            break;
        char *next =
            string_format(error, "%.*s%s", *link == '/' ? 0 : folder_length(target), target, link);
        free(target);
        target = next;
    }
    return target;
}

/* Creates a file under an unused name, with the permissions of the one it replaces. */
static int create_temporary(output *file, const struct stat *old, failure *error)
{
    for (unsigned attempt = 0;; attempt++) {
        char *name = string_format(error, "%.*s.spinsht-%ld-%u", folder_length(file->target),
                                   file->target, (long)getpid(), attempt);
        if (!name || !unfinished_add(name, error)) {
            free(name);
            return -1;
        }
        const int descriptor = open(name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            file->temporary = name;
            if (old)
                (void)fchmod(descriptor, old->st_mode & 0777);
            return descriptor;
        }
        const bool taken = errno == EEXIST;
        output_cannot_write(file->name, error);
        unfinished_drop(name, false);
        free(name);
        if (!taken)
            return -1;
    }
}

static bool open_replacement(output *file, const struct stat *old, failure *error)
{
    if (old && access(file->name, W_OK) != 0)
        return output_cannot_write(file->name, error);
    file->target = follow_links(file->name, error);
    const int descriptor = file->target ? create_temporary(file, old, error) : -1;
    file->stream = descriptor < 0 ? NULL : fdopen(descriptor, "wb");
    if (descriptor < 0 && strstr(file->name, "://"))
        error_set(error, file->name, 0, "this is a URL, and spinsht writes local files only");
    if (descriptor >= 0 && !file->stream) {
        output_cannot_write(file->name, error);
        (void)close(descriptor);
    }
    return file->stream != NULL;
}

static bool is_standard_output(const struct stat *file)
{
    struct stat out;
    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file->st_dev &&
           out.st_ino == file->st_ino;
}

/* Such a path names a stream that the shell has opened, whose file is not ours to replace. */
static bool names_descriptor(const char *path)
{
    return strcmp(path, "/dev/stderr") == 0 || strstr(path, "/dev/fd/") == path ||
           strstr(path, "/proc/self/fd/") == path;
}

static bool open_named(output *file, const struct stat *old, failure *error)
{
    const bool inherited = old && names_descriptor(file->name);
    if (!inherited && (!old || S_ISREG(old->st_mode)))
        return open_replacement(file, old, error);
    file->stream = fopen(file->name, inherited ? "ab" : "wb");
    return file->stream || output_cannot_write(file->name, error);
}

static bool open_in_host(output *file, const char *path, failure *error)
{
    *file = (output){.name = string_format(error, "%s", path)};
    file->stream = file->name ? host_output(path, error) : NULL;
    return file->stream || output_close(file, false, error);
}

bool output_open(output *file, const char *path, failure *error)
{
    *file = (output){.stream = stdout, .name = standard_output};
    if (!path || !strcmp(path, "-"))
        return !host_current() || open_in_host(file, HOST_STANDARD_OUTPUT, error);
    if (host_owns(path))
        return open_in_host(file, path, error);
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && is_standard_output(&old))
        return true;
    *file = (output){0};
    if (!exists && (errno != ENOENT || !*path))
        return output_cannot_write(path, error);
    file->name = string_format(error, "%s", path);
    return (file->name && open_named(file, exists ? &old : NULL, error)) ||
           output_close(file, false, error);
}

bool output_openf(output *file, failure *error, const char *format, ...)
{
    char path[PATH_MAX];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(path, sizeof path, format, arguments);
    va_end(arguments);
    if (length < PATH_MAX)
        return output_open(file, path, error);
    *file = (output){0};
    errno = ENAMETOOLONG;
    return output_cannot_write(path, error);
}

bool output_flush(output *file, failure *error)
{
    return (fflush(file->stream) == 0 && !ferror(file->stream) &&
            (!file->temporary || fsync(fileno(file->stream)) == 0 || errno == EINVAL)) ||
           output_cannot_write(file->name, error);
}

bool output_close(output *file, bool keep, failure *error)
{
    keep = keep && output_flush(file, error);
    if (file->stream && file->stream != stdout && fclose(file->stream) != 0 && keep)
        keep = output_cannot_write(file->name, error);
    if (file->temporary && keep)
        keep = unfinished_finish(file->temporary, file->target, !file->ungrouped, error);
    else if (file->temporary)
        unfinished_drop(file->temporary, true);
    if (file->name != standard_output)
        free(file->name);
    free(file->temporary);
    free(file->target);
    *file = (output){0};
    return keep;
}

bool output_close_packed(output *file, bool keep, failure *error)
{
    if (!keep || !file->temporary || gzip_stem_length(file->name) == strlen(file->name))
        return output_close(file, keep, error);
    output packed = {0};
    keep = (fflush(file->stream) == 0 && !ferror(file->stream)) ||
           output_cannot_write(file->name, error);
    keep = keep && output_open(&packed, file->name, error) &&
           gzip_pack(packed.stream, fileno(file->stream), file->name, error);
    (void)output_close(file, false, error);
    return output_close(&packed, keep, error);
}

bool output_possible(const char *path, failure *error)
{
    struct stat old;
    if (path && stat(path, &old) == 0 && S_ISFIFO(old.st_mode))
        return true; /* its reader would take a trial for the whole output */
    output trial;
    if (!output_open(&trial, path, error))
        return false;
    output_close(&trial, false, error);
    return true;
}

static bool make_folder(const char *path, failure *error)
{
    if (mkdir(path, 0777) == 0)
        return unfinished_add_folder(path, error);
    const int cause = errno == EEXIST ? ENOTDIR : errno;
    struct stat status;
    return (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) ||
           FAIL_AT(error, path, 0, "cannot create the folder: %s", strerror(cause));
}

bool output_folder(const char *path, failure *error)
{
    if (host_owns(path))
        return true;
    char *partial = string_format(error, "%s/", path);
    bool ok = partial && (*path || FAIL(error, "the folder's name is empty"));
    for (char *slash = ok ? strchr(partial + 1, '/') : NULL; ok && slash;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        ok = make_folder(partial, error);
        *slash = '/';
    }
    free(partial);
    return ok && (access(path, W_OK | X_OK) == 0 || output_cannot_write(path, error));
}
