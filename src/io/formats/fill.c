#include "io/formats/fill.h"

#include <math.h>

enum {
    MAX_MARKS = 8 /* the fill values that one map may use */
};

/* A map's samples as doubles, with the parts of a complex one side by side. */
typedef struct {
    sphere_map *map;
    double *doubles;
    size_t parts, count;
    reader *r;
    sample_finder *find;
    const void *context;
} samples;

/* The occurrences of one mark. */
typedef struct {
    spinsht_fill kind;
    size_t first, count;
} marks;

static sample_place place_of(const samples *s, size_t part)
{
    const size_t i = part / s->parts, nphi = s->map->grid.nphi;
    if (s->find)
        return s->find(i, (number_part)(part % s->parts), s->context);
    sample_place place = {0};
    if (map_grid_nside(&s->map->grid))
        (void)snprintf(place.text, sizeof place.text, "at pixel %zu, %g,", i, s->doubles[part]);
    else
        (void)snprintf(place.text, sizeof place.text, "[%zu, %zu], %g,", i / nphi, i % nphi,
                       s->doubles[part]);
    return place;
}

/* MPFR's finite numbers can be beyond double. */
static bool is_missing(const samples *s, size_t part)
{
    return s->map->values.precision == PRECISION_DOUBLE ? !isfinite(s->doubles[part])
                                                        : isnan(s->doubles[part]);
}

static bool find_marks(marks *found, const samples *s, failure *error)
{
    return succeeded(
        spinsht_find_fill(&found->kind, &found->first, &found->count, s->doubles, s->count), error);
}

static void warn_of_likely(const samples *s, marks found, const char *outcome, failure *error)
{
    if (s->r->fill_doubted)
        return;
    const sample_place place = place_of(s, found.first);
    error_warn_at(error, s->r->source->name, place.line,
                  "the sample %s looks like a fill value for missing data (%zu in all), %s",
                  place.text, found.count, outcome);
}

static bool refuse(const samples *s, marks found, const char *complaint, failure *error)
{
    const sample_place place = place_of(s, found.first);
    return FAIL_AT(error, s->r->source->name, place.line,
                   "the sample %s is %s (%zu in all); --fill VALUE replaces them", place.text,
                   complaint, found.count);
}

static bool check(const samples *s, failure *error)
{
    marks found = {0};
    for (size_t i = s->count; i-- > 0;)
        if (is_missing(s, i))
            found = (marks){.first = i, .count = found.count + 1};
    if (found.count)
        return refuse(s, found, "missing or not finite", error);
    if (!find_marks(&found, s, error))
        return false;
    if (found.kind == SPINSHT_FILL_HEALPIX)
        return refuse(s, found, "HEALPix's mark for a missing one", error);
    if (found.kind == SPINSHT_FILL_NETCDF)
        return refuse(s, found, "netCDF's mark for a missing one", error);
    if (found.kind == SPINSHT_FILL_LIKELY) {
        warn_of_likely(s, found, "but is taken as it stands", error);
        s->r->fill_doubted = true;
    }
    return true;
}

/* Turns every fill value into NaN. A mark may have been through single precision. */
static bool erase_marks(const samples *s, failure *error)
{
    bool doubted = false;
    for (int k = 0; k < MAX_MARKS; k++) {
        marks found;
        if (!find_marks(&found, s, error))
            return false;
        if (found.kind == SPINSHT_FILL_NONE)
            break;
        if (found.kind == SPINSHT_FILL_LIKELY) {
            warn_of_likely(s, found, "so --fill replaces it", error);
            doubted = true;
        }
        const double mark = s->doubles[found.first];
        for (size_t i = found.first; i < s->count; i++)
            if (fabs(s->doubles[i] - mark) <= 2e-7 * fabs(mark))
                s->doubles[i] = NAN;
    }
    s->r->fill_doubted = s->r->fill_doubted || doubted;
    return true;
}

static bool replace(const samples *s, failure *error)
{
    const char *text = s->r->options->fill;
    numbers *values = &s->map->values, fill;
    if (!numbers_create(&fill, 1, false, values->precision, error))
        return false;
    const char *complaint = numbers_parse(&fill, 0, PART_RE, text);
    const bool ok = (!complaint || FAIL_USAGE(error, "--fill '%.80s' %s", text, complaint)) &&
                    erase_marks(s, error);
    for (size_t i = 0; ok && i < s->count; i++) {
        if (!is_missing(s, i))
            continue;
        if (values->precision == PRECISION_DOUBLE)
            s->doubles[i] = numbers_get_double(&fill, 0, PART_RE);
        else
            numbers_set(values, i / s->parts, (number_part)(i % s->parts),
                        numbers_mpfr(&fill, 0, PART_RE));
    }
    numbers_destroy(&fill);
    return ok;
}

bool fill_check(sphere_map *map, reader *r, sample_finder *find, const void *context,
                failure *error)
{
    if (r->fill_checked || r->options->keeps_missing)
        return true;
    r->fill_checked = true;
    const numbers *values = &map->values;
    numbers copy = {0};
    if (values->precision != PRECISION_DOUBLE &&
        !numbers_create(&copy, values->count, values->is_complex, PRECISION_DOUBLE, error))
        return false;
    for (size_t i = 0; i < copy.count; i++)
        numbers_assign(&copy, i, values, i);
    const size_t parts = values->is_complex ? 2 : 1;
    const samples s = {
        map, copy.data ? copy.data : values->data, parts, parts * values->count, r, find, context};
    const bool ok = r->options->fill ? replace(&s, error) : check(&s, error);
    numbers_destroy(&copy);
    return ok;
}
