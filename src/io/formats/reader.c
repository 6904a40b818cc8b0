#include "io/formats/reader.h"

#include "io/text/table.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SPARE_DIGITS = 4,                   /* that people print beyond those of a precision */
    ORDINARY_DIGITS = 17 + SPARE_DIGITS /* of a double or a long double */
};

bool reader_open_table(table *t, reader *r, failure *error)
{
    const bool ok = table_open(t, r->source, error);
    r->meta = t->meta;
    return ok;
}

static bool settle_spin(field_shape *shape, const reader *r, failure *error)
{
    const metadata *meta = &r->meta;
    const int asked = r->options->spin;
    const bool real = meta->has[METADATA_REAL] && meta->value[METADATA_REAL];
    shape->spin = meta->has[METADATA_SPIN] ? (int)meta->value[METADATA_SPIN]
                  : asked == UNSET         ? 0
                                           : asked;
    if (asked != UNSET && asked != shape->spin)
        return FAIL_AT(error, r->source->name, meta->line[METADATA_SPIN],
                       "the file states spin %d, which --spin %d contradicts", shape->spin, asked);
    return !real || shape->spin == 0 ||
           FAIL_AT(error, r->source->name, meta->line[METADATA_REAL],
                   "the file holds a real field, which has spin 0, not %d", shape->spin);
}

mpfr_prec_t reader_own_precision(const reader *r)
{
    if (r->meta.has[METADATA_PRECISION])
        return r->meta.value[METADATA_PRECISION];
    if (r->digits <= ORDINARY_DIGITS)
        return PRECISION_DOUBLE;
    return (mpfr_prec_t)fmin(ceil((double)r->digits * log2(10)) + 1, SPINSHT_MAX_PRECISION);
}

/* Warns if the numbers are written with more digits than the stated precision keeps. */
static void warn_of_lost_digits(const reader *r, mpfr_prec_t stated_precision, failure *error)
{
    const size_t spare = precision_bits(stated_precision) < DBL_MANT_DIG ? 0 : SPARE_DIGITS;
    if (r->digits > (size_t)precision_digits(stated_precision) + spare)
        error_warn_at(
            error, r->source->name, r->meta.line[METADATA_PRECISION],
            "the precision is stated as %s, to which its numbers of %zu digits are rounded",
            precision_phrase(stated_precision).text, r->digits);
}

mpfr_prec_t reader_sample_bits(const reader *r)
{
    const mpfr_prec_t held = precision_bits(reader_own_precision(r));
    const double printed = ceil((double)r->digits * log2(10));
    return r->digits && printed < (double)held ? (mpfr_prec_t)printed : held;
}

/* Sets the precision of the result in `r`, and the one at which to read the values in `shape`. */
static bool settle_precision(field_shape *shape, reader *r, failure *error)
{
    const read_options *options = r->options;
    const bool unset = options->precision == PRECISION_UNSET;
    const mpfr_prec_t own = reader_own_precision(r);
    shape->precision = unset ? own : options->precision;
    if (abs(shape->spin) > shape->lmax)
        return FAIL_AT(error, r->source->name, r->meta.line[METADATA_SPIN],
                       "spin %d needs L of at least %d, not %d", shape->spin, abs(shape->spin),
                       shape->lmax);
    if (options->admit && !options->admit(shape, options->context, error))
        return false;
    if (options->enclosure) {
        options->enclosure->bits = precision_bits(shape->precision);
        shape->precision = enclosure_reading_bits(options->enclosure->bits);
    }
    r->precision = shape->precision;
    /* An enclosure is of the decimals themselves, and not of the number that they were printed for.
     */
    if (r->meta.has[METADATA_PRECISION] && !(options->enclosure && r->digits)) {
        shape->precision = own;
        warn_of_lost_digits(r, own, error);
    } else if (unset && own != PRECISION_DOUBLE && r->precision == own) {
        error_warn(error,
                   "%s has numbers of %zu digits, so it is read at %ld bits; --precision "
                   "chooses otherwise",
                   r->source->name, r->digits, (long)own);
    }
    return true;
}

bool reader_create_coefficients(coefficients *flm, reader *r, int lmax, failure *error)
{
    const metadata *meta = &r->meta;
    field_shape shape = {.real = meta->has[METADATA_REAL] && meta->value[METADATA_REAL]};
    if (!settle_spin(&shape, r, error))
        return false;
    shape.lmax = r->options->lmax != UNSET  ? r->options->lmax
                 : meta->has[METADATA_LMAX] ? (int)meta->value[METADATA_LMAX]
                 : lmax < abs(shape.spin)   ? abs(shape.spin)
                                            : lmax;
    return settle_precision(&shape, r, error) &&
           coefficients_create(flm, shape.lmax, shape.spin, shape.real, shape.precision, error);
}

