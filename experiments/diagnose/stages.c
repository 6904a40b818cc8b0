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
    numbers exact_rows, given_rows, rounded_rows;
    spinsht_mp_delta *delta;
    coarse_delta coarse;
    matrix_family *exact_matrices, *coarse_matrices;
    _Atomic bool out_of_memory;
} bench;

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

static void solve_row(const bench *b, const stage *stages, int m, int r)
{
    const int lmax = b->d->lmax;
    real *exact = stages[TRY_SAMPLES].row;
    const int step = matrix_row(b->exact_matrices, exact, m, r).step;
    matrix_row(b->coarse_matrices, stages[TRY_DELTA].row, m, r);
    for (int l = r; l <= lmax; l += step)
        real_set(stages[TRY_SOLVE].row + l, exact + l);
    for (int i = 0; i < STAGE_COUNT; i++)
        substitute(stages + i, i == TRY_FFT ? exact : stages[i].row, lmax, r, step);
}

static void record(const diagnosis *d, const stage *stages, int m, int l)
{
    const size_t at = coefficient_index(l, m);
    numbers x[STAGE_COUNT];
    for (int i = 0; i < STAGE_COUNT; i++) {
        x[i] = (numbers){stages[i].x + l, 1, true, cplx_precision(stages[i].x)};
        d->error[i][at] = i == TRY_FFT ? magnitude_between(x + i, 0, x + TRY_SAMPLES, 0)
                                       : magnitude_between(x + i, 0, &d->truth.values, at);
    }
}

static void measure_order(void *data, size_t index, size_t thread)
{
    (void)thread;
    bench *b = data;
    const diagnosis *d = b->d;
    const int m = d->studied.first + (int)index;
    const size_t count = (size_t)d->lmax + 1;
    const numbers *rows[] = {&b->given_rows, &b->rounded_rows, &b->exact_rows, &b->exact_rows};
    stage stages[STAGE_COUNT];
    bool ok = true;
    for (int i = 0; i < STAGE_COUNT; i++) {
        const long bits = i == TRY_SOLVE ? precision_bits(d->request.precision) : d->reference;
        stages[i] = (stage){(const cplx *)rows[i]->data + (size_t)(m + d->lmax) * count,
                            reals_create(count, bits), cplxs_create(count, bits)};
        ok = ok && stages[i].row && stages[i].x;
    }
    for (int r = d->lmax; ok && r >= lowest_degree(m, d->spin); r--) {
        solve_row(b, stages, m, r);
        record(d, stages, m, r);
    }
    for (int i = 0; i < STAGE_COUNT; i++) {
        free(stages[i].row);
        free(stages[i].x);
    }
    if (!ok)
        b->out_of_memory = true;
}

static bool make_rows(bench *b, const sphere_map *exact, const sphere_map *given, failure *error)
{
    const mpfr_prec_t reference = b->d->reference, precision = b->d->request.precision;
    const size_t threads = b->d->request.engine.threads;
    return rows_create(&b->exact_rows, exact, reference, threads, error) &&
           rows_create(&b->given_rows, given, reference, threads, error) &&
           rows_create(&b->rounded_rows, given, precision, threads, error) &&
           numbers_recast(&b->rounded_rows, true, precision_bits(precision), error);
}

static bool make_matrices(bench *b, failure *error)
{
    const diagnosis *d = b->d;
    if (!succeeded(
            spinsht_mp_delta_create(&b->delta, d->lmax, d->reference, SPINSHT_WIGNER_RECURRENCE),
            error) ||
        !coarse_create(&b->coarse, d->lmax, d->request.precision, d->reference,
                       d->request.engine.wigner, error))
        return false;
    b->exact_matrices = matrix_create(b->delta, d->lmax, d->spin);
    b->coarse_matrices = matrix_create(&b->coarse.source, d->lmax, d->spin);
    return (b->exact_matrices && b->coarse_matrices) || succeeded(SPINSHT_ERR_MEMORY, error);
}

static spinsht_status measure_orders(bench *b)
{
    const int orders = b->d->studied.last - b->d->studied.first + 1;
    spinsht_options options;
    spinsht_status status = options_resolve(&options, &b->d->request.engine);
    if (status == SPINSHT_OK)
        status = parallel_for(parallel_team_of(&options, 0, 1), (size_t)orders, measure_order, b);
    return b->out_of_memory || b->coarse.out_of_memory ? SPINSHT_ERR_MEMORY : status;
}

bool stages_measure(diagnosis *d, const sphere_map *exact, const sphere_map *given, failure *error)
{
    bench b = {.d = d};
    const bool ok = make_rows(&b, exact, given, error) && make_matrices(&b, error) &&
                    succeeded(measure_orders(&b), error);
    matrix_destroy(b.exact_matrices);
    matrix_destroy(b.coarse_matrices);
    coarse_destroy(&b.coarse);
    spinsht_mp_delta_destroy(b.delta);
    numbers_destroy(&b.exact_rows);
    numbers_destroy(&b.given_rows);
    numbers_destroy(&b.rounded_rows);
    return ok;
}
