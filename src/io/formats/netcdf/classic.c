/* After the magic "CDF" and a version, the header is the count of records and three lists, each a
 * tag, a count and its entries:
 *
 *     dimension    name, length (0 for the dimension of the records)
 *     attribute    name, type, count, values
 *     variable     name, rank, dimensions, a list of attributes, type, size, offset
 *
 * Numbers are big-endian, and names and values are padded to four bytes. Counts have four bytes, or
 * eight in version 5; offsets have four in version 1, and eight later. Sizes are summed in double,
 * so that nothing wraps around. */
#include "io/formats/netcdf/classic.h"

#include "base/allocate.h"

#include <netcdf.h>

#include <math.h>
#include <stdlib.h>

enum {
    TAG_DIMENSIONS = 10,
    TAG_VARIABLES = 11,
    TAG_ATTRIBUTES = 12
};

typedef struct {
    input *source;
    failure *error;
    double size, position;
    bool cut, damaged; /* after either, every number reads as 0 */
    int version;
    double *lengths;
    size_t dimensions;
    double end;              /* of the variables that have no records */
    double record_end;       /* of the first record */
    double padded, unpadded; /* the bytes of a record */
    size_t record_variables;
} header;

static bool sound(const header *h)
{
    return !h->cut && !h->damaged;
}

static void require(header *h, bool condition)
{
    h->damaged = h->damaged || (!h->cut && !condition);
}

static double next_number(header *h, size_t width)
{
    unsigned char bytes[8] = {0};
    if (sound(h) && input_read(bytes, width, h->source, h->error) < width)
        h->cut = true;
    double value = 0;
    for (size_t i = 0; sound(h) && i < width; i++)
        value = 256 * value + bytes[i];
    h->position += (double)width;
    return value;
}

static double next_count(header *h)
{
    return next_number(h, h->version == 5 ? 8 : 4);
}

static double padded(double bytes)
{
    return 4 * ceil(bytes / 4);
}

static void skip(header *h, double bytes)
{
    h->cut = h->cut || h->position + bytes > h->size;
    for (const double end = h->position + bytes; sound(h) && h->position < end;)
        (void)next_number(h, 4);
}

static void skip_name(header *h)
{
    const double length = next_count(h);
    require(h, length > 0 && length <= NC_MAX_NAME);
    skip(h, padded(length));
}

/* The bytes of a value of the next type. */
static double next_type(header *h)
{
    static const double sizes[] = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
    const double type = next_number(h, 4);
    require(h, type >= NC_BYTE && type <= (h->version == 5 ? NC_UINT64 : NC_DOUBLE));
    return sound(h) ? sizes[(int)type] : 0;
}

/* The count of a list's entries, each of which takes at least twelve bytes. */
static size_t next_list(header *h, int tag)
{
    const double found = next_number(h, 4), count = next_count(h);
    require(h, found == tag || (found == 0 && count == 0));
    h->cut = h->cut || h->position + 12 * count > h->size;
    return sound(h) ? (size_t)count : 0;
}

static void skip_attributes(header *h)
{
    for (size_t left = next_list(h, TAG_ATTRIBUTES); left > 0 && sound(h); left--) {
        skip_name(h);
        const double each = next_type(h);
        skip(h, padded(each * next_count(h)));
    }
}

static bool read_dimensions(header *h)
{
    h->dimensions = next_list(h, TAG_DIMENSIONS);
    h->lengths = memory_allocate(h->dimensions + 1, sizeof *h->lengths, "the header", h->error);
    for (size_t i = 0; h->lengths && i < h->dimensions && sound(h); i++) {
        skip_name(h);
        h->lengths[i] = next_count(h);
        require(h, h->lengths[i] < 0x1p62);
    }
    return h->lengths;
}

static void read_variable(header *h)
{
    skip_name(h);
    const double rank = next_count(h);
    require(h, rank <= NC_MAX_VAR_DIMS);
    bool has_records = false;
    double bytes = 1;
    for (int i = 0; sound(h) && i < rank; i++) {
        const double id = next_count(h);
        require(h, id < (double)h->dimensions);
        const double length = sound(h) ? h->lengths[(size_t)id] : 1;
        require(h, length > 0 || i == 0);
        has_records = has_records || length == 0;
        bytes *= fmax(length, 1);
    }
    skip_attributes(h);
    bytes *= next_type(h);
    (void)next_count(h);
    const double end = next_number(h, h->version == 1 ? 4 : 8) + bytes;
    require(h, end < 0x1p62 || !has_records);
    if (!has_records) {
        h->end = fmax(h->end, end);
        return;
    }
    h->record_end = fmax(h->record_end, end);
    h->padded += padded(bytes);
    h->unpadded += bytes;
    h->record_variables++;
}

/* The records of a single variable are not padded. */
static double claimed_size(const header *h, double records)
{
    const double step = h->record_variables == 1 ? h->unpadded : h->padded;
    return records > 0 ? fmax(h->end, h->record_end + (records - 1) * step) : h->end;
}

bool classic_check(input *source, size_t size, failure *error)
{
    header h = {.source = source, .error = error, .size = (double)size};
    input_rewind(source);
    h.version = (int)fmod(next_number(&h, 4), 256);
    const double records = next_count(&h);
    if (!read_dimensions(&h))
        return false;
    skip_attributes(&h);
    for (size_t left = next_list(&h, TAG_VARIABLES); left > 0 && sound(&h); left--)
        read_variable(&h);
    free(h.lengths);
    if (source->failed)
        return false;
    if (!sound(&h))
        return FAIL_AT(error, source->name, 0, "the NetCDF header is %s",
                       h.damaged ? "damaged" : "cut short, or claims more than the file holds");
    return claimed_size(&h, records) <= h.size ||
           FAIL_AT(error, source->name, 0,
                   "the file is cut short, or its header is damaged: that claims a size of %.15g "
                   "bytes, and the file has %zu",
                   claimed_size(&h, records), size);
}
