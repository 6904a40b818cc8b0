/* With Y the inverse transform, conjugate gradients solve YᴴY x = Yᴴb + c. The forward transform of
 * a map b is x, with c = 0. Its adjoint on coefficients c is Yx, with b = 0.
 *
 * The iteration keeps the residual r = b − Yx and forms the gradient Yᴴr + c anew at each step
 * (CGLS), which loses less than updating the gradient does. */
#include "core/fit.h"

#include "backend/arrays.h"
#include "backend/index.h"
#include "base/float_guard.h"

#include <math.h>

enum {
    SUM_GUARD_BITS = 40 /* for a sum over a whole map */
};

/* Maps and coefficients alike, as their real parts in a row. */
typedef struct {
    real *x;
    size_t count;
} vector;

typedef struct {
    transform_call call;
    vector solution, gradient, direction, constant; /* coefficients: x, s, p and c */
    vector residual, image;                         /* maps: r and Yp */
    real_t gradient_norm, step, spare;              /* ‖s‖², and how far the last step went */
    double data_bits;                               /* log₂ of ‖Y‖‖b‖ + ‖c‖ */
    double least_step, most_step;                   /* in bits */
    size_t steps;
} solver;

/* ---- Vectors ---- */

static void squared_norm(real *sum, vector v)
{
    real_set_si(sum, 0);
    for (size_t i = 0; i < v.count; i++)
        real_addmul(sum, v.x + i, v.x + i);
}

/* log₂|x|, which may be beyond the exponents of double. */
static double bits_of(const real *x, real *spare)
{
    const long exponent = real_exponent(x);
    real_mul_2si(spare, x, -exponent);
    return log2(fabs(real_to_double(spare))) + (double)exponent;
}

static double norm_bits(solver *s, vector v)
{
    squared_norm(s->spare, v);
    return bits_of(s->spare, s->spare) / 2;
}

/* v += a w */
static void add_scaled(vector v, const real *a, vector w)
{
    for (size_t i = 0; i < v.count; i++)
        real_addmul(v.x + i, a, w.x + i);
}

static void copy_shifted(real *to, const real *from, size_t count, long shift)
{
    for (size_t i = 0; i < count; i++)
        real_mul_2si(to + i, from + i, shift);
}

/* Copies the data at a size near 1, so that its squares stay in range. Returns its exponent. */
static long load(vector v, const real *data, size_t first)
{
    const real *largest = data + first;
    for (size_t i = first; i < v.count; i++)
        largest = real_cmp_abs(data + i, largest) > 0 ? data + i : largest;
    copy_shifted(v.x + first, data + first, v.count - first, -real_exponent(largest));
    return real_exponent(largest);
}

/* ---- The iteration ---- */

static spinsht_status apply(const solver *s, transform_kind kind, vector out, vector in)
{
    const transform_call *c = &s->call;
    return transform_run(kind, (transform_call){c->plan, c->signs, out.x, in.x, c->from, c->from});
}

/* Finds the gradient, and the next direction from it and the last. */
static spinsht_status turn(solver *s)
{
    const spinsht_status status = apply(s, TRANSFORM_INVERSE_ADJOINT, s->gradient, s->residual);
    for (size_t i = 0; i < s->constant.count; i++)
        real_add(s->gradient.x + i, s->gradient.x + i, s->constant.x + i);
    real_set(s->spare, s->gradient_norm);
    squared_norm(s->gradient_norm, s->gradient);
    if (s->steps > 0)
        real_div(s->spare, s->gradient_norm, s->spare);
    for (size_t i = 0; i < s->direction.count; i++) {
        real_mul(s->direction.x + i, s->direction.x + i, s->spare);
        real_add(s->direction.x + i, s->direction.x + i, s->gradient.x + i);
    }
    return status;
}

static spinsht_status advance(solver *s)
{
    const spinsht_status status = apply(s, TRANSFORM_INVERSE, s->image, s->direction);
    if (status != SPINSHT_OK)
        return status;
    squared_norm(s->step, s->image);
    if (real_sign(s->step) == 0)
        return SPINSHT_ERR_NOT_CONVERGED;
    real_div(s->step, s->gradient_norm, s->step);
    add_scaled(s->solution, s->step, s->direction);
    real_neg(s->step, s->step);
    add_scaled(s->residual, s->step, s->image);
    s->least_step = fmin(s->least_step, bits_of(s->step, s->spare));
    s->most_step = fmax(s->most_step, bits_of(s->step, s->spare));
    s->steps++;
    return turn(s);
}

/* log₂‖Y‖, from the mean eigenvalue of YᴴY, which is the number of samples over 4π. */
static double operator_bits(const sht_plan *plan)
{
    return log2((double)SPINSHT(plan_size)(plan) / 12.566) / 2;
}

/* The bits by which the gradient still exceeds what rounding leaves of it. That is the last place
 * of the data, or the error of transforming a residual which no coefficients can remove. */
static double bits_to_go(solver *s)
{
    const sht_plan *plan = s->call.plan;
    const double noise =
        operator_bits(plan) + norm_bits(s, s->residual) + 2 + log2(plan->lmax + 16.0) / 2;
    const double floor = fmax(s->data_bits, noise) - (double)plan->precision;
    return real_sign(s->gradient_norm) == 0 ? 0 : bits_of(s->gradient_norm, s->spare) / 2 - floor;
}

