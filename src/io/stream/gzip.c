#include "io/stream/gzip.h"

#include "base/allocate.h"

#include <zlib.h>

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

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

size_t gzip_stem_length(const char *path)
{
    const size_t length = strlen(path);
    return length >= 3 && !strcasecmp(path + length - 3, ".gz") ? length - 3 : length;
}

/* Digits and doubles hardly repeat, so the fastest level packs them about as well as any. */
bool gzip_pack(FILE *to, int from, const char *name, failure *error)
{
    z_stream z = {0};
    if (deflateInit2(&z, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW, 8, Z_DEFAULT_STRATEGY) != Z_OK)
        return FAIL_AT(error, name, 0, "out of memory for packing");
    unsigned char plain[1 << 14], packed[1 << 14];
    ssize_t size = 1;
    for (off_t at = 0; size > 0 && (size = pread(from, plain, sizeof plain, at)) >= 0; at += size) {
        z.next_in = plain;
        z.avail_in = (uInt)size;
        do {
            z.next_out = packed;
            z.avail_out = sizeof packed;
            (void)deflate(&z, size ? Z_NO_FLUSH : Z_FINISH);
            (void)fwrite(packed, 1, sizeof packed - z.avail_out, to);
        } while (z.avail_out == 0);
    }
    const int cause = errno;
    (void)deflateEnd(&z);
    return size == 0 || FAIL_AT(error, name, 0, "cannot pack it: %s", strerror(cause));
}
