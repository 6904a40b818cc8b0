#include "tests/core/residual.h"

#include <math.h>

matrix_family *new_family(int lmax, int spin)
{
    delta_source *delta = NULL;
    REQUIRE(subject_delta(&delta, lmax, SPINSHT_WIGNER_EXACT) == SPINSHT_OK);
    matrix_family *family = matrix_create(delta, lmax, spin);
    REQUIRE(family != NULL);
    return family;
}

void free_family(matrix_family *family)
{
    SPINSHT(delta_destroy)((delta_source *)family->delta);
    matrix_destroy(family);
}

static double size_of(const cplx *z)
{
    MPFR_DECL_INIT(part, 53);
    real_to_mpfr(part, cplx_cre(z));
    const double re = mpfr_get_d(part, MPFR_RNDN);
    real_to_mpfr(part, cplx_cim(z));
    return hypot(re, mpfr_get_d(part, MPFR_RNDN));
}

/* sum = Σ_l A_m[r,l] f(l,m). Returns the sum of the terms' sizes. */
static double multiply_row(cplx *sum, const matrix_family *family, const cplx *flm, int m, int r)
{
    real *row = new_reals((size_t)family->lmax + 1);
    cplx *term = new_cplxs(1);
    const matrix_span span = matrix_row(family, row, m, r);
    double size = 0;
    cplx_zero(sum);
    for (int l = span.first; l <= family->lmax; l += span.step) {
        cplx_scale(term, row + l, flm + flm_index(l, m));
        cplx_add(sum, sum, term);
        size += size_of(term);
    }
    free(row);
    free(term);
    return size;
}

cplx *rows_of_order(const matrix_family *family, const cplx *flm, int m)
{
    cplx *rows = new_cplxs((size_t)family->lmax + 1);
    for (int r = 0; r <= family->lmax; r++)
        (void)multiply_row(rows + r, family, flm, m, r);
    return rows;
}

double residual_ulps(const matrix_family *family, const cplx *flm, int m, const cplx *rows,
                     double noise)
{
    cplx *residual = new_cplxs(1);
    double worst = 0;
    for (int r = lowest_degree(m, family->spin); r <= family->lmax; r++) {
        const double size = multiply_row(residual, family, flm, m, r) + noise;
        cplx_sub(residual, residual, rows + r);
        const double ulps = ldexp(size_of(residual) / size, (int)PRECISION);
        worst = isnan(ulps) ? INFINITY : fmax(worst, ulps);
    }
    free(residual);
    return worst;
}
