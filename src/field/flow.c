#include "field/flow.h"

#include <math.h>

bool flow_plan_create(flow_plan *plan, int lmax, mpfr_prec_t precision, const map_grid *grid,
                      const char *radius, const spinsht_options *options, failure *error)
{
    if (lmax < 1)
        return FAIL(error, "a vector field needs L of at least 1, and a grid that resolves it");
    if (!numbers_create(&plan->radius, 1, false, precision, error))
        return false;
    const char *complaint = numbers_parse(&plan->radius, 0, PART_RE, radius);
    if (complaint || numbers_is_zero(&plan->radius, 0, PART_RE))
        return FAIL(error, "the radius '%.80s' %s", radius,
                    complaint ? complaint : "is too small for double; give --precision BITS");
    return transform_create(&plan->vector, lmax, 1, precision, grid, options, error) &&
           transform_create(&plan->scalar, lmax, 0, precision, grid, options, error);
}

void flow_plan_destroy(flow_plan *plan)
{
    transform_destroy(&plan->vector);
    transform_destroy(&plan->scalar);
    numbers_destroy(&plan->radius);
}

static bool create_coefficients(coefficients *flm, const transform *t, failure *error)
{
    return coefficients_create(flm, t->lmax, t->spin, t->spin == 0, t->precision, error);
}

static bool create_map(sphere_map *map, const transform *t, failure *error)
{
    return map_create(map, &t->grid, t->lmax, t->spin, t->spin == 0, t->precision, error);
}

/* to = R^power from, and divided by −l(l+1) if `integrated`. Degree 0 is left alone. */
static void scale(coefficients *to, const coefficients *from, const flow_plan *plan, long power,
                  bool integrated)
{
    mpfr_t factor;
    mpfr_init2(factor, precision_bits(to->values.precision) + 32);
    for (int l = 1; l <= to->lmax; l++) {
        numbers_get(factor, &plan->radius, 0, PART_RE);
        mpfr_pow_si(factor, factor, power, MPFR_RNDN);
        mpfr_div_si(factor, factor, integrated ? -(long)l * (l + 1) : 1, MPFR_RNDN);
        const double rounded = mpfr_get_d(factor, MPFR_RNDN);
        for (size_t i = coefficient_index(l, -l); i <= coefficient_index(l, l); i++)
            if (to->values.precision == PRECISION_DOUBLE)
                ((spinsht_complex *)to->values.data)[i] =
                    rounded * ((const spinsht_complex *)from->values.data)[i];
            else
                mpc_mul_fr((mpc_ptr)to->values.data + i, (mpc_srcptr)from->values.data + i, factor,
                           MPC_RNDNN);
    }
    mpfr_clear(factor);
}

/* Copies one part of each number to a part of another array's, which may have another precision. */
static void copy_part(numbers *to, number_part to_part, const numbers *from, number_part from_part,
                      bool negated)
{
    for (size_t i = 0; i < to->count; i++) {
        if (to->precision == PRECISION_DOUBLE)
            numbers_set_double(to, i, to_part, numbers_get_double(from, i, from_part));
        else
            numbers_get(numbers_mpfr(to, i, to_part), from, i, from_part);
        if (negated)
            numbers_negate(to, i, to_part);
    }
}

/* The coefficients of V = −north + i east. */
static bool analyse_vector(coefficients *vlm, transform *t, const sphere_map *east,
                           const sphere_map *north, failure *error)
{
    if (!map_grid_same(&east->grid, &t->grid) || !map_grid_same(&north->grid, &t->grid))
        return FAIL(error, "the maps are not on the transform's grid");
    sphere_map v;
    bool ok = create_map(&v, t, error);
    if (ok) {
        copy_part(&v.values, PART_RE, &north->values, PART_RE, true);
        copy_part(&v.values, PART_IM, &east->values, PART_RE, false);
        ok = transform_forward(vlm, t, &v, error);
    }
    map_destroy(&v);
    return ok;
}

static bool check_status(spinsht_status status, failure *error)
{
    return status == SPINSHT_ERR_NOT_FINITE
               ? FAIL(error, "the result overflowed double; give --precision BITS")
               : succeeded(status, error);
}

