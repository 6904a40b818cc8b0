#include "field/points.h"

#include <math.h>

bool points_create(sphere_points *points, size_t count, mpfr_prec_t precision, failure *error)
{
    *points = (sphere_points){0};
    return numbers_create(&points->theta, count, false, precision, error) &&
           numbers_create(&points->phi, count, false, precision, error);
}

void points_destroy(sphere_points *points)
{
    numbers_destroy(&points->theta);
    numbers_destroy(&points->phi);
}

bool points_colatitude_valid(const sphere_points *points, size_t i)
{
    const double theta = numbers_get_double(&points->theta, i, PART_RE);
    const double rounding = exp2(2 - (double)precision_bits(points->theta.precision));
    return theta >= 0 && theta <= M_PI + fmax(1e-3, rounding);
}
