/* Interpolation at any points: see core/points.h. The points are taken by patches of the map, so
 * that its samples are in the cache. */
#include "base/memory.h"
#include "core/window.h"
#include "double/simd/vector.h"
#include "double/steps/lanes.h"
#include "double/wide.h"

enum {
    TAPS = EVAL_TAPS,
    TERMS = 16, /* of the polynomial that stands for each tap's window */
    PATCH = 32, /* steps along a patch's side */
    TASK = 4096 /* points */
};

typedef struct {
    const eval_points *at;
    const cplx *map;
    long steps;
    wide per_radian;
    size_t *order;
    vec window[TERMS][TAPS / LANES]; /* by powers of x, from the highest */
} job;

/* The first of the steps that an angle reaches, and how far the angle lies from their middle, in
 * half steps. Wide numbers keep that accurate, since an error in it is multiplied by L. */
typedef struct {
    long first;
    double x;
} place;

static place place_of(const job *j, double angle)
{
    const wide u = (fabs(angle) < 64 ? angle : atan2l(sinl(angle), cosl(angle))) * j->per_radian;
    const double below = floor((double)u);
    long first = (long)below - (TAPS / 2 - 1);
    if (first < 0 || first >= j->steps)
        first = (first % j->steps + j->steps) % j->steps;
    return (place){first, 2 * (double)(u - below - 0.5L)};
}

/* Interpolates at Chebyshev's nodes, and then expands Newton's form. */
static void fit_window(job *j)
{
    wide node[TERMS];
    for (int i = 0; i < TERMS; i++)
        node[i] = round(0x1p40 * cos(M_PI * (i + 0.5) / TERMS)) * 0x1p-40;
    for (int tap = 0; tap < TAPS; tap++) {
        wide c[TERMS];
        for (int i = 0; i < TERMS; i++) {
            double value = tap - (TAPS - 1 + (double)node[i]) / 2, spare = 0;
            window_at(&value, TAPS, &spare);
            c[i] = value;
        }
        for (int k = 1; k < TERMS; k++)
            for (int i = TERMS - 1; i >= k; i--)
                c[i] = (c[i] - c[i - 1]) / (node[i] - node[i - k]);
        for (int k = TERMS - 2; k >= 0; k--)
            for (int i = k; i < TERMS - 1; i++)
                c[i] -= node[k] * c[i + 1];
        for (int i = 0; i < TERMS; i++)
            j->window[TERMS - 1 - i][tap / LANES][tap % LANES] = (double)c[i];
    }
}

/* The samples of a step in θ, from a column on. Past a pole, f(−θ,φ) = (−1)^s f(θ,φ + π). */
SPECIALISED const cplx *samples_at(const job *j, long step, long column, double *weight,
                                   cplx spare[TAPS])
{
    const long n = j->steps;
    step -= step >= n ? n : 0;
    if (2 * step > n) {
        step = n - step;
        column += 2 * column < n ? n / 2 : -n / 2;
        *weight = j->at->spin % 2 ? -*weight : *weight;
    }
    const cplx *ring = j->map + step * n;
    if (column + TAPS <= n)
        return ring + column;
    for (long i = 0; i < TAPS; i++)
        spare[i] = ring[(column + i) % n];
    return spare;
}

SPECIALISED void interpolate(const job *j, size_t point)
{
    const place theta = place_of(j, j->at->theta[point]), phi = place_of(j, j->at->phi[point]);
    vec down[TAPS / LANES] = {0}, across[TAPS / LANES] = {0}, sum[TAPS / WIDTH] = {0}, total = {0};
    for (int i = 0; i < TERMS; i++) {
        UNROLLED
        for (int v = 0; v < TAPS / LANES; v++) {
            down[v] = down[v] * theta.x + j->window[i][v];
            across[v] = across[v] * phi.x + j->window[i][v];
        }
    }
    double weights[TAPS];
    memcpy(weights, down, sizeof weights);
    for (int t = 0; t < TAPS; t++) {
        cplx spare[TAPS];
        const cplx *samples = samples_at(j, theta.first + t, phi.first, weights + t, spare);
        UNROLLED
        for (int v = 0; v < TAPS / WIDTH; v++)
            sum[v] += weights[t] * vec_load(samples + v * WIDTH);
    }
    UNROLLED
    for (int v = 0; v < TAPS / LANES; v++)
        total += sum[2 * v] * vec_low(across[v], across[v]) +
                 sum[2 * v + 1] * vec_high(across[v], across[v]);
    *cplx_re(j->at->values + point) = vec_sum(vec_evens(total, (vec){0}));
    *cplx_im(j->at->values + point) = vec_sum(vec_odds(total, (vec){0}));
}

static void run_task(void *data, size_t index, size_t thread)
{
    enum {
        AHEAD = 8
    };
    (void)thread;
    const job *j = data;
    const size_t end = size_min((index + 1) * TASK, j->at->count);
    for (size_t i = index * TASK; i < end; i++) {
        const size_t later = j->order[size_min(i + AHEAD, end - 1)];
        __builtin_prefetch(j->at->theta + later);
        __builtin_prefetch(j->at->phi + later);
        __builtin_prefetch(j->at->values + later);
        interpolate(j, j->order[i]);
    }
}

/* Only the speed depends on this, so an angle outside the usual range may go anywhere. */
static size_t patch_along(double angle, size_t patches)
{
    const double turns = angle * (0.5 / M_PI) + (angle < 0);
    return turns >= 0 && turns < 1 ? size_min((size_t)(turns * (double)patches), patches - 1) : 0;
}

static size_t patch_of(const eval_points *at, size_t i, size_t side)
{
    return patch_along(at->theta[i], side) * side + patch_along(at->phi[i], side);
}

spinsht_status SIMD(points)(const eval_points *at, const cplx *map, size_t steps,
                            parallel_team team)
{
    const size_t side = steps / PATCH + 1;
    job j = {at, map, (long)steps, (wide)steps / (2 * WIDE_PI),
             .order = memory_create(at->count * sizeof *j.order)};
    size_t *next = calloc(side * side + 1, sizeof *next);
    spinsht_status status = SPINSHT_ERR_MEMORY;
    if (j.order && next) {
        for (size_t i = 0; i < at->count; i++)
            next[patch_of(at, i, side) + 1]++;
        for (size_t k = 1; k < side * side; k++)
            next[k] += next[k - 1];
        for (size_t i = 0; i < at->count; i++)
            j.order[next[patch_of(at, i, side)]++] = i;
        fit_window(&j);
        status = parallel_for(team, (at->count - 1) / TASK + 1, run_task, &j);
    }
    free(j.order);
    free(next);
    return status;
}
