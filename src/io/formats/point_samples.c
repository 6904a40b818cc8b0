/* A table of points with a sample at each. */
#include "io/formats/points.h"

#include "io/formats/reader.h"
#include "io/text/table.h"

enum {
    GUARD_BITS = 48
};

table_layout points_layout_of(input *source)
{
    table t;
    const bool opened = table_open(&t, source, &(failure){0});
    table_close(&t);
    return !opened || t.meta.has[METADATA_GRID] ? LAYOUT_GRID
           : t.meta.has[METADATA_FORMAT]        ? LAYOUT_POINTS
                                                : LAYOUT_UNSTATED;
}

static bool scan(size_t *count, table *t, reader *r, failure *error)
{
    if (!columns_have_angles(&t->header) || !columns_have(&t->header, COLUMN_RE))
        return FAIL_AT(error, t->name, t->header_line,
                       "a table that is on no grid needs the header theta,phi,re,im or "
                       "lon,lat,value");
    t->takes_missing = true;
    for (; table_next(t, error); ++*count)
        for (column_role role = COLUMN_RE; role <= COLUMN_IM; role++)
            if (columns_have(&t->header, role) && !table_check_number(&r->digits, t, role, error))
                return false;
    return !t->failed;
}

static bool read_values(numbers *values, table *t, failure *error)
{
    for (size_t i = 0; i < values->count && table_next(t, error); i++)
        if (!table_value(values, i, PART_RE, t, COLUMN_RE, error) ||
            (values->is_complex && !table_value(values, i, PART_IM, t, COLUMN_IM, error)))
            return false;
    return !t->failed;
}

/* Radians are the numbers that the table's maker had. Degrees must not be rounded again. */
static mpfr_prec_t angle_precision(const table *t, mpfr_prec_t own, bool degrees)
{
    for (column_role role = COLUMN_THETA; role <= COLUMN_LATITUDE; role++)
        degrees = degrees || t->header.units[role].unit == UNIT_DEGREES;
    return degrees ? precision_bits(own) + GUARD_BITS : own;
}

bool points_read_samples(sphere_points *points, sphere_map *samples, input *source, bool degrees,
                         failure *error)
{
    reader r = {.source = source};
    table t;
    size_t count = 0;
    bool ok = reader_open_table(&t, &r, error) && scan(&count, &t, &r, error);
    const mpfr_prec_t precision = reader_own_precision(&r);
    *samples = (sphere_map){.spin = (int)r.meta.value[METADATA_SPIN],
                            .sample_bits = reader_sample_bits(&r)};
    ok = ok &&
         numbers_create(&samples->values, count, columns_have(&t.header, COLUMN_IM), precision,
                        error) &&
         table_restart(&t, error) && read_values(&samples->values, &t, error);
    table_close(&t);
    return ok &&
           points_read(points, source, angle_precision(&t, precision, degrees), degrees, error);
}