bool reader_create_map(sphere_map *map, reader *r, const map_grid *grid, bool real, failure *error)
{
    field_shape shape = {spinsht_grid_lmax(grid->kind, grid->ntheta, grid->nphi), 0, real, 0, grid};
    if (shape.lmax < 0)
        return FAIL_AT(error, r->source->name, 0, "a %s grid cannot be %zu x %zu",
                       spinsht_grid_name(grid->kind), grid->ntheta, grid->nphi);
    if (r->options->lmax != UNSET)
        shape.lmax = r->options->lmax;
    else if (r->meta.has[METADATA_LMAX] && r->meta.value[METADATA_LMAX] < shape.lmax)
        shape.lmax = (int)r->meta.value[METADATA_LMAX];
    else if (r->meta.value[METADATA_LMAX] > shape.lmax && r->options->analysed)
        error_warn_at(error, r->source->name, r->meta.line[METADATA_LMAX],
                      "the map was made with L = %ld, but is analysed to %d, so the degrees above "
                      "alias into the result",
                      r->meta.value[METADATA_LMAX], shape.lmax);
    map_grid fitted = *grid;
    failure cause = {0};
    if (!map_grid_fit(&fitted, shape.lmax, &cause))
        return FAIL_AT(error, r->source->name, 0, "%s", cause.message);
    if (!settle_spin(&shape, r, error))
        return false;
    /* These two grids take any degree, and none below |spin| is of use. */
    if ((grid->rings || map_grid_nside(grid)) && r->options->lmax == UNSET &&
        shape.lmax < abs(shape.spin))
        shape.lmax = abs(shape.spin);
    shape.real = real && shape.spin == 0;
    if (!settle_precision(&shape, r, error) ||
        !map_create(map, grid, shape.lmax, shape.spin, shape.real, shape.precision, error))
        return false;
    map->sample_bits = reader_sample_bits(r);
    return true;
}

void reader_warn_of_spin(const reader *r, failure *error)
{
    if (r->options->spin == UNSET)
        error_warn(error, "%s does not state its spin, and is read as spin 0; --spin gives it",
                   r->source->name);
}

static size_t count_zeros(const numbers *values)
{
    size_t zeros = 0;
    for (size_t i = 0; i < values->count; i++)
        zeros += numbers_is_zero(values, i, PART_RE) && numbers_is_zero(values, i, PART_IM);
    return zeros;
}

bool reader_round(numbers *values, const reader *r, failure *error)
{
    if (values->precision == r->precision)
        return true;
    const size_t zeros = count_zeros(values);
    failure cause = {0};
    if (!numbers_recast(values, values->is_complex, r->precision, &cause))
        return FAIL_AT(error, r->source->name, 0, "%s", cause.message);
    if (count_zeros(values) > zeros)
        error_warn(error, "%s has values too small for double, which read as 0", r->source->name);
    return true;
}

static bool merge_size(size_t *size, metadata_key key, const char *flag, const reader *r,
                       failure *error)
{
    if (!r->meta.has[key])
        return true;
    const size_t asked = *size;
    *size = (size_t)r->meta.value[key];
    return !asked || asked == *size ||
           FAIL_AT(error, r->source->name, r->meta.line[key],
                   "the file states %s %zu, which --%s %zu contradicts", flag, *size, flag, asked);
}

bool reader_expected_grid(map_grid *grid, bool *has_kind, const reader *r, failure *error)
{
    const metadata *meta = &r->meta;
    *grid = r->options->grid;
    *has_kind = r->options->has_grid || meta->has[METADATA_GRID];
    if (meta->has[METADATA_GRID]) {
        grid->kind = (spinsht_grid)meta->value[METADATA_GRID];
        if (r->options->has_grid && grid->kind != r->options->grid.kind)
            return FAIL_AT(error, r->source->name, meta->line[METADATA_GRID],
                           "the file states the grid %s, which --grid %s contradicts",
                           spinsht_grid_name(grid->kind), spinsht_grid_name(r->options->grid.kind));
    }
    if (meta->has[METADATA_PHI0] && !*grid->phi0)
        memcpy(grid->phi0, meta->phi0, sizeof grid->phi0);
    return merge_size(&grid->ntheta, METADATA_NTHETA, "ntheta", r, error) &&
           merge_size(&grid->nphi, METADATA_NPHI, "nphi", r, error);
}
