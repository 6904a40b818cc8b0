/* A string that is written as a stream. */
#ifndef SPINSHT_BASE_BUFFER_H
#define SPINSHT_BASE_BUFFER_H

#include "base/error.h"

#include <stdio.h>

/* Start from {0}, and free the text whatever happens. */
typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} buffer;

static inline bool buffer_open(buffer *b, failure *error)
{
    b->stream = open_memstream(&b->text, &b->size);
    return b->stream || FAIL(error, "out of memory");
}

static inline bool buffer_close(buffer *b, failure *error)
{
    const bool whole = !ferror(b->stream);
    return (fclose(b->stream) == 0 && whole && b->text) || FAIL(error, "out of memory");
}

#endif
