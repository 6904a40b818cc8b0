#include "io/formats/points.h"

#include "field/angle.h"
#include "io/text/table.h"

#include <float.h>

enum {
    GUARD_BITS = 64
};

static bool read_angle(numbers *angles, size_t i, const table *t, column_role role, bool degrees,
                       failure *error)
{
    const angle_units units = t->header.units[role];
    if (!angle_parse(angles, i, table_field(t, role),
                     units.unit ? units.unit == UNIT_DEGREES : degrees)) {
        table_complain(t, role, "is not a finite angle", error);
        return false;
    }
    if (units_reversed(units))
        numbers_negate(angles, i, PART_RE);
    return true;
}

/* θ = π/2 − latitude, with guard bits, since it cancels near the north pole. */
static bool read_latitude(numbers *theta, size_t i, const table *t, failure *error)
{
    numbers work;
    const bool ok =
        numbers_create(&work, 2, false, precision_bits(theta->precision) + GUARD_BITS, error) &&
        angle_parse(&work, 0, "pi/2", false) &&
        read_angle(&work, 1, t, COLUMN_LATITUDE, true, error);
    if (ok) {
        mpfr_ptr angle = work.data;
        mpfr_sub(angle, angle, angle + 1, MPFR_RNDN);
        numbers_set(theta, i, PART_RE, angle);
    }
    numbers_destroy(&work);
    return ok;
}

static bool read_point(sphere_points *points, size_t i, const table *t, bool degrees,
                       failure *error)
{
    const bool geographic = columns_have(&t->header, COLUMN_LATITUDE);
    if (!read_angle(&points->phi, i, t, COLUMN_PHI, degrees, error) ||
        !(geographic ? read_latitude(&points->theta, i, t, error)
                     : read_angle(&points->theta, i, t, COLUMN_THETA, degrees, error)))
        return false;
    if (points_colatitude_valid(points, i))
        return true;
    table_complain(t, geographic ? COLUMN_LATITUDE : COLUMN_THETA,
                   geographic ? "is beyond a pole"
                   : degrees  ? "is not in 0..180"
                              : "is not in 0..pi; for degrees give --degrees",
                   error);
    return false;
}

static bool count_rows(size_t *count, table *t, failure *error)
{
    t->header.place[COLUMN_RE] = NO_COLUMN; /* a place's name, perhaps */
    if (!t->header.width) {
        t->header.place[COLUMN_THETA] = 0;
        t->header.place[COLUMN_PHI] = 1;
    }
    const bool named = columns_have(&t->header, COLUMN_PHI);
    while (named && table_next(t, error) && (t->header.width || t->count == 2))
        ++*count;
    if (t->failed)
        return false;
    if (!named || (!t->header.width && t->count != 2))
        return FAIL_AT(error, t->name, named ? t->line : t->header_line,
                       "points need the header theta,phi or lon,lat, or else just the two columns "
                       "theta and phi");
    return *count > 0 || FAIL_AT(error, t->name, t->header_line, "no points follow the header");
}

bool points_read(sphere_points *points, input *source, mpfr_prec_t precision, bool degrees,
                 failure *error)
{
    *points = (sphere_points){0};
    table t;
    size_t count = 0;
    bool ok = table_open(&t, source, error) && count_rows(&count, &t, error) &&
              table_check_angles(&t, "theta and phi", error) &&
              points_create(points, count, precision, error) && table_restart(&t, error);
    if (ok && t.meta.has[METADATA_GRID] && precision_bits(precision) > DBL_MANT_DIG)
        error_warn(error,
                   "%s is a map, whose angles have only double's digits; spinsht inverse samples "
                   "the grid itself",
                   t.name);
    for (size_t i = 0; ok && i < count; i++)
        ok = (table_next(&t, error) ||
              FAIL_AT(error, t.name, 0, "the file changed while it was read")) &&
             read_point(points, i, &t, degrees && !t.meta.has[METADATA_FORMAT], error);
    table_close(&t);
    return ok;
}

bool points_write(const results_target *to, const sphere_points *points, const numbers *values,
                  const coefficients *flm, const write_options *options, failure *error)
{
    results out;
    if (!results_open(&out, to, "values", error))
        return false;
    results_field(&out, flm->lmax, flm->spin, !values->is_complex, values->precision);
    results_provenance(&out, &options->origin);
    static const char *const columns[2][2] = {{"theta,phi,re", "theta,phi,re,rad"},
                                              {"theta,phi,re,im", "theta,phi,re,im,rad"}};
    results_columns(&out, columns[values->is_complex][options->radii != NULL]);
    for (size_t i = 0; i < values->count && !ferror(out.stream); i++) {
        numbers_print(out.row, &points->theta, i, PART_RE);
        (void)fputc(',', out.row);
        numbers_print(out.row, &points->phi, i, PART_RE);
        enclosure_end_row(out.row, values, options->radii, i);
        results_row_end(&out);
    }
    return results_close(&out, true, error);
}