/* `unit` holds the vorticity and the divergence on the unit sphere. */
bool flow_split(sphere_map *const scalars[FLOW_SCALARS], flow_plan *plan, const sphere_map *east,
                const sphere_map *north, failure *error)
{
    transform *t = &plan->scalar;
    coefficients vlm = {0}, unit[2] = {0}, scaled = {0};
    bool ok = analyse_vector(&vlm, &plan->vector, east, north, error) &&
              create_coefficients(&unit[0], t, error) && create_coefficients(&unit[1], t, error);
    void *vorticity = unit[0].values.data, *divergence = unit[1].values.data;
    ok = ok &&
         check_status(
             t->plan ? spinsht_split_vector(vorticity, divergence, vlm.values.data, t->lmax)
                     : spinsht_mp_split_vector(vorticity, divergence, vlm.values.data, t->lmax),
             error);
    coefficients_destroy(&vlm);
    ok = ok && create_coefficients(&scaled, t, error);
    for (int i = 0; ok && i < FLOW_SCALARS; i++) {
        if (!scalars[i])
            continue;
        const bool integrated = i >= FLOW_STREAMFUNCTION;
        scale(&scaled, &unit[i % 2], plan, integrated ? 1 : -1, integrated);
        ok = transform_inverse(scalars[i], t, &scaled, error);
    }
    coefficients_destroy(&scaled);
    coefficients_destroy(&unit[0]);
    coefficients_destroy(&unit[1]);
    return ok;
}

static double norm_of(const coefficients *flm)
{
    double norm = 0;
    for (size_t i = 0; i < flm->values.count; i++)
        for (number_part part = PART_RE; part <= PART_IM; part++)
            norm = hypot(norm, numbers_get_double(&flm->values, i, part));
    return norm;
}

/* A mean above a hundredth of the two fields' root mean square is no error of discretisation. */
static void warn_of_mean(const coefficients unit[2], flow_plan *plan, failure *error)
{
    const double size = hypot(norm_of(&unit[0]), norm_of(&unit[1]));
    for (int i = 0; i < 2 && !plan->warned; i++) {
        const double f00 = numbers_get_double(&unit[i].values, 0, PART_RE);
        plan->warned = fabs(f00) > size / 100;
        if (plan->warned)
            error_warn(error,
                       "the %s has a mean of %.3g, which no vector field gives; it is left out",
                       i == FLOW_VORTICITY ? "vorticity" : "divergence", f00 / sqrt(4 * M_PI));
    }
}

static bool take_component(sphere_map *map, const sphere_map *v, number_part part,
                           const flow_plan *plan, failure *error)
{
    if (map && !create_map(map, &plan->scalar, error))
        return false;
    if (map)
        copy_part(&map->values, PART_RE, &v->values, part, part == PART_RE);
    return true;
}

bool flow_join(sphere_map *east, sphere_map *north, flow_plan *plan, const sphere_map *vorticity,
               const sphere_map *divergence, failure *error)
{
    transform *t = &plan->scalar;
    const sphere_map *const given[] = {vorticity, divergence};
    coefficients vlm = {0}, flm[2] = {0};
    sphere_map v = {0};
    bool ok = create_coefficients(&vlm, &plan->vector, error);
    for (int i = 0; ok && i < 2; i++)
        ok = given[i] ? transform_forward(&flm[i], t, given[i], error)
                      : create_coefficients(&flm[i], t, error);
    const void *first = flm[0].values.data, *second = flm[1].values.data;
    ok = ok &&
         check_status(t->plan ? spinsht_join_vector(vlm.values.data, first, second, t->lmax)
                              : spinsht_mp_join_vector(vlm.values.data, first, second, t->lmax),
                      error);
    if (ok) {
        warn_of_mean(flm, plan, error);
        scale(&vlm, &vlm, plan, 1, false);
    }
    coefficients_destroy(&flm[0]);
    coefficients_destroy(&flm[1]);
    ok = ok && transform_inverse(&v, &plan->vector, &vlm, error) &&
         take_component(east, &v, PART_IM, plan, error) &&
         take_component(north, &v, PART_RE, plan, error);
    coefficients_destroy(&vlm);
    map_destroy(&v);
    return ok;
}
