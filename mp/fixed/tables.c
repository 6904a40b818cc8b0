/* The table of weights, from the kernel's own recurrence with rows in the lanes:
 *
 *     w_l(r) = ±ν_l Y_l(|s|,r)/F_l(r)²        ν_l = N_l/(F_l(s) D_l²) */
#include "mp/fixed/tables.h"

#include "backend/cplx.h"
#include "backend/matrix.h"

/* A sum of L terms takes log₂L bits of headroom, and gathers as many bits of error. */
int tables_digits(const kernel_request *request)
{
    return pack_digits(request->precision + 2 * bit_length((size_t)request->lmax + 1) + 8);
}

double tables_memory(const kernel_request *request)
{
    const int lmax = request->lmax, digits = tables_digits(request);
    const double while_planning =
        (double)request->team.threads * (double)group_bytes(lmax, digits) +
        reals_memory(lmax + 1.0, pack_bits(digits));
    return (double)triangle_count(lmax) * (double)scalars_bytes(digits, 1) +
           factors_memory(lmax, digits) + sizeof(fixed_tables) + while_planning +
           3 * MEMORY_ALIGNMENT;
}

typedef struct {
    const fixed_tables *tables;
    real *nu; /* without the powers of 2 of its factorials */
    char *scratch;
} table_job;

static void fill_nu(const fixed_tables *t, real *nu)
{
    const real *root = t->factors.root.mantissa;
    for (int l = abs(t->spin); l <= t->lmax; l++) {
        real_mul(nu + l, nu + l, root + l + t->spin);
        real_mul(nu + l, nu + l, root + l - t->spin);
        for (int i = 0; i < 4; i++)
            real_mul(nu + l, nu + l, root + int_max(l - 1, 0));
    }
}

static long nu_exponent(const fixed_tables *t, int l)
{
    const long *root = t->factors.root.exponent;
    return root[l + t->spin] + root[l - t->spin] + 4 * root[int_max(l - 1, 0)];
}

static void fill_degree(const table_job *job, const order_group *g, int l)
{
    const fixed_tables *t = job->tables;
    const pack_format *f = &g->format;
    const digit *factor = g->factor.packs + (size_t)l * f->size;
    pack_multiply(f, g->spare, false, factor, factor, 1);
    pack_multiply(f, g->values, false, g->spare, g->y.packs + (size_t)l * f->size, 1);
    const lanes exponent = g->y.exponent[l] + 2 * g->factor.exponent[l] + nu_exponent(t, l);

    real *w[LANES];
    for (int lane = 0; lane < LANES; lane++)
        w[lane] = g->numbers + lane;
    pack_get(f, w, g->values, lanes_of(0));
    for (int lane = 0, r = g->first; lane < LANES && r <= l; lane++, r++) {
        real_mul(w[lane], w[lane], job->nu + l);
        real_alternate(w[lane], t->spin + (t->spin > 0 ? l + r : 0));
        scalar *weight = tables_weight(t, r, l);
        scalar_set(weight, t->digits, w[lane], real_exponent(w[lane]));
        weight->exponent += weight->sign ? exponent[lane] : NO_EXPONENT;
    }
}

static void fill_rows(void *data, size_t index, size_t thread)
{
    const table_job *job = data;
    const fixed_tables *t = job->tables;
    order_group g = group_open(t, job->scratch + thread * group_bytes(t->lmax, t->digits),
                               (int)index * LANES, 1);
    group_select_row(&g, abs(t->spin));
    for (int l = group_lowest(&g); l <= t->lmax; l++)
        fill_degree(job, &g, l);
}

static spinsht_status fill_weights(const fixed_tables *t, parallel_team team)
{
    table_job job = {t, matrix_create_norms(t->lmax, pack_bits(t->digits)),
                     memory_create(team.threads * group_bytes(t->lmax, t->digits))};
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (job.nu && job.scratch) {
        fill_nu(t, job.nu);
        status = parallel_for(team, (size_t)t->lmax / LANES + 1, fill_rows, &job);
    }
    free(job.nu);
    free(job.scratch);
    return status;
}

spinsht_status tables_create(void **tables, const kernel_request *request)
{
    fixed_tables *t = malloc(sizeof *t);
    if (!t)
        return SPINSHT_ERR_MEMORY;
    *t = (fixed_tables){request->lmax, request->spin, .digits = tables_digits(request)};
    *tables = t;
    t->weights = memory_create(scalars_bytes(t->digits, triangle_count(t->lmax)));
    if (!t->weights || !factors_init(&t->factors, t->lmax, t->digits))
        return SPINSHT_ERR_MEMORY;
    return fill_weights(t, request->team);
}

void tables_destroy(void *tables)
{
    fixed_tables *t = tables;
    factors_clear(&t->factors);
    free(t->weights);
    free(t);
}
