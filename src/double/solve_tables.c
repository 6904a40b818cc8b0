#include "double/solve_tables.h"

#include "backend/index.h"
#include "base/memory.h"

#include <string.h>

static solve_tables outline_of(int lmax, int lanes, int rows)
{
    return (solve_tables){lmax, .degrees = (lmax + 2) / 2 * 2, .lanes = lanes, .rows = rows};
}

static int end_of(const solve_tables *t, int width)
{
    return (t->lmax / width + 1) * width;
}

static size_t order_bytes(const solve_tables *t)
{
    return order_offset(t, end_of(t, t->lanes), end_of(t, t->lanes)) * sizeof(double);
}

static size_t row_bytes(const solve_tables *t)
{
    return row_offset(t, end_of(t, t->rows), end_of(t, t->rows)) * sizeof(double);
}

double solve_tables_memory(int lmax, int lanes, int rows)
{
    const solve_tables t = outline_of(lmax, lanes, rows);
    return (double)(2 * order_bytes(&t) + row_bytes(&t));
}

/* Δˡ(a,b) at its first degree l = max(a,b), as the result times 2^exponent; a, b ≥ 0. */
static wide first_delta(const solve_tables *t, int a, int b, int *exponent)
{
    const wide size = factors_edge(t->factors, int_max(a, b), int_min(a, b), exponent);
    return a > b && (a - b) % 2 != 0 ? -size : size;
}

/* x_l = Δˡ(r,m)/(g_l(r) g_l(m)) at l = max(r,m), where the larger index has g = 1. A value that is
 * due in `wait` steps is stored as x_l, −x_{l−1}, −x_l or x_{l−1} for wait mod 4 = 0, 1, 2 or 3. */
void solve_tables_seed(const solve_tables *t, double *state, int first_order, int first_row)
{
    const int size = t->lanes * t->rows;
    memset(state, 0, 2 * (size_t)size * sizeof *state);
    for (int r = first_row; r < first_row + t->rows && r <= t->lmax; r++) {
        for (int m = first_order; m < first_order + t->lanes && m <= t->lmax; m++) {
            const int l = int_max(m, r), low = int_min(m, r), lane = low % t->lanes;
            const int wait = l - first_row;
            int exponent = 0;
            const double x = (double)(first_delta(t, r, m, &exponent) /
                                      t->order_g[order_offset(t, low - lane, l) + (size_t)lane]);
            state[(wait % 2 == 0 ? size : 0) + (r - first_row) * t->lanes + (m - first_order)] =
                scalbn((wait + 1) / 2 % 2 == 0 ? x : -x, exponent);
        }
    }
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
    const solve_tables *tables;
    wide *spin_g; /* N_l g_l(|s|), with the sign (−1)^l if s > 0 */
    wide *spin_h;
    wide *scratch; /* g and h for each thread */
} factors_job;

/* w_l(r) = N_l g_l(r) Δˡ(r,−s), written `stride` apart. */
static void compute_weights(const factors_job *f, double *w, size_t stride, const wide *g,
                            const wide *h, int r)
{
    const solve_tables *t = f->tables;
    const int s = abs(t->spin), first = int_max(r, s);
    const wide spin_g = fabsl(f->spin_g[first]) / sqrtl((2 * first + 1) / (4 * WIDE_PI));
    int e = 0;
    wide before = 0, x = first_delta(t, r, s, &e) / (g[first] * spin_g);
    wide scale = scalbnl(t->spin > 0 && r % 2 != 0 ? -1 : 1, e);
    for (int l = first; l <= t->lmax; l++) {
        w[(size_t)(l - r) * stride] = (double)(f->spin_g[l] * g[l] * g[l] * x * scale);
        const wide next = -h[l] * f->spin_h[l] * x - before;
        before = x;
        x = next;
        if (fabsl(x) > 0x1p64) {
            before *= 0x1p-64;
            x *= 0x1p-64;
            scale = scalbnl(copysignl(1, scale), e += 64);
        }
    }
}

static void clear_band(const solve_tables *t, int first)
{
    const int end = first + t->lanes, rows_end = int_min(end, end_of(t, t->rows));
    const size_t orders = order_offset(t, first, first), rows = row_offset(t, first, first);
    memset(t->order_g + orders, 0, (order_offset(t, end, end) - orders) * sizeof(double));
    memset(t->order_h + orders, 0, (order_offset(t, end, end) - orders) * sizeof(double));
    memset(t->row_factors + rows, 0, (row_offset(t, rows_end, rows_end) - rows) * sizeof(double));
}

/* The indices of one band, both as orders and as rows. */
static void fill_band(void *data, size_t band, size_t thread)
{
    const factors_job *f = data;
    const solve_tables *t = f->tables;
    const int lanes = t->lanes, rows = t->rows, first = (int)band * lanes;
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

static spinsht_status fill_factors(const solve_tables *t, parallel_team team)
{
    const size_t n = (size_t)t->degrees;
    wide *block = malloc((2 + 2 * team.threads) * n * sizeof *block);
    if (!block)
        return SPINSHT_ERR_MEMORY;
    factors_job f = {t, block, block + n, block + 2 * n};
    compute_factors(f.spin_g, f.spin_h, t->lmax, abs(t->spin));
    for (int l = abs(t->spin); l <= t->lmax; l++)
        f.spin_g[l] *= sqrtl((2 * l + 1) / (4 * WIDE_PI)) * (t->spin > 0 && l % 2 != 0 ? -1 : 1);
    const spinsht_status status =
        parallel_for(team, (size_t)(t->lmax / t->lanes) + 1, fill_band, &f);
    free(block);
    return status;
}

spinsht_status solve_tables_create(solve_tables **tables, const kernel_request *request,
                                   const delta_factors *factors, int lanes, int rows)
{
    solve_tables *t = *tables = malloc(sizeof *t);
    if (!t)
        return SPINSHT_ERR_MEMORY;
    *t = outline_of(request->lmax, lanes, rows);
    t->spin = request->spin;
    t->factors = factors;
    t->order_g = memory_create(order_bytes(t));
    t->order_h = memory_create(order_bytes(t));
    t->row_factors = memory_create(row_bytes(t));
    if (!t->order_g || !t->order_h || !t->row_factors)
        return SPINSHT_ERR_MEMORY;
    return fill_factors(t, request->team);
}

void solve_tables_destroy(solve_tables *t)
{
    if (!t)
        return;
    free(t->order_g);
    free(t->order_h);
    free(t->row_factors);
    free(t);
}
