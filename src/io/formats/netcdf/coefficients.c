/* Reading coefficients, from a table over the coordinates l and m: see input.h. Either may be in
 * any order, and what they leave out is zero. */
#include "io/formats/netcdf/input.h"

#include "base/allocate.h"

#include <math.h>
#include <stdlib.h>

static bool check_indices(const netcdf_input *in, dimension_role role, const double *values,
                          int least, failure *error)
{
    const dimension *d = layout_along(&in->shape, role);
    bool *seen = memory_allocate(2 * SPINSHT_MAX_LMAX + 1, sizeof *seen, "the coordinates", error);
    bool ok = seen;
    for (size_t i = 0; ok && i < d->length; i++) {
        const double value = values[i];
        if (value < least || value > SPINSHT_MAX_LMAX || value != floor(value))
            ok = FAIL_AT(error, in->file.name, 0, "%s = %.10g is no integer in %d..%d",
                         d->name.text, value, least, SPINSHT_MAX_LMAX);
        else if (seen[(int)value - least])
            ok = FAIL_AT(error, in->file.name, 0, "%s = %.0f occurs twice", d->name.text, value);
        else
            seen[(int)value - least] = true;
    }
    free(seen);
    return ok;
}

bool input_prepare_coefficients(netcdf_input *in, failure *error)
{
    if (!in->is_complex)
        return FAIL_AT(error, in->file.name, 0,
                       "coefficients are complex, but %s has no dimension 'complex' of length 2; "
                       "if another variable holds the other part, give --variable RE,IM",
                       variable_shape_of(in->shape.var).name.text);
    if (!check_indices(in, ALONG_ROWS, in->rows, 0, error) ||
        !check_indices(in, ALONG_COLUMNS, in->columns, -SPINSHT_MAX_LMAX, error))
        return false;
    for (size_t i = 0; i < layout_along(&in->shape, ALONG_ROWS)->length; i++)
        in->lmax = (int)fmax(in->lmax, in->rows[i]);
    return true;
}

static bool refuse(const netcdf_input *in, size_t k, int l, int m, const char *cause,
                   failure *error)
{
    const object_name field = layout_place(&in->shape, k);
    return FAIL_AT(error, in->file.name, 0, "%s at %s%sl = %d, m = %d %s",
                   variable_shape_of(in->shape.var).name.text, field.text, *field.text ? ", " : "",
                   l, m, cause);
}

/* Where a field has no coefficient, the table holds zero or nothing. */
static bool copy_values(coefficients *flm, const netcdf_input *in, const slab *s, size_t k,
                        failure *error)
{
    const size_t rows = layout_along(&in->shape, ALONG_ROWS)->length;
    const size_t columns = layout_along(&in->shape, ALONG_COLUMNS)->length;
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns && in->rows[i] <= flm->lmax; j++)
            for (number_part part = PART_RE; part <= PART_IM; part++) {
                const int l = (int)in->rows[i], m = (int)in->columns[j];
                const double value = *slab_at(s, i, j, part);
                const bool exists = abs(m) <= l && abs(flm->spin) <= l;
                if (exists && isnan(value))
                    return refuse(in, k, l, m, "is missing", error);
                if (exists)
                    numbers_set_double(&flm->values, coefficient_index(l, m), part, value);
                else if (islessgreater(value, 0))
                    return refuse(in, k, l, m,
                                  abs(m) > l ? "is not zero, but no order exceeds its degree"
                                             : "is not zero, but no degree is below the spin",
                                  error);
            }
    return true;
}

static bool has_negative_orders(const netcdf_input *in)
{
    for (size_t j = 0; j < layout_along(&in->shape, ALONG_COLUMNS)->length; j++)
        if (in->columns[j] < 0)
            return true;
    return false;
}

/* A field is real if its values are, unless the file says otherwise. A table without negative
 * orders is that of a real field too. */
bool input_set_coefficients(coefficients *flm, netcdf_input *in, const slab *s, size_t k,
                            const reader *r, failure *error)
{
    if (!copy_values(flm, in, s, k, error))
        return false;
    const bool stated = r->meta.has[METADATA_REAL], stated_real = flm->real;
    if ((stated && !stated_real) || flm->spin != 0)
        return true;
    if (flm->lmax > 0 && !has_negative_orders(in)) {
        coefficients_mirror(flm);
        if (!stated && input_says(in, SAID_NOT_REAL))
            error_warn_at(error, in->file.name, 0,
                          "there are no negative orders, so the field is taken to be real");
    }
    flm->real = coefficients_symmetric(flm);
    if (stated_real && !flm->real && input_says(in, SAID_NOT_REAL))
        error_warn_at(
            error, in->file.name, 0,
            "it states a real field, but f(l,-m) is not (-1)^m conj f(l,m), so it is read "
            "as complex");
    if (!flm->real && !r->meta.has[METADATA_SPIN] && input_says(in, SAID_SPIN))
        reader_warn_of_spin(r, error);
    return true;
}
