#include "double/tables.h"

#include "backend/index.h"
#include "base/memory.h"

#include <string.h>

static kernel_tables outline_of(int lmax, const tile_shape *shape)
{
    return (kernel_tables){.lmax = lmax,
                           .degrees = (lmax + 2) / 2 * 2,
                           .shape = *shape,
                           .bands = lmax / shape->lanes + 1,
                           .groups = lmax / shape->rows + 1};
}

static size_t order_bytes(const kernel_tables *t)
{
    const int end = t->bands * t->shape.lanes;
    return order_offset(t, end, end) * sizeof(double);
}

static size_t row_bytes(const kernel_tables *t)
{
    const int end = t->groups * t->shape.rows;
    return row_offset(t, end, end) * sizeof(double);
}

static size_t tile_count(const kernel_tables *t)
{
    return (size_t)t->bands * (size_t)t->groups;
}

static size_t state_bytes(const kernel_tables *t)
{
    return tile_count(t) * 2 * (size_t)(t->shape.lanes * t->shape.rows) * sizeof(double);
}

double tables_memory(int lmax, const tile_shape *shape)
{
    const kernel_tables t = outline_of(lmax, shape);
    return (double)(2 * order_bytes(&t) + row_bytes(&t) + state_bytes(&t) +
                    tile_count(&t) * sizeof(int) + (2 * (size_t)lmax + 1) * 2 * sizeof(wide));
}

static void fill_root_factorials(const kernel_tables *t)
{
    wide factorial = 1; /* times 4^exponent */
    long exponent = 0;
    for (int k = 0; k <= 2 * t->lmax; k++) {
        for (factorial *= k > 0 ? k : 1; factorial >= 4; exponent++)
            factorial /= 4;
        t->root_factorial[k] = sqrtl(factorial);
        t->root_exponent[k] = exponent;
    }
}

/* For a ≥ b, Δᵃ(a,b) = (−1)^(a−b) 2^−a √((2a)!/((a+b)! (a−b)!)) = (−1)^(a−b) Δᵃ(b,a). */
wide tables_first_delta(const kernel_tables *t, int a, int b, long *exponent)
{
    const int l = int_max(a, b), gap = abs(a - b);
    *exponent = t->root_exponent[2 * l] - t->root_exponent[a + b] - t->root_exponent[gap] - l;
    const wide size =
        t->root_factorial[2 * l] / (t->root_factorial[a + b] * t->root_factorial[gap]);
    return a > b && gap % 2 != 0 ? -size : size;
}

/* g_l(a) and h_l(a) for l = a..lmax, as in core/delta_recurrence.c. */
static void compute_factors(wide *g, wide *h, int lmax, long a)
{
    g[a] = 1;
    h[lmax] = 0;
    for (long l = a; l < lmax; l++) {
        const wide divisor = (wide)(l * ((l + 1) * (l + 1) - a * a));
        g[l + 1] = l == a ? 1 : g[l - 1] * sqrtl((wide)((l + 1) * (l * l - a * a)) / divisor);
        h[l] = a == 0 ? 0 : sqrtl((wide)(a * a * (2 * l + 1)) / divisor) * g[l] / g[l + 1];
    }
}

typedef struct {
    const kernel_tables *tables;
    wide *spin_g; /* N_l g_l(|s|), with the sign (−1)^l if s > 0 */
    wide *spin_h;
    wide *scratch; /* g and h for each thread */
} factors_job;

/* w_l(r) = N_l g_l(r) Δˡ(r,−s), written `stride` apart. */
static void compute_weights(const factors_job *f, double *w, size_t stride, const wide *g,
                            const wide *h, int r)
{
    const kernel_tables *t = f->tables;
    const int s = abs(t->spin), first = int_max(r, s);
    const wide spin_g = fabsl(f->spin_g[first]) / sqrtl((2 * first + 1) / (4 * WIDE_PI));
    long e = 0;
    wide before = 0, x = tables_first_delta(t, r, s, &e) / (g[first] * spin_g);
    wide scale = scalblnl(t->spin > 0 && r % 2 != 0 ? -1 : 1, e);
    for (int l = first; l <= t->lmax; l++) {
        w[(size_t)(l - r) * stride] = (double)(f->spin_g[l] * g[l] * g[l] * x * scale);
        const wide next = -h[l] * f->spin_h[l] * x - before;
        before = x;
        x = next;
        if (fabsl(x) > 0x1p64) {
            before *= 0x1p-64;
            x *= 0x1p-64;
            scale = scalblnl(copysignl(1, scale), e += 64);
        }
    }
}

