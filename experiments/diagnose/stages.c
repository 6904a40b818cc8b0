/* Each order's system is solved four times over, with one ingredient rounded in each:
 *
 *     stage      right-hand side                 matrix            arithmetic   compared with
 *     samples    exact FFT of the given samples  exact             exact        the truth
 *     FFT        rounded FFT of the same         exact             exact        the line above
 *     Δ          exact                           from rounded Δ    exact        the truth
 *     solve      exact, then rounded             exact, rounded    rounded      the truth
 *
 * "Exact" is the reference precision. */
#include "experiments/diagnose/stages.h"

#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/parallel.h"
#include "core/matrix.h"
#include "core/options.h"
#include "experiments/diagnose/right_sides.h"
#include "experiments/diagnose/rounded_delta.h"

typedef struct {
    diagnosis *d;
    numbers exact_sides, given_sides, rounded_sides;
    spinsht_mp_delta *delta;
    rounded_delta rounded;
    matrix_family *exact_matrices, *rounded_matrices;
    _Atomic bool out_of_memory;
} stage_inputs;

/* One stage's view of one order. */
typedef struct {
    const cplx *rhs;
    real *row;
    cplx *x;
} stage;

/* x_r = (rhs_r − Σ_{l>r} T[r,l] x_l) / T[r,r], rounding to the precision of x. */
static void substitute(const stage *s, const real *row, int lmax, int r, int step)
{
    cplx_set(s->x + r, s->rhs + r);
    for (int l = r + step; l <= lmax; l += step)
        cplx_sub_scaled(s->x + r, row + l, s->x + l);
    cplx_div_real(s->x + r, s->x + r, row + r);
}

static void solve_row(const stage_inputs *in, const stage *stages, int m, int r)
{
    const int lmax = in->d->lmax;
    real *exact = stages[RUN_SAMPLES].row;
    const int step = matrix_row(in->exact_matrices, exact, m, r).step;
    matrix_row(in->rounded_matrices, stages[RUN_DELTA].row, m, r);
    for (int l = r; l <= lmax; l += step)
        real_set(stages[RUN_SOLVE].row + l, exact + l);
    for (int i = 0; i < STAGE_COUNT; i++)
        substitute(stages + i, i == RUN_FFT ? exact : stages[i].row, lmax, r, step);
}

static void record(const diagnosis *d, const stage *stages, int m, int l)
{
    const size_t at = coefficient_index(l, m);
    numbers x[STAGE_COUNT];
    for (int i = 0; i < STAGE_COUNT; i++) {
        x[i] = (numbers){stages[i].x + l, 1, true, cplx_precision(stages[i].x)};
        d->error[i][at] = i == RUN_FFT ? magnitude_between(x + i, 0, x + RUN_SAMPLES, 0)
                                       : magnitude_between(x + i, 0, &d->truth.values, at);
    }
}

static void measure_order(void *data, size_t index, size_t thread)
{
    (void)thread;
    stage_inputs *in = data;
    const diagnosis *d = in->d;
    const int m = d->studied.first + (int)index;
    const size_t count = (size_t)d->lmax + 1;
    const numbers *sides[] = {&in->given_sides, &in->rounded_sides, &in->exact_sides,
                              &in->exact_sides};
    stage stages[STAGE_COUNT];
    bool ok = true;
    for (int i = 0; i < STAGE_COUNT; i++) {
        const long bits = i == RUN_SOLVE ? precision_bits(d->request.precision) : d->reference;
        stages[i] = (stage){(const cplx *)sides[i]->data + (size_t)(m + d->lmax) * count,
                            reals_create(count, bits), cplxs_create(count, bits)};
        ok = ok && stages[i].row && stages[i].x;
    }
    for (int r = d->lmax; ok && r >= lowest_degree(m, d->spin); r--) {
        solve_row(in, stages, m, r);
        record(d, stages, m, r);
    }
    for (int i = 0; i < STAGE_COUNT; i++) {
        free(stages[i].row);
        free(stages[i].x);
    }
    if (!ok)
        in->out_of_memory = true;
}

static bool make_right_sides(stage_inputs *in, const sphere_map *exact, const sphere_map *given,
                             failure *error)
{
    const mpfr_prec_t reference = in->d->reference, precision = in->d->request.precision;
    const spinsht_options quick = diagnosis_exact_engine(in->d);
    spinsht_options rounding = quick;
    rounding.kernel =
        precision == PRECISION_DOUBLE ? in->d->request.engine.kernel : SPINSHT_KERNEL_REFERENCE;
    return right_sides_create(&in->exact_sides, exact, reference, &quick, error) &&
           right_sides_create(&in->given_sides, given, reference, &quick, error) &&
           right_sides_create(&in->rounded_sides, given, precision, &rounding, error) &&
           numbers_recast(&in->rounded_sides, true, precision_bits(precision), error);
}

static bool make_matrices(stage_inputs *in, failure *error)
{
    const diagnosis *d = in->d;
    if (!succeeded(
            spinsht_mp_delta_create(&in->delta, d->lmax, d->reference, SPINSHT_WIGNER_RECURRENCE),
            error) ||
        !rounded_delta_create(&in->rounded, d->lmax, d->request.precision, d->reference,
                              d->request.engine.wigner, error))
        return false;
    in->exact_matrices = matrix_create(in->delta, d->lmax, d->spin);
    in->rounded_matrices = matrix_create(&in->rounded.source, d->lmax, d->spin);
    return (in->exact_matrices && in->rounded_matrices) || succeeded(SPINSHT_ERR_MEMORY, error);
}

static spinsht_status measure_orders(stage_inputs *in)
{
    const int orders = in->d->studied.last - in->d->studied.first + 1;
    spinsht_options options;
    spinsht_status status = options_resolve(&options, &in->d->request.engine);
    if (status == SPINSHT_OK)
        status = parallel_for(parallel_team_of(&options, 0, 1), (size_t)orders, measure_order, in);
    return in->out_of_memory || in->rounded.out_of_memory ? SPINSHT_ERR_MEMORY : status;
}

bool stages_measure(diagnosis *d, const sphere_map *exact, const sphere_map *given, failure *error)
{
    stage_inputs in = {.d = d};
    const bool ok = make_right_sides(&in, exact, given, error) && make_matrices(&in, error) &&
                    succeeded(measure_orders(&in), error);
    matrix_destroy(in.exact_matrices);
    matrix_destroy(in.rounded_matrices);
    rounded_delta_destroy(&in.rounded);
    spinsht_mp_delta_destroy(in.delta);
    numbers_destroy(&in.exact_sides);
    numbers_destroy(&in.given_sides);
    numbers_destroy(&in.rounded_sides);
    return ok;
}
