/* The paper's table of Δ, by Risbo's recursion (J. Geodesy 70, 1996). It rises by half a degree
 * at a time: with j = 2l, i = l + a and k = l + b,
 *
 *     √2 j d(i,k) = √(j−i) [√(j−k) d′(i,k) + √k d′(i,k−1)] − √i [√(j−k) d′(i−1,k) − √k d′(i−1,k−1)]
 *
 * where d′ belongs to j − 1. Only a, b ≥ 0 are kept, and each degree needs only the one before. */
#include "backend/arrays.h"
#include "backend/cplx.h"
#include "core/delta.h"

typedef struct {
    int count;
    real *plane[]; /* plane[l][a (l+1) + b] = Δˡ(a,b) */
} table;

/* Room for two half steps. */
typedef struct {
    real *root; /* √k */
    real *whole, *half;
    real *upper, *lower;
} buffers;

static size_t square(int side)
{
    return (size_t)side * (size_t)side;
}

static double memory(int lmax, long precision)
{
    const double side = lmax + 3.0;
    return reals_memory(side * side * side / 3 + 2 * side * side, precision);
}

static void destroy(void *state)
{
    table *t = state;
    for (int l = 0; l < t->count; l++)
        free(t->plane[l]);
    free(t);
}

/* Copies Δˡ into a square of side l + 3 that runs from −1 to l + 1, where it is zero. */
static void widen(real *wide, const real *plane, int l)
{
    for (int a = -1; a <= l + 1; a++) {
        for (int b = -1; b <= l + 1; b++, wide++) {
            if (abs(a) > l || abs(b) > l) {
                real_set_si(wide, 0);
                continue;
            }
            real_set(wide, plane + (size_t)abs(a) * (size_t)(l + 1) + abs(b));
            real_alternate(wide, (b < 0 ? l + a : 0) + (a < 0 ? l + b : 0));
        }
    }
}

/* √2 j d(i,k) for i, k = first..j, from d′ for first − 1..j. Rows of d are `stride` apart. */
static void half_step(const buffers *w, real *d, size_t stride, const real *from, int j, int first)
{
    const size_t from_stride = (size_t)(j - first) + 2;
    for (int i = first; i <= j; i++, d += stride, from += from_stride) {
        for (int k = first; k <= j; k++) {
            const real *above = from + (k - first), *below = above + from_stride;
            real_mul(w->lower, w->root + j - k, below + 1);
            real_addmul(w->lower, w->root + k, below);
            real_mul(w->upper, w->root + j - k, above + 1);
            real_submul(w->upper, w->root + k, above);
            real_mul(d + (k - first), w->root + j - i, w->lower);
            real_submul(d + (k - first), w->root + i, w->upper);
        }
    }
}

static void next_plane(const buffers *w, real *plane, const real *previous, int l)
{
    const size_t side = (size_t)l + 2;
    widen(w->whole, previous, l - 1);
    for (size_t i = 0; i < side * side; i++)
        real_set_si(w->half + i, 0);
    half_step(w, w->half, side, w->whole, 2 * l - 1, l - 1);
    half_step(w, plane, side - 1, w->half, 2 * l, l);
    for (size_t i = 0; i < square(l + 1); i++)
        real_div_si(plane + i, plane + i, 4L * l * (2 * l - 1));
}

static spinsht_status add_planes(table *t, const buffers *w, int lmax, long precision,
                                 progress_range progress)
{
    for (int l = t->count; l <= lmax; l = ++t->count) {
        if (progress_cancels(progress))
            return SPINSHT_ERR_CANCELLED;
        t->plane[l] = reals_create(square(l + 1), precision);
        if (!t->plane[l])
            return SPINSHT_ERR_MEMORY;
        if (l == 0)
            real_set_si(t->plane[0], 1);
        else
            next_plane(w, t->plane[l], t->plane[l - 1], l);
    }
    return SPINSHT_OK;
}

static bool make_room(delta_source *delta, int lmax)
{
    const int count = delta->state ? ((const table *)delta->state)->count : 0;
    if (lmax < count)
        return true;
    table *t = realloc(delta->state, sizeof *t + ((size_t)lmax + 1) * sizeof(real *));
    if (!t)
        return false;
    t->count = count;
    delta->state = t;
    return true;
}

static spinsht_status grow(delta_source *delta, int lmax, parallel_team team)
{
    if (!make_room(delta, lmax))
        return SPINSHT_ERR_MEMORY;
    const size_t area = square(lmax + 2);
    real *block = reals_create(2 + 2 * area + 2 * (size_t)lmax + 1, delta->precision);
    if (!block)
        return SPINSHT_ERR_MEMORY;
    const buffers w = {.upper = block,
                       .lower = block + 1,
                       .whole = block + 2,
                       .half = block + 2 + area,
                       .root = block + 2 + 2 * area};
    for (int k = 0; k <= 2 * lmax; k++)
        real_sqrt_ratio(w.root + k, k, 1);
    const spinsht_status status =
        add_planes(delta->state, &w, lmax, delta->precision, team.progress);
    free(block);
    return status;
}

static void fill_row(const delta_source *delta, real *row, int lmax, int a, int b)
{
    const table *t = delta->state;
    for (int l = a; l <= lmax; l++)
        real_set(row + l, t->plane[l] + (size_t)a * (size_t)(l + 1) + b);
}

const delta_kind delta_risbo = {memory, grow, fill_row, destroy};
