#include "core/rotate.h"

#include "backend/arrays.h"
#include "backend/cplx.h"
#include "backend/index.h"
#include "core/wigner.h"

typedef struct {
    cplx *rotated;
    int lmax;
    long precision;
    const real *alpha;
    wigner_angle beta;
    cplx *input;  /* exp(−inγ) f(l,n), as a triangle for n ≥ 0 and another for n < 0 */
    char *memory; /* a wigner_series and two columns of sums for each thread */
} job;

static size_t thread_bytes(int lmax, long precision)
{
    return wigner_bytes(lmax, precision) +
           memory_round(reals_bytes(4 * ((size_t)lmax + 1), precision));
}

/* Indexed by l. */
static cplx *input_order(const job *j, int n)
{
    return j->input + (n < 0 ? triangle_count(j->lmax) : 0) + triangle_row(j->lmax, abs(n));
}

static void rotate_by_gamma(const job *j, const cplx *flm, const real *gamma)
{
    cplx_t factor;
    cplx_init(factor, j->precision);
    for (int n = -j->lmax; n <= j->lmax; n++) {
        cplx_expi(factor, -n, gamma);
        for (int l = abs(n); l <= j->lmax; l++)
            cplx_mul(input_order(j, n) + l, factor, flm + flm_index(l, n));
    }
    cplx_clear(factor);
}

static void rotate_by_alpha(const job *j, const cplx *sum, int m)
{
    cplx_t factor;
    cplx_init(factor, j->precision);
    cplx_expi(factor, -m, j->alpha);
    for (int l = abs(m); l <= j->lmax; l++)
        cplx_mul(j->rotated + flm_index(l, m), factor, sum + l);
    cplx_clear(factor);
}

/* The orders ±m share their recurrences, since dˡ_−m,−n = (−1)^(m−n) dˡ_mn. */
static void rotate_order(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const int m = (int)index, lmax = j->lmax;
    char *memory = j->memory + thread * thread_bytes(lmax, j->precision);
    wigner_series w =
        wigner_place(memory_take(&memory, wigner_bytes(lmax, j->precision)), lmax, j->precision);
    cplx *plus = cplxs_place(memory, 2 * ((size_t)lmax + 1), j->precision),
         *minus = plus + lmax + 1;
    cplxs_zero(plus, 2 * ((size_t)lmax + 1));

    for (int n = -lmax; n <= lmax; n++) {
        const cplx *same = input_order(j, n), *opposite = input_order(j, -n);
        wigner_prepare(&w, m, n, j->beta.southern);
        wigner_run(&w, &j->beta);
        for (int l = w.high; l <= lmax; l++) {
            cplx_add_scaled(plus + l, w.d + l, same + l);
            real_alternate(w.d + l, m - n);
            cplx_add_scaled(minus + l, w.d + l, opposite + l);
        }
    }
    rotate_by_alpha(j, minus, -m);
    rotate_by_alpha(j, plus, m);
}

static spinsht_status run(job *j, const cplx *flm, const real *gamma, parallel_team team)
{
    const size_t count = 2 * triangle_count(j->lmax);
    const size_t bytes = team.threads * thread_bytes(j->lmax, j->precision);
    if (!memory_suffices(reals_memory(2.0 * (double)count, j->precision) + (double)bytes))
        return SPINSHT_ERR_MEMORY;
    j->input = cplxs_create(count, j->precision);
    j->memory = memory_create(bytes);
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (j->input && j->memory) {
        rotate_by_gamma(j, flm, gamma);
        status = parallel_for(team, (size_t)j->lmax + 1, rotate_order, j);
    }
    free(j->input);
    free(j->memory);
    return status;
}

spinsht_status rotate_directly(cplx *rotated, const cplx *flm, int lmax, const real *const euler[3],
                               parallel_team team)
{
    job j = {rotated, lmax, cplx_precision(rotated), .alpha = euler[0]};
    wigner_angle_init(&j.beta, euler[1], j.precision);
    const spinsht_status status = run(&j, flm, euler[2], team);
    wigner_angle_clear(&j.beta);
    return status;
}
