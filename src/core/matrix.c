#include "core/matrix.h"

#include "backend/arrays.h"
#include "backend/cplx.h"

double matrix_memory(int lmax, long precision)
{
    return reals_memory((double)triangle_count(lmax) + lmax + 1, precision);
}

typedef struct {
    const matrix_family *family;
    const real *norm;
} weights_job;

static void weigh_row(void *data, size_t index, size_t thread)
{
    (void)thread;
    const weights_job *job = data;
    const matrix_family *f = job->family;
    const int r = (int)index;
    real *row = f->weight + triangle_row(f->lmax, r);
    delta_row(f->delta, row, f->lmax, r, -f->spin);
    for (int l = lowest_degree(r, f->spin); l <= f->lmax; l++)
        real_mul(row + l, row + l, job->norm + l);
}

spinsht_status matrix_build(matrix_family **family, const delta_source *delta, int lmax, int spin,
                            parallel_team team)
{
    matrix_family *f = *family = malloc(sizeof *f);
    if (!f)
        return SPINSHT_ERR_MEMORY;
    *f = (matrix_family){delta, lmax, spin, reals_create(triangle_count(lmax), delta->precision)};
    real *norm = matrix_create_norms(lmax, delta->precision);
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (f->weight && norm)
        status = parallel_for(team, (size_t)lmax + 1, weigh_row, &(weights_job){f, norm});
    free(norm);
    if (status != SPINSHT_OK) {
        matrix_destroy(f);
        *family = NULL;
    }
    return status;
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
