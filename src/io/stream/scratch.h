/* A file under $TMPDIR, for a library that cannot work on a stream. A signal removes it. */
#ifndef SPINSHT_IO_STREAM_SCRATCH_H
#define SPINSHT_IO_STREAM_SCRATCH_H

#include "base/error.h"

#include <stdio.h>

/* {0} is closed. */
typedef struct {
    FILE *stream; /* for reading and writing */
    char *path;
} scratch_file;

bool scratch_open(scratch_file *file, failure *error);

/* Removes the file. */
void scratch_close(scratch_file *file);

#endif
