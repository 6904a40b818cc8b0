#include "core/matrix.h"

#include "core/cplx.h"
#include "core/memory.h"

double matrix_memory(int lmax, long precision)
{
    return reals_memory((double)triangle_count(lmax) + lmax + 1, precision);
}

real *matrix_create_norms(int lmax, long precision)
{
    real *norm = reals_create((size_t)lmax + 1, precision);
    if (!norm)
        return NULL;
    real_t sphere;
    real_init(sphere, precision);
    real_set_pi(sphere);
    real_mul_si(sphere, sphere, 4);
    for (int l = 0; l <= lmax; l++) {
        real_set_si(norm + l, 2 * l + 1);
        real_div(norm + l, norm + l, sphere);
        real_sqrt(norm + l, norm + l);
    }
    real_clear(sphere);
    return norm;
}

matrix_family *matrix_create(const delta_source *delta, int lmax, int spin)
{
    matrix_family *family = malloc(sizeof *family);
    real *weight = reals_create(triangle_count(lmax), delta->precision);
    real *norm = matrix_create_norms(lmax, delta->precision);
    if (!family || !weight || !norm) {
        free(family);
        free(weight);
        free(norm);
        return NULL;
    }
    for (int r = 0; r <= lmax; r++) {
        real *row = weight + triangle_row(lmax, r);
        delta_row(delta, row, lmax, r, -spin);
        for (int l = lowest_degree(r, spin); l <= lmax; l++)
            real_mul(row + l, row + l, norm + l);
    }
    free(norm);
    *family = (matrix_family){delta, lmax, spin, weight};
    return family;
}

void matrix_destroy(matrix_family *family)
{
    if (family)
        free(family->weight);
    free(family);
}

matrix_span matrix_row(const matrix_family *family, real *row, int m, int r)
{
    const matrix_span span = matrix_span_of(family->spin, m, r);
    const real *weight = family->weight + triangle_row(family->lmax, r);
    delta_row(family->delta, row, family->lmax, r, m);
    for (int l = span.first; l <= family->lmax; l += span.step)
        real_mul(row + l, row + l, weight + l);
    return span;
}
