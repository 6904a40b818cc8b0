#include "field/spectra.h"

#include "field/operators.h"

#include <string.h>

bool spectra_of_field(spectra *s, const coefficients *flm, failure *error)
{
    s->names[s->count] = "cl";
    return operator_spectrum(&s->columns[s->count++], flm, error);
}

static bool add_part(spectra *s, const char *name, const numbers *cross, number_part part,
                     failure *error)
{
    numbers *column = &s->columns[s->count];
    s->names[s->count++] = name;
    if (!numbers_create(column, cross->count, false, cross->precision, error))
        return false;
    for (size_t l = 0; l < cross->count; l++) {
        if (cross->precision == PRECISION_DOUBLE)
            numbers_set_double(column, l, PART_RE, numbers_get_double(cross, l, part));
        else
            numbers_set(column, l, PART_RE, numbers_mpfr(cross, l, part));
    }
    return true;
}

static bool add_cross(spectra *s, const char *name, const char *imaginary, const coefficients *a,
                      const coefficients *b, failure *error)
{
    numbers cross;
    const bool ok = operator_cross_spectrum(&cross, a, b, error) &&
                    add_part(s, name, &cross, PART_RE, error) &&
                    (!imaginary || add_part(s, imaginary, &cross, PART_IM, error));
    numbers_destroy(&cross);
    return ok;
}

static bool is_real(const coefficients *flm)
{
    return flm->real || coefficients_symmetric(flm);
}

bool spectra_between(spectra *s, const coefficients *a, const coefficients *b, failure *error)
{
    return add_cross(s, "cl", is_real(a) && is_real(b) ? NULL : "cl_im", a, b, error);
}

/* In healpy's order. */
static bool add_pairs(spectra *s, const coefficients *const *a, const coefficients *const *b,
                      failure *error)
{
    static const char letters[] = "teb";
    static const char *const names[MAX_SPECTRA] = {"tt", "ee", "bb", "te", "eb", "tb"};
    for (size_t i = 0; i < MAX_SPECTRA; i++) {
        const ptrdiff_t first = strchr(letters, names[i][0]) - letters;
        const ptrdiff_t second = strchr(letters, names[i][1]) - letters;
        if ((first > 0 || (a[0] && b[0])) &&
            !add_cross(s, names[i], NULL, a[first], b[second], error))
            return false;
    }
    return true;
}

bool spectra_eb(spectra *s, sky_fields a, sky_fields b, failure *error)
{
    if ((a.scalar && !is_real(a.scalar)) || (b.scalar && !is_real(b.scalar)))
        return FAIL(error, "T must be a real field of spin 0");
    coefficients parts[4] = {{0}};
    const size_t other = a.polarisation == b.polarisation ? 0 : 2;
    const bool ok =
        operator_split_eb(parts, parts + 1, a.polarisation, error) &&
        (!other || operator_split_eb(parts + 2, parts + 3, b.polarisation, error)) &&
        add_pairs(s, (const coefficients *[]){a.scalar, parts, parts + 1},
                  (const coefficients *[]){b.scalar, parts + other, parts + other + 1}, error);
    for (size_t i = 0; i < 4; i++)
        coefficients_destroy(parts + i);
    return ok;
}

void spectra_destroy(spectra *s)
{
    while (s->count > 0)
        numbers_destroy(&s->columns[--s->count]);
}