static void clear_band(const kernel_tables *t, int first)
{
    const int end = first + t->shape.lanes, rows_end = int_min(end, t->groups * t->shape.rows);
    const size_t orders = order_offset(t, first, first), rows = row_offset(t, first, first);
    memset(t->order_g + orders, 0, (order_offset(t, end, end) - orders) * sizeof(double));
    memset(t->order_h + orders, 0, (order_offset(t, end, end) - orders) * sizeof(double));
    memset(t->row_factors + rows, 0, (row_offset(t, rows_end, rows_end) - rows) * sizeof(double));
}

/* The indices of one band, both as orders and as rows. */
static void fill_band(void *data, size_t band, size_t thread)
{
    const factors_job *f = data;
    const kernel_tables *t = f->tables;
    const int lanes = t->shape.lanes, rows = t->shape.rows, first = (int)band * lanes;
    wide *g = f->scratch + 2 * thread * (size_t)t->degrees, *h = g + t->degrees;
    clear_band(t, first);
    for (int a = first; a < first + lanes && a <= t->lmax; a++) {
        compute_factors(g, h, t->lmax, a);
        size_t at = order_offset(t, first, a) + (size_t)(a - first);
        double *row = t->row_factors + row_offset(t, a - a % rows, a) + a % rows;
        compute_weights(f, row + rows, 2 * (size_t)rows, g, h, a);
        for (int l = a; l <= t->lmax; l++, at += (size_t)lanes) {
            t->order_g[at] = (double)g[l];
            t->order_h[at] = row[(size_t)(l - a) * 2 * (size_t)rows] = (double)h[l];
        }
    }
}

static spinsht_status fill_factors(const kernel_tables *t, parallel_team team)
{
    const size_t n = (size_t)t->degrees;
    wide *block = malloc((2 + 2 * team.threads) * n * sizeof *block);
    if (!block)
        return SPINSHT_ERR_MEMORY;
    factors_job f = {t, block, block + n, block + 2 * n};
    compute_factors(f.spin_g, f.spin_h, t->lmax, abs(t->spin));
    for (int l = abs(t->spin); l <= t->lmax; l++)
        f.spin_g[l] *= sqrtl((2 * l + 1) / (4 * WIDE_PI)) * (t->spin > 0 && l % 2 != 0 ? -1 : 1);
    const spinsht_status status = parallel_for(team, (size_t)t->bands, fill_band, &f);
    free(block);
    return status;
}

spinsht_status tables_create(void **tables, const kernel_request *request, const tile_shape *shape)
{
    kernel_tables *t = *tables = malloc(sizeof *t);
    if (!t)
        return SPINSHT_ERR_MEMORY;
    *t = outline_of(request->lmax, shape);
    t->spin = request->spin;
    t->order_g = memory_create(order_bytes(t));
    t->order_h = memory_create(order_bytes(t));
    t->row_factors = memory_create(row_bytes(t));
    t->root_factorial = malloc((2 * (size_t)t->lmax + 1) * sizeof *t->root_factorial);
    t->root_exponent = malloc((2 * (size_t)t->lmax + 1) * sizeof *t->root_exponent);
    t->start_degree = malloc(tile_count(t) * sizeof *t->start_degree);
    t->start_state = memory_create(state_bytes(t));
    if (!t->order_g || !t->order_h || !t->row_factors || !t->root_factorial || !t->root_exponent ||
        !t->start_degree || !t->start_state)
        return SPINSHT_ERR_MEMORY;

    fill_root_factorials(t);
    const spinsht_status status = fill_factors(t, request->team);
    if (status != SPINSHT_OK)
        return status;
    return parallel_for(request->team, (size_t)t->bands, tile_find_starts, t);
}

void tables_destroy(void *tables)
{
    kernel_tables *t = tables;
    free(t->order_g);
    free(t->order_h);
    free(t->row_factors);
    free(t->root_factorial);
    free(t->root_exponent);
    free(t->start_degree);
    free(t->start_state);
    free(t);
}
