#include "mp/condition/refine.h"

#include "backend/arrays.h"
#include "core/condition/textbook.h"
#include "core/condition/vector.h"
#include "mp/condition/preconditioner.h"

#include <limits.h>

enum {
    NEGLIGIBLE =
        -100 /* exponent; smaller entries would only give the preconditioner subnormal numbers */
};

typedef struct {
    const trapezoid *a;
    preconditioner *preconditioner;
    real *v, *residual, *image, *t;
} iteration;

/* Sums of n terms, and κ₂(AᵀA), each cost up to log₂ n bits. */
long refine_lost_bits(size_t rows)
{
    long bits = 8;
    for (; rows > 0; rows /= 2)
        bits += 2;
    return bits;
}

/* ρ = ‖Av‖²/‖v‖², and the residual AᵀAv − ρv. Returns about log₂(‖residual‖/ρ‖v‖), which bounds
 * ρ's relative distance from an eigenvalue. */
static long assess(real *rho, const iteration *it)
{
    const trapezoid *a = it->a;
    const size_t n = a->columns, rows = a->above + n;
    vector_zero(it->image, rows);
    for (size_t k = 0; k < n; k++)
        vector_addmul(it->image, it->v + k, trapezoid_column(a, k), trapezoid_height(a, k));
    for (size_t k = 0; k < n; k++)
        vector_dot(it->residual + k, it->image, trapezoid_column(a, k), trapezoid_height(a, k));
    vector_dot(rho, it->image, it->image, rows);
    vector_dot(it->t, it->v, it->v, n);
    real_div(rho, rho, it->t);
    vector_submul(it->residual, rho, it->v, n);

    const long scale = real_exponent(it->t) / 2 + real_exponent(rho);
    vector_dot(it->t, it->residual, it->residual, n);
    return mpfr_zero_p(it->t) ? LONG_MIN : real_exponent(it->t) / 2 - scale;
}

/* v += sign·(shift·I − sign·AᵀA)⁻¹ residual, where the residual is of the size 2^exponent. */
static void correct(const iteration *it, double *rough, int sign, long exponent)
{
    const size_t n = it->a->columns;
    for (size_t k = 0; k < n; k++) {
        real_mul_2si(it->t, it->residual + k, -exponent);
        rough[k] = sign * mpfr_get_d(it->t, MPFR_RNDN);
    }
    spinsht_mp_preconditioner_solve(it->preconditioner);
    for (size_t k = 0; k < n; k++) {
        mpfr_set_d(it->t, rough[k], MPFR_RNDN);
        real_mul_2si(it->t, it->t, exponent);
        real_add(it->v + k, it->v + k, it->t);
    }
}

/* SPINSHT_ERR_PRECISION if it stalls, as it would on eigenvalues that double cannot tell apart. */
static spinsht_status converge(real *rho, const iteration *it, int sign, progress_range progress)
{
    const size_t n = it->a->columns;
    const long goal = refine_lost_bits(it->a->above + it->a->hidden + n) - real_precision(rho);
    double *rough = spinsht_mp_preconditioner_start(it->preconditioner, sign);
    for (size_t k = 0; k < n; k++)
        mpfr_set_d(it->v + k, rough[k], MPFR_RNDN);
    for (long before = LONG_MAX; !progress_cancels(progress);) {
        const long error = assess(rho, it);
        if (error <= goal)
            return SPINSHT_OK;
        if (error >= before)
            return SPINSHT_ERR_PRECISION;
        before = error;
        correct(it, rough, sign, error);
    }
    return SPINSHT_ERR_CANCELLED;
}

static spinsht_status refine(real *high, real *low, const iteration *it, progress_range progress)
{
    for (size_t k = 0; k < it->a->columns; k++) {
        const real *column = trapezoid_column(it->a, k);
        double *rough = spinsht_mp_preconditioner_column(it->preconditioner, k);
        for (size_t i = 0; i < trapezoid_height(it->a, k); i++)
            rough[i] =
                real_exponent(column + i) < NEGLIGIBLE ? 0 : mpfr_get_d(column + i, MPFR_RNDN);
    }
    spinsht_status status = spinsht_mp_preconditioner_reduce(it->preconditioner, progress);
    if (status == SPINSHT_OK)
        status = converge(high, it, 1, progress);
    return status == SPINSHT_OK && low ? converge(low, it, -1, progress) : status;
}

spinsht_status refine_extremes(real *high, real *low, const trapezoid *a, progress_range progress)
{
    const size_t n = a->columns;
    real *memory = reals_create(3 * n + a->above + 1, real_precision(high));
    preconditioner *p = spinsht_mp_preconditioner_create(n, a->above);
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (memory && p) {
        const iteration it = {a, p, memory + 1, memory + 1 + n, memory + 1 + 2 * n, memory};
        status = refine(high, low, &it, progress);
    }
    free(memory);
    free(p);
    return status == SPINSHT_ERR_PRECISION ? textbook_extremes(high, low, a, progress) : status;
}
