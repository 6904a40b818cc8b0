/* A turn about y is one about z between two quarter turns:
 *
 *     dˡ_mn(β) = i^(m+n) Σ_r Δˡ(m,r) (−1)^r exp(irβ) Δˡ(r,n)
 *
 * So each degree is multiplied by three sets of phases, with a product by Δˡ between them. */
#include "core/rotate.h"

#include "backend/arrays.h"
#include "backend/index.h"
#include "backend/kernel.h"
#include "base/float_guard.h"
#include "core/angle.h"
#include "core/options.h"

enum {
    GUARD_BITS = 8
};

typedef struct {
    cplx *rotated;
    const cplx *flm;
    int lmax;
    long precision;
    bool tilts; /* if β is 0, the orders do not mix */
    const turn_class *turn;
    void *tables;
    cplx *phases; /* of γ, β and α, each for the orders −L..L */
    char *memory;
} job;

static size_t vector_count(int lmax)
{
    return 2 * (size_t)lmax + 2;
}

static size_t thread_bytes(const job *j)
{
    return 3 * cplxs_room(vector_count(j->lmax), j->precision) +
           memory_round(j->turn->scratch_bytes(j->lmax, j->precision));
}

static cplx *phases_of(const job *j, int stage)
{
    return j->phases + (size_t)stage * vector_count(j->lmax) + j->lmax;
}

static void fill_phases(const job *j, const real *const euler[3])
{
    for (int stage = 0; stage < 3; stage++) {
        cplx *phase = phases_of(j, stage), *spare = phase + j->lmax + 1;
        for (int m = 0; m <= j->lmax; m++) {
            cplx_expi(spare, stage == 1 ? m : -m, euler[2 - stage]);
            cplx_mul_i_power(phase + m, spare, !j->tilts ? 0 : stage == 1 ? 2 * m : m);
            cplx_conj(phase - m, phase + m);
        }
    }
}

/* All three point at the order 0. */
static void multiply(cplx *restrict z, const cplx *restrict phase, const cplx *restrict x, int l)
{
    for (int m = -l; m <= l; m++)
        cplx_mul(z + m, phase + m, x + m);
}

/* x ← Δˡ x. Since Δˡ(r,−m) = (−1)^(l+r) Δˡ(r,m) and Δˡ(−r,m) = (−1)^(l+m) Δˡ(r,m), only r, m ≥ 0
 * are needed. `folded` and `sums` are spare. */
static void quarter_turn(const job *j, void *scratch, int l, cplx *x, cplx *folded, cplx *sums)
{
    for (int first = 0; first < 2 && first <= l; first++) {
        cplx_set(folded, x);
        for (int m = 1; m <= l; m++) {
            if ((l + first) % 2 == 0)
                cplx_add(folded + m, x + m, x - m);
            else
                cplx_sub(folded + m, x + m, x - m);
        }
        j->turn->apply(j->tables, scratch, l, first, sums, folded);
    }
    for (int r = 0; r <= l; r++) {
        cplx_sub(x - r, sums + 2 * r, sums + 2 * r + 1);
        cplx_add(x + r, sums + 2 * r, sums + 2 * r + 1);
    }
}

/* The highest degrees come first, since they take the longest. */
static void rotate_degree(void *data, size_t index, size_t thread)
{
    const job *j = data;
    const int l = j->lmax - (int)index;
    char *scratch = j->memory + thread * thread_bytes(j);
    cplx *x = cplxs_take(&scratch, 2 * (size_t)l + 2, j->precision);
    cplx *y = cplxs_take(&scratch, 2 * (size_t)l + 2, j->precision);
    cplx *spare = cplxs_take(&scratch, 2 * (size_t)l + 2, j->precision);
    multiply(x + l, phases_of(j, 0), j->flm + flm_index(l, 0), l);
    if (j->tilts)
        quarter_turn(j, scratch, l, x + l, y, spare);
    multiply(y + l, phases_of(j, 1), x + l, l);
    if (j->tilts)
        quarter_turn(j, scratch, l, y + l, x, spare);
    multiply(x + l, phases_of(j, 2), y + l, l);
    for (int m = -l; m <= l; m++)
        cplx_set(j->rotated + flm_index(l, m), x + l + m);
}

static spinsht_status run(job *j, const real *const euler[3], parallel_team team)
{
    team.threads = size_min(team.threads, (size_t)j->lmax + 1);
    const size_t bytes = team.threads * thread_bytes(j);
    if (!memory_suffices((double)bytes + j->turn->table_memory(j->lmax, j->precision) +
                         reals_memory(6.0 * (double)vector_count(j->lmax), j->precision)))
        return SPINSHT_ERR_MEMORY;
    j->tables = j->turn->create(j->lmax, j->precision);
    j->phases = cplxs_create(3 * vector_count(j->lmax), j->precision);
    j->memory = memory_create(bytes);
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (j->tables && j->phases && j->memory) {
        fill_phases(j, euler);
        status = parallel_for(team, (size_t)j->lmax + 1, rotate_degree, j);
    }
    if (j->tables)
        j->turn->destroy(j->tables);
    free(j->phases);
    free(j->memory);
    return status;
}

spinsht_status rotate_coefficients(cplx *rotated, const cplx *flm, int lmax, const real *alpha,
                                   const real *beta, const real *gamma,
                                   const spinsht_options *options)
{
    FLOAT_GUARD;
    if (!rotated || !flm || !alpha || !beta || !gamma)
        return SPINSHT_ERR_ARGUMENT;
    const real *const euler[] = {alpha, beta, gamma};
    spinsht_options resolved;
    spinsht_status status = check_degree_and_spin(lmax, 0);
    for (int i = 0; i < 3 && status == SPINSHT_OK; i++)
        status = check_angles(euler[i], 1);
    if (status == SPINSHT_OK)
        status = options_resolve(&resolved, options);
    if (status != SPINSHT_OK)
        return status;

    const parallel_team team = parallel_team_of(&resolved, 0, 1);
    const kernel_class *kernel = kernel_for_operator(resolved.kernel, cplx_precision(rotated));
    if (kernel)
        status = run(&(job){rotated, flm, lmax, cplx_precision(rotated) + GUARD_BITS,
                            real_sign(beta) != 0, .turn = kernel->turn},
                     euler, team);
    else
        status = rotate_directly(rotated, flm, lmax, euler, team);
    if (status == SPINSHT_OK && !cplxs_are_finite(rotated, flm_count(lmax)))
        return SPINSHT_ERR_NOT_FINITE;
    return status;
}
