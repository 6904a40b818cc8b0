/* Packing gzip (RFC 1952), and unpacking it as it is read. A file may hold several members, one
 * after another. */
#ifndef SPINSHT_IO_STREAM_GZIP_H
#define SPINSHT_IO_STREAM_GZIP_H

#include "base/error.h"

#include <stdint.h>
#include <stdio.h>

#define GZIP_MAGIC "\x1f\x8b"

/* The most that a file may unpack to. A few megabytes could otherwise keep a reader busy for hours.
 */
#define GZIP_LIMIT ((uint64_t)4 << 30)

/* Where the packed bytes come from. `fetch` gives fewer than `*size` only at their end. */
typedef struct {
    bool (*fetch)(void *bytes, size_t *size, void *context, failure *error);
    void *context;
    const char *name;
} gzip_source;

typedef struct gzip_stream gzip_stream;

/* NULL on failure. */
gzip_stream *gzip_create(uint64_t limit, failure *error);
void gzip_destroy(gzip_stream *g);

/* Forgets what was read. The source must start again too. */
void gzip_rewind(gzip_stream *g);

/* Unpacks `*size` bytes, and lowers that if the file ends sooner. Fails if the file is damaged, is
 * cut short or passes the limit. */
bool gzip_read(void *bytes, size_t *size, gzip_stream *g, gzip_source from, failure *error);

/* The length of the path without a last ".gz". */
size_t gzip_stem_length(const char *path);

/* Packs all of `from`, from its start. The caller checks `to` for errors. */
bool gzip_pack(FILE *to, int from, const char *name, failure *error);

#endif
