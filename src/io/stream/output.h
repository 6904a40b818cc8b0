/* A file that appears whole or not at all: it is written beside its place and renamed at the end.
 *
 *     output file;
 *     if (!output_open(&file, path, error))
 *         return false;
 *     const bool ok = write_things(file.stream, error);
 *     return output_close(&file, ok, error);
 *
 * Writers need not check each fprintf, since closing does. While a group is open, as it is during
 * every command, the renaming waits for the group's end: see unfinished.h. Use from one thread. */
#ifndef SPINSHT_IO_STREAM_OUTPUT_H
#define SPINSHT_IO_STREAM_OUTPUT_H

#include "io/stream/unfinished.h"

#include <stdio.h>

/* {0} is closed. */
typedef struct {
    FILE *stream;
    char *name;
    char *target, *temporary; /* NULL when writing straight to a device or a pipe */
    bool ungrouped;           /* set it to have the file put in place as soon as it is closed */
} output;

/* NULL and "-" are standard output. */
bool output_open(output *file, const char *path, failure *error);

/* The same, for a path made as by printf. */
PRINTF_LIKE(3, 4) bool output_openf(output *file, failure *error, const char *format, ...);

/* Whether every write so far has reached the disk. The system reports a failure only once. */
bool output_flush(output *file, failure *error);

/* If `keep`, finishes the file and returns whether every write succeeded. Otherwise discards it,
 * leaves `error` alone and returns false. */
bool output_close(output *file, bool keep, failure *error);

/* As output_close, but packs the file with gzip if its name ends in ".gz". */
bool output_close_packed(output *file, bool keep, failure *error);

/* Whether a path could be written, to be asked before a long computation. */
bool output_possible(const char *path, failure *error);

/* Creates a folder and its parents, unless they exist, and checks that it can take new files. */
bool output_folder(const char *path, failure *error);

#endif
