/* Writes a long text as pieces, which several threads format at once. */
#ifndef SPINSHT_IO_TEXT_PIECES_H
#define SPINSHT_IO_TEXT_PIECES_H

#include "base/error.h"

#include <stdio.h>

typedef struct {
    size_t count;
    size_t room; /* the bytes that any piece may take */
    char *(*format)(char *to, size_t index, const void *context); /* returns the piece's end */
    const void *context;
} text_pieces;

/* 0 threads are OpenMP's default. A failure to write is left in the stream's error flag. */
bool pieces_write(FILE *stream, const text_pieces *pieces, size_t threads, failure *error);

#endif
