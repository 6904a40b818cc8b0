#include "experiments/system/system.h"

#include "base/host.h"
#include "experiments/system/rational.h"
#include "experiments/system/samples.h"
#include "field/loss.h"
#include "field/signal.h"
#include "mp/condition/entries.h"

#include <float.h>
#include <math.h>

/* x_k = f(l₀ + k, m) */
static void take_signal(numbers *x, const system_request *request)
{
    const system_order o = request->order;
    for (size_t k = 0; k < x->count; k++)
        for (number_part part = PART_RE; part <= (x->is_complex ? PART_IM : PART_RE); part++)
            numbers_set_double(
                x, k, part,
                signal_value(request->seed, o.lmax - (int)(x->count - 1 - k), o.m, part));
}

/* Sets column k, and adds it times x_k to the sums, whose rows are r = −L..L, if x is known. `work`
 * is complex and has two elements. */
static void add_column(linear_system *s, numbers *sums, system_order o, size_t k, numbers *work)
{
    const int l = o.lmax - (int)(s->matrix.columns - 1 - k);
    const int top = o.lmax + 1 - (int)s->matrix.rows; /* the matrix's first r */
    mpfr_ptr scale = numbers_mpfr(work, 0, PART_RE), entry = numbers_mpfr(work, 0, PART_IM);
    entries_scale(scale, (condition_order){o.lmax, o.spin, o.m}, l);
    if (s->solution.rows)
        numbers_assign(work, 1, &s->solution.values, k);
    rational_walk walk;
    rational_walk_column(&walk, o, l);
    for (int r = l; r >= -l && r >= top; r--) {
        const size_t below_top = (size_t)((long)r - top), i = (size_t)((long)r + o.lmax);
        rational_walk_next_rounded(entry, &walk);
        mpfr_mul(entry, entry, scale, MPFR_RNDN);
        numbers_set(&s->matrix.values, k * s->matrix.rows + below_top, PART_RE, entry);
        for (number_part part = PART_RE; part <= PART_IM && s->solution.rows; part++) {
            mpfr_ptr sum = numbers_mpfr(sums, i, part);
            mpfr_fma(sum, entry, numbers_mpfr(work, 1, part), sum, MPFR_RNDN);
        }
    }
    rational_walk_clear(&walk);
}

static bool fill(linear_system *s, const system_request *request, failure *error)
{
    const mpfr_prec_t bits = precision_bits(request->precision) + SYSTEM_GUARD_BITS;
    const size_t all = 2 * (size_t)request->order.lmax + 1;
    if (bits > SPINSHT_MAX_PRECISION)
        return FAIL_USAGE(error, "the limit on a system's precision is %d bits",
                          SPINSHT_MAX_PRECISION - SYSTEM_GUARD_BITS);
    numbers sums = {0}, work = {0};
    bool ok = numbers_create(&sums, all, true, bits, error) &&
              numbers_create(&work, 2, true, bits, error);
    if (request->map)
        ok = ok && system_rhs_of_map(&sums, request, error);
    else if (request->sample_precision != PRECISION_UNSET)
        ok = ok && system_add_sample_noise(&sums, request, error);
    if (request->flm)
        system_take_order(&s->solution.values, request->flm, request->order.m);
    else
        take_signal(&s->solution.values, request);
    for (size_t k = 0; ok && k < s->matrix.columns; k++) {
        add_column(s, &sums, request->order, k, &work);
        ok = !host_cancelled() || succeeded(SPINSHT_ERR_CANCELLED, error);
    }
    for (size_t i = 0; ok && i < s->rhs.rows; i++)
        numbers_assign(&s->rhs.values, i, &sums, all - s->rhs.rows + i);
    numbers_destroy(&sums);
    numbers_destroy(&work);
    return ok;
}

static void warn_of_underflow(const mtx_matrix *a, const failure *error)
{
    if (a->values.precision != PRECISION_DOUBLE)
        return;
    for (size_t k = 0; k < a->columns; k++) {
        const size_t diagonal = k * a->rows + a->rows - a->columns + k;
        if (!isnormal(numbers_get_double(&a->values, diagonal, PART_RE))) {
            error_warn(error, "the triangle's diagonal underflows double; -p 53 would keep it");
            return;
        }
    }
}

bool system_create(linear_system *s, const system_request *request, failure *error)
{
    *s = (linear_system){0};
    const size_t n = (size_t)system_order_size(request->order);
    const size_t rows = request->full ? 2 * (size_t)request->order.lmax + 1 : n;
    const mpfr_prec_t precision = request->precision;
    if (!mtx_create(&s->matrix, rows, n, false, precision, error) ||
        !mtx_create(&s->rhs, rows, 1, request->is_complex, precision, error) ||
        (!request->map && !mtx_create(&s->solution, n, 1, request->is_complex, precision, error)) ||
        !fill(s, request, error))
        return false;
    if (!numbers_finite(&s->rhs.values) || !numbers_finite(&s->solution.values))
        return FAIL(error, "the field is too large for double; -p 53 would hold it");
    warn_of_underflow(&s->matrix, error);
    return true;
}

void system_destroy(linear_system *s)
{
    mtx_destroy(&s->matrix);
    mtx_destroy(&s->rhs);
    mtx_destroy(&s->solution);
}

mpfr_prec_t system_sample_precision(const system_request *request)
{
    const mpfr_prec_t given = request->sample_precision;
    if (!request->map ||
        (given != PRECISION_UNSET && precision_bits(given) <= request->map->sample_bits))
        return given;
    return request->map->sample_bits == DBL_MANT_DIG ? PRECISION_DOUBLE : request->map->sample_bits;
}

void system_settle_precision(system_request *request, int digits, failure *error)
{
    const system_order o = request->order;
    const map_grid *grid = request->map ? &request->map->grid : NULL;
    const mpfr_prec_t samples = system_sample_precision(request);
    loss_case c = {.method = SPINSHT_METHOD_TRIANGULAR,
                   .lmax = o.lmax,
                   .spin = o.spin,
                   .one_order = true,
                   .m = o.m,
                   .sample_bits = samples == PRECISION_UNSET ? 0 : precision_bits(samples),
                   .digits = digits,
                   .resolved = grid ? spinsht_grid_lmax(grid->kind, grid->ntheta, grid->nphi) : 0,
                   .cure = "least squares on the rows of --full"};
    if (digits)
        request->precision = loss_bits_needed(&c, digits);
    c.precision = request->precision;
    if (digits || request->map)
        loss_warn(&c, error);
}
