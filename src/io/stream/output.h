/* A file that appears whole or not at all: it is written beside its place and renamed at the end.
 *
 *     output file;
 *     if (!output_open(&file, path, error))
 *         return false;
 *     const bool ok = write_things(file.stream, error);
 *     return output_close(&file, ok, error);
 *
 * Writers need not check each fprintf, since closing does. Use from one thread. */
#ifndef SPINSHT_IO_STREAM_OUTPUT_H
#define SPINSHT_IO_STREAM_OUTPUT_H

#include "base/error.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *name;
    char *target, *temporary; /* NULL when writing straight to a device or a pipe */
} output;

/* NULL and "-" are standard output. `path` must outlive the output. */
bool output_open(output *file, const char *path, failure *error);

/* Whether every write so far has reached the disk. The system reports a failure only once. */
bool output_flush(output *file, failure *error);

/* If `keep`, puts the file in its place and returns whether every write succeeded. Otherwise
 * discards it, leaves `error` alone and returns false. */
bool output_close(output *file, bool keep, failure *error);

/* Whether a path could be written, to be asked before a long computation. */
bool output_possible(const char *path, failure *error);

/* Fails with "NAME: cannot write it" and the cause in errno. */
bool output_cannot_write(const char *name, failure *error);

/* Creates a folder and its parents, unless they exist. */
bool output_folder(const char *path, failure *error);

/* Exchanges one path for another among the unfinished files; either may be NULL. The string
 * itself is kept. */
void output_remove_on_signal(const char *old, const char *new);

/* Removes every unfinished file. Safe in a signal handler; the program's calls it. */
void output_remove_unfinished(void);

#endif
