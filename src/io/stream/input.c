#include "io/stream/input.h"

#include "base/allocate.h"
#include "base/host.h"
#include "io/stream/shipped.h"
#include "io/stream/unfinished.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Unpacks a gzip file once, so that any damage shows before a reader trusts a part of it. */
static bool measure_unpacked(input *source, failure *error)
{
    source->gzip = gzip_create(GZIP_LIMIT, error);
    if (!source->gzip)
        return false;
    char block[1 << 15];
    for (size_t count = 1; count > 0; source->unpacked_size += count)
        count = input_read(block, sizeof block, source, error);
    input_rewind(source);
    return !source->failed;
}

static bool detect_gzip(input *source, failure *error)
{
    char start[sizeof GZIP_MAGIC] = "";
    input_read(start, strlen(GZIP_MAGIC), source, error);
    input_rewind(source);
    if (!source->failed && (strcmp(start, GZIP_MAGIC) != 0 || measure_unpacked(source, error)))
        return true;
    input_close(source);
    return false;
}

static bool open_file(input *source, const char *path, failure *error)
{
    char *resolved = shipped_resolve(path, error);
    if (!resolved)
        return false;
    source->stream = fopen(resolved, "rb");
    const int cause = errno;
    free(resolved);
    if (!source->stream && strstr(path, "://"))
        return FAIL_AT(error, path, 0,
                       "this is a URL, and spinsht opens local files only; download it first");
    return source->stream || FAIL_AT(error, path, 0, "cannot open it: %s", strerror(cause));
}

bool input_open(input *source, const char *path, failure *error)
{
    *source = (input){.name = path};
    if (host_owns(path)) {
        const host_file *file = host_input(path, error);
        return file && input_open_memory(source, path, file->bytes, file->size, error);
    }
    if (!strcmp(path, "-"))
        *source = (input){.name = "standard input", .stream = stdin};
    else if (!open_file(source, path, error))
        return false;
    struct stat status;
    source->seekable = fstat(fileno(source->stream), &status) == 0 && S_ISREG(status.st_mode) &&
                       ftello(source->stream) == 0;
    return detect_gzip(source, error);
}

bool input_open_memory(input *source, const char *name, const void *bytes, size_t size,
                       failure *error)
{
    *source = (input){.name = name, .kept = memory_allocate(size, 1, name, error)};
    if (!source->kept)
        return false;
    memcpy(source->kept, bytes, size);
    source->kept_size = source->capacity = size;
    return detect_gzip(source, error);
}

void input_close(input *source)
{
    if (source->copy.stream)
        scratch_close(&source->copy);
    else if (source->stream && source->stream != stdin)
        (void)fclose(source->stream);
    gzip_destroy(source->gzip);
    free(source->kept);
    *source = (input){0};
}

static size_t read_stream(void *bytes, size_t size, input *source, failure *error)
{
    const size_t count = fread(bytes, 1, size, source->stream);
    if (ferror(source->stream) || host_cancelled()) {
        error_set(error, source->name, 0, "cannot read it: %s",
                  strerror(host_cancelled() ? ECANCELED : errno));
        source->failed = true;
    }
    return count;
}

/* Reads on until `wanted` bytes are kept or the stream ends. */
static void keep(input *source, size_t wanted, failure *error)
{
    while (source->stream && source->kept_size < wanted && !source->failed &&
           !feof(source->stream)) {
        if (source->kept_size == source->capacity) {
            const size_t capacity = source->capacity + source->capacity / 2 + BUFSIZ;
            unsigned char *kept = memory_resize(source->kept, capacity, 1, source->name, error);
            source->failed = !kept;
            if (!kept)
                return;
            source->kept = kept;
            source->capacity = capacity;
        }
        source->kept_size += read_stream(source->kept + source->kept_size,
                                         source->capacity - source->kept_size, source, error);
    }
}

static size_t read_raw(void *bytes, size_t size, input *source, failure *error)
{
    if (source->seekable)
        return read_stream(bytes, size, source, error);
    keep(source, source->position + size, error);
    const size_t left = source->kept_size - source->position;
    const size_t count = size < left ? size : left;
    if (count)
        memcpy(bytes, source->kept + source->position, count);
    source->position += count;
    return count;
}

static bool fetch_packed(void *bytes, size_t *size, void *context, failure *error)
{
    input *source = context;
    *size = read_raw(bytes, *size, source, error);
    return !source->failed;
}

size_t input_read(void *bytes, size_t size, input *source, failure *error)
{
    if (!source->gzip)
        return read_raw(bytes, size, source, error);
    const gzip_source from = {fetch_packed, source, source->name};
    source->failed = source->failed || !gzip_read(bytes, &size, source->gzip, from, error);
    return source->failed ? 0 : size;
}

void input_rewind(input *source)
{
    if (source->gzip)
        gzip_rewind(source->gzip);
    source->position = 0;
    if (source->seekable)
        rewind(source->stream);
}

bool input_holds(input *source, size_t size, failure *error)
{
    struct stat status;
    if (source->gzip)
        return source->unpacked_size >= size;
    if (source->seekable)
        return fstat(fileno(source->stream), &status) == 0 && (size_t)status.st_size >= size;
    keep(source, size, error);
    return source->kept_size >= size;
}

/* What is left of a pipe goes straight to the copy, and is not kept. */
static bool copy_to(const scratch_file *copy, input *source, failure *error)
{
    const bool piped = !source->seekable && !source->gzip;
    if (piped && source->kept_size)
        (void)fwrite(source->kept, 1, source->kept_size, copy->stream);
    char block[1 << 15];
    for (size_t count = source->stream || !piped; count > 0 && !ferror(copy->stream);) {
        count = (piped ? read_stream : input_read)(block, sizeof block, source, error);
        (void)fwrite(block, 1, count, copy->stream);
    }
    return !source->failed && ((fflush(copy->stream) == 0 && !ferror(copy->stream)) ||
                               output_cannot_write(copy->path, error));
}

bool input_make_plain(input *source, size_t *size, failure *error)
{
    struct stat status;
    input_rewind(source);
    if (!source->seekable || source->gzip || fstat(fileno(source->stream), &status) != 0 ||
        status.st_nlink == 0) {
        input plain = {.name = source->name, .seekable = true};
        if (!scratch_open(&plain.copy, error) || !copy_to(&plain.copy, source, error) ||
            (fstat(fileno(plain.copy.stream), &status) != 0 &&
             !output_cannot_write(plain.copy.path, error))) {
            scratch_close(&plain.copy);
            return false;
        }
        plain.stream = plain.copy.stream;
        input_close(source);
        *source = plain;
        input_rewind(source);
    }
    *size = (size_t)status.st_size;
    return true;
}
