#include "io/stream/gzip.h"

#include "base/allocate.h"

#include <zlib.h>

#include <limits.h>
#include <stdlib.h>

enum {
    GZIP_WINDOW = MAX_WBITS + 16 /* zlib's code for a gzip header and any window */
};

struct gzip_stream {
    z_stream zlib;
    uint64_t unpacked, limit;
    bool in_member;
    unsigned char packed[1 << 15];
};

gzip_stream *gzip_create(uint64_t limit, failure *error)
{
    gzip_stream *g = memory_allocate(1, sizeof *g, "unpacking", error);
    if (!g)
        return NULL;
    g->limit = limit;
    if (inflateInit2(&g->zlib, GZIP_WINDOW) == Z_OK)
        return g;
    free(g);
    error_set(error, NULL, 0, "out of memory for unpacking");
    return NULL;
}

void gzip_destroy(gzip_stream *g)
{
    if (g)
        (void)inflateEnd(&g->zlib);
    free(g);
}

void gzip_rewind(gzip_stream *g)
{
    g->zlib.avail_in = 0;
    g->unpacked = 0;
    g->in_member = false;
}

static bool refill(gzip_stream *g, gzip_source from, failure *error)
{
    size_t size = sizeof g->packed;
    if (!from.fetch(g->packed, &size, from.context, error))
        return false;
    g->zlib.next_in = g->packed;
    g->zlib.avail_in = (uInt)size;
    return size > 0 || !g->in_member || FAIL_AT(error, from.name, 0, "the gzip file is cut short");
}

/* Unpacks what zlib can of the bytes in hand. Zeros after a member are padding, as from a tape. */
static bool advance(gzip_stream *g, const char *name, failure *error)
{
    z_stream *z = &g->zlib;
    if (!g->in_member && *z->next_in == 0) {
        z->next_in++;
        z->avail_in--;
        return true;
    }
    if (!g->in_member)
        (void)inflateReset(z);
    const int status = inflate(z, Z_NO_FLUSH);
    g->in_member = status != Z_STREAM_END;
    if (status == Z_MEM_ERROR)
        return FAIL_AT(error, name, 0, "out of memory for unpacking");
    return status == Z_OK || status == Z_STREAM_END ||
           FAIL_AT(error, name, 0, "the gzip file is damaged: %s", z->msg ? z->msg : "bad data");
}

bool gzip_read(void *bytes, size_t *size, gzip_stream *g, gzip_source from, failure *error)
{
    z_stream *z = &g->zlib;
    size_t count = 0;
    while (count < *size) {
        if (!z->avail_in && !refill(g, from, error))
            return false;
        if (!z->avail_in)
            break;
        const uInt room = *size - count < UINT_MAX ? (uInt)(*size - count) : UINT_MAX;
        z->next_out = (Bytef *)bytes + count;
        z->avail_out = room;
        if (!advance(g, from.name, error))
            return false;
        count += room - z->avail_out;
    }
    *size = count;
    g->unpacked += count;
    return g->unpacked <= g->limit ||
           FAIL_AT(error, from.name, 0,
                   "the file unpacks to more than the limit of %g GiB; unpack it with gunzip first",
                   (double)g->limit / (1 << 30));
}
