/* The bytes of a file, which can be read again from the start even if they come down a pipe.
 * Readers use this to learn a file's format and sizes before they allocate. A file
 * that gzip has packed is unpacked as it is read. */
#ifndef SPINSHT_IO_STREAM_INPUT_H
#define SPINSHT_IO_STREAM_INPUT_H

#include "io/stream/gzip.h"
#include "io/stream/scratch.h"

#include <stdio.h>

typedef struct {
    const char *name; /* for messages */
    bool failed;      /* reading stopped at an error, not at the end */
    FILE *stream;     /* NULL once `kept` holds everything */
    bool seekable;
    unsigned char *kept; /* what has been read of a stream that cannot seek */
    size_t kept_size, capacity, position;
    gzip_stream *gzip; /* NULL unless the file is packed */
    size_t unpacked_size;
    scratch_file copy; /* owns the stream, if input_make_plain has had to make one */
} input;

/* Opens a file, "-" for standard input, or "data:NAME". `path` must outlive the input. After
 * a failure there is nothing to close, though closing is safe. */
bool input_open(input *source, const char *path, failure *error);

/* Reads a copy of some bytes, as tests and fuzzers do. */
bool input_open_memory(input *source, const char *name, const void *bytes, size_t size,
                       failure *error);
void input_close(input *source);

/* The number of bytes read: fewer than `size` only at the end, or with `failed` set. */
size_t input_read(void *bytes, size_t size, input *source, failure *error);
void input_rewind(input *source);

/* Whether there are at least `size` bytes in all. */
bool input_holds(input *source, size_t size, failure *error);

/* Makes the stream a plain file that has a name, and rewinds it. Whatever is packed, or comes from
 * a pipe or from memory, is first copied to a scratch file. */
bool input_make_plain(input *source, size_t *size, failure *error);

#endif
