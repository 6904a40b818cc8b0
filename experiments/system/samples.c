#include "experiments/system/samples.h"

#include "experiments/diagnose/right_sides.h"
#include "field/transform.h"

void system_take_order(numbers *x, const coefficients *flm, int m)
{
    for (size_t k = 0; k < x->count; k++)
        numbers_assign(x, k, &flm->values,
                       coefficient_index(flm->lmax - (int)(x->count - 1 - k), m));
}

/* The map as the system sees it. The caller destroys its values, and it borrows all else. */
static bool rounded_map(sphere_map *map, const system_request *request, failure *error)
{
    const numbers *given = &request->map->values;
    const mpfr_prec_t wanted = request->sample_precision;
    const bool rounds =
        wanted != PRECISION_UNSET && precision_bits(wanted) < precision_bits(given->precision);
    *map = *request->map;
    map->values = (numbers){0};
    return numbers_convert(&map->values, given, given->is_complex,
                           rounds ? wanted : given->precision, error);
}

/* F(m,−r) = (−1)^(m+s) F(m,r) */
bool system_rhs_of_map(numbers *rhs, const system_request *request, failure *error)
{
    const system_order o = request->order;
    const size_t top = (size_t)o.lmax, first = (size_t)(o.m + o.lmax) * (top + 1);
    sphere_map map;
    numbers sides = {0};
    const bool ok = rounded_map(&map, request, error) &&
                    right_sides_create(&sides, &map, rhs->precision, &request->engine, error);
    for (size_t r = 0; ok && r <= top; r++) {
        numbers_assign(rhs, top - r, &sides, first + r);
        for (number_part part = PART_RE; part <= PART_IM && (o.m + o.spin) % 2 != 0; part++)
            numbers_negate(rhs, top - r, part);
        numbers_assign(rhs, top + r, &sides, first + r);
    }
    numbers_destroy(&sides);
    numbers_destroy(&map.values);
    return ok;
}

bool system_quadrature_of_map(mtx_matrix *x, const system_request *request, failure *error)
{
    const system_order o = request->order;
    const mpfr_prec_t bits = precision_bits(request->precision) + SYSTEM_GUARD_BITS;
    sphere_map map;
    transform t = {0};
    coefficients flm = {0};
    *x = (mtx_matrix){0};
    const bool ok =
        rounded_map(&map, request, error) &&
        transform_create(&t, o.lmax, o.spin, bits, &map.grid, &request->engine, error) &&
        transform_forward(&flm, &t, &map, error) &&
        mtx_create(x, (size_t)system_order_size(o), 1, request->is_complex, request->precision,
                   error);
    if (ok)
        system_take_order(&x->values, &flm, o.m);
    coefficients_destroy(&flm);
    transform_destroy(&t);
    numbers_destroy(&map.values);
    return ok;
}