/* On HEALPix a step gains 2 to 5 bits, as long as L is well below its limit. Rings of one length
 * crowd the poles, which makes κ(Y) grow as √L. */
static size_t step_limit(const sht_plan *plan)
{
    if (plan->options.max_steps)
        return plan->options.max_steps;
    const bool crowded = GRIDS[plan->options.grid].spacing != SPACING_HEALPIX;
    return (size_t)plan->precision * (2 + (crowded ? (size_t)sqrt(plan->lmax) : 0));
}

/* A step's length lies between the extreme eigenvalues of (YᴴY)⁻¹. Their ratio multiplies the
 * gradient that is left, so if it is large, a small gradient proves nothing. */
static bool is_ill_conditioned(const solver *s)
{
    return s->most_step - s->least_step > fmax(10, (double)s->call.plan->precision / 2);
}

static spinsht_status iterate(solver *s)
{
    s->data_bits =
        fmax(operator_bits(s->call.plan) + norm_bits(s, s->residual), norm_bits(s, s->constant));
    const double end = s->call.to, start = s->call.from;
    const size_t limit = step_limit(s->call.plan);
    spinsht_status status = turn(s);
    while (status == SPINSHT_OK) {
        const double left = bits_to_go(s);
        if (left <= 0 && (s->steps > 0 || real_sign(s->gradient_norm) == 0))
            return is_ill_conditioned(s) ? SPINSHT_ERR_NOT_CONVERGED : SPINSHT_OK;
        if (s->steps == limit)
            return SPINSHT_ERR_NOT_CONVERGED;
        const double done = fmax(1 - fmax(left, 0) / (double)s->call.plan->precision,
                                 (double)s->steps / (double)limit);
        s->call.from = fmax(s->call.from, start + (end - start) * done);
        status = advance(s);
    }
    return status;
}

/* ---- Around it ---- */

static vector take(real **block, size_t count)
{
    *block += count;
    return (vector){*block - count, count};
}

/* The coefficients below the spin are ignored, as by the inverse transform. */
static spinsht_status solve(solver *s, bool adjoint, real *residual)
{
    const sht_plan *plan = s->call.plan;
    const size_t first = adjoint ? 2 * (size_t)plan->spin * (size_t)plan->spin : 0;
    const vector data = adjoint ? s->constant : s->residual;
    const vector result = adjoint ? s->residual : s->solution;
    if (!reals_are_finite((const real *)s->call.in + first, data.count - first))
        return SPINSHT_ERR_NOT_FINITE;
    const long exponent = load(data, s->call.in, first);
    if (residual)
        squared_norm(residual, data);
    const spinsht_status status = iterate(s);
    if (residual && real_sign(residual) != 0) {
        squared_norm(s->spare, s->residual);
        real_div(residual, s->spare, residual);
        real_sqrt(residual, residual);
    }
    for (size_t i = 0; adjoint && i < result.count; i++)
        real_neg(result.x + i, result.x + i);
    copy_shifted(s->call.out, result.x, result.count, exponent);
    return reals_are_finite(s->call.out, result.count) ? status : SPINSHT_ERR_NOT_FINITE;
}

spinsht_status fit_run(transform_call call, bool adjoint, size_t *steps, real *residual)
{
    FLOAT_GUARD;
    spinsht_status status = transform_check(call);
    if (status != SPINSHT_OK || !call.plan->rings.suffice)
        return status != SPINSHT_OK ? status : SPINSHT_ERR_GRID;
    const long precision = call.plan->precision;
    const size_t parts = 2 * flm_count(call.plan->lmax);
    const size_t samples = (size_t)call.signs * SPINSHT(plan_size)(call.plan);
    const size_t total = (3 + (size_t)adjoint) * parts + 2 * samples;
    real *const block = memory_suffices(reals_memory((double)total, precision))
                            ? reals_create(total, precision)
                            : NULL;
    if (!block)
        return SPINSHT_ERR_MEMORY;

    solver s = {call, .least_step = INFINITY, .most_step = -INFINITY};
    real *next = block;
    s.solution = take(&next, parts);
    s.gradient = take(&next, parts);
    s.direction = take(&next, parts);
    s.constant = take(&next, adjoint ? parts : 0);
    s.residual = take(&next, samples);
    s.image = take(&next, samples);
    real_t misfit;
    real *const scalars[] = {s.gradient_norm, s.step, s.spare, misfit, NULL};
    for (size_t i = 0; scalars[i]; i++)
        real_init(scalars[i], precision + SUM_GUARD_BITS);

    status = solve(&s, adjoint, residual ? misfit : NULL);
    if (steps)
        *steps = s.steps;
    if (residual)
        real_set(residual, misfit);
    for (size_t i = 0; scalars[i]; i++)
        real_clear(scalars[i]);
    free(block);
    const bool ended = status == SPINSHT_OK || status == SPINSHT_ERR_NOT_CONVERGED;
    return ended && progress_cancels(progress_range_of(&call.plan->options, call.to, call.to))
               ? SPINSHT_ERR_CANCELLED
               : status;
}
