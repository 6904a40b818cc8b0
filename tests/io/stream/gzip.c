#include "io/stream/gzip.h"
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <zlib.h>

#include <string.h>

static unsigned char packed[1 << 18];

/* Adds a member at `at`, and returns where it ends. */
static size_t pack(size_t at, void *bytes, size_t size)
{
    z_stream z = {.next_in = bytes,
                  .avail_in = (uInt)size,
                  .next_out = packed + at,
                  .avail_out = (uInt)(sizeof packed - at)};
    REQUIRE(deflateInit2(&z, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    REQUIRE(deflate(&z, Z_FINISH) == Z_STREAM_END && deflateEnd(&z) == Z_OK);
    return at + z.total_out;
}

TEST(members_and_padding_unpack_to_the_same_bytes_after_any_rewind)
{
    static unsigned char plain[200000], again[sizeof plain + 1];
    uint64_t seed = 17;
    for (size_t i = 0; i < sizeof plain; i++)
        plain[i] = (unsigned char)test_integer(&seed, 0, 30);
    for (int trial = 0; trial < 8; trial++) {
        const size_t cut = trial ? (size_t)test_integer(&seed, 0, sizeof plain) : 0;
        const size_t end = pack(pack(0, plain, cut), plain + cut, sizeof plain - cut);
        memset(packed + end, 0, (size_t)trial);
        failure error = {0};
        input source;
        REQUIRE(input_open_memory(&source, "f", packed, end + (size_t)trial, &error));
        CHECK(input_read(again, cut / 2, &source, &error) == cut / 2, "a part");
        input_rewind(&source);
        CHECK(input_read(again, sizeof again, &source, &error) == sizeof plain &&
                  !memcmp(plain, again, sizeof plain),
              "trial %d", trial);
        CHECK(input_holds(&source, sizeof plain, &error) &&
                  !input_holds(&source, sizeof again, &error),
              "the size");
        input_close(&source);
    }
}

TEST(a_packed_table_reads_only_if_it_is_whole)
{
    char text[] = "l,m,re,im\n0,0,1,0\n";
    const size_t size = pack(0, text, strlen(text));
    const outcome *r = read_bytes(HOLDS_COEFFICIENTS, packed, size, NULL);
    CHECK(flm_at(r, 0, 0) == 1 && !*r->warning, "%s", r->error.message);
    for (size_t cut = 2; cut < size; cut++)
        CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, packed, cut, NULL),
                      "f: the gzip file is cut short"),
              "%zu", cut);
    memcpy(packed + size, "more", sizeof "more");
    CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, packed, size + 4, NULL), "is damaged"), "a tail");
    packed[size - 6] ^= 1;
    CHECK(refused(read_bytes(HOLDS_COEFFICIENTS, packed, size, NULL),
                  "damaged: incorrect data check"),
          "the checksum");
}

static bool fetch_all(void *bytes, size_t *size, void *context, failure *error)
{
    (void)error;
    size_t *left = context;
    REQUIRE(*left <= *size);
    memcpy(bytes, packed, *left);
    *size = *left;
    *left = 0;
    return true;
}

TEST(a_file_may_unpack_to_the_limit_and_no_more)
{
    static char zeros[1000];
    for (uint64_t limit = sizeof zeros - 1; limit <= sizeof zeros; limit++) {
        size_t left = pack(0, zeros, sizeof zeros), size = 2 * sizeof zeros;
        char bytes[2 * sizeof zeros];
        failure error = {0};
        gzip_stream *g = gzip_create(limit, &error);
        REQUIRE(g);
        const bool ok = gzip_read(bytes, &size, g, (gzip_source){fetch_all, &left, "f"}, &error);
        CHECK(limit == sizeof zeros ? ok && size == limit
                                    : !ok && strstr(error.message, "more than the limit"),
              "%s", error.message);
        gzip_destroy(g);
    }
}
