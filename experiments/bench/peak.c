/* The kernel alone, beside the rate at which the processor can issue vector multiply-adds. */
#include "config.h"

#include "backend/index.h"
#include "core/plan.h"
#include "core/workspace.h"
#include "double/tables.h"
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"
#include "experiments/bench/trial.h"

#include <stdio.h>

#if defined(HAVE_AVX2) && defined(HAVE_AVX512)
#include <immintrin.h>

enum {
    CHAINS = 12, /* independent, and enough to hide the latency */
    REPEATS = 2000000
};

__attribute__((target("avx512f"))) static void spin_avx512(void *result)
{
    __m512d x[CHAINS], half = _mm512_set1_pd(0.5);
    for (int k = 0; k < CHAINS; k++)
        x[k] = _mm512_set1_pd(*(double *)result + k);
    for (int i = 0; i < REPEATS; i++) {
#pragma GCC unroll 12
        for (int k = 0; k < CHAINS; k++)
            x[k] = _mm512_fmadd_pd(x[k], half, half);
    }
    for (int k = 0; k < CHAINS; k++)
        *(double *)result += x[k][0];
}

__attribute__((target("avx2,fma"))) static void spin_avx2(void *result)
{
    __m256d x[CHAINS], half = _mm256_set1_pd(0.5);
    for (int k = 0; k < CHAINS; k++)
        x[k] = _mm256_set1_pd(*(double *)result + k);
    for (int i = 0; i < REPEATS; i++) {
#pragma GCC unroll 12
        for (int k = 0; k < CHAINS; k++)
            x[k] = _mm256_fmadd_pd(x[k], half, half);
    }
    for (int k = 0; k < CHAINS; k++)
        *(double *)result += x[k][0];
}

static void run_kernel(const trial *t, bool transposed)
{
    const sht_plan *plan = t->plan;
    const int width = plan->kernel->width, signs = t->is_real ? 1 : 2;
    workspace *w = workspace_acquire(plan, signs);
    bench_require(w != NULL, "not enough memory");
    const worker *own = w->workers;
    for (int first = 0; first <= t->lmax; first += width) {
        const order_band band = {first, int_min(width, plan_orders(plan) - first), signs};
        if (transposed)
            plan->kernel->transpose(plan->tables, own->scratch, band, t->back, own->rows);
        else
            plan->kernel->apply(plan->tables, own->scratch, band, own->rows, t->flm);
    }
    workspace_release(plan, w);
}

static void run_apply(void *t)
{
    run_kernel(t, false);
}

static void run_transpose(void *t)
{
    run_kernel(t, true);
}

/* A step of one row is two operations for x, then one for the weight and one for each part; the
 * last two only at every second step of a real field. */
static double count_operations(const trial *t)
{
    const kernel_tables *tables = t->plan->tables;
    double steps = 0;
    for (size_t i = 0; i < (size_t)tables->bands * (size_t)tables->groups; i++)
        steps += tables->degrees - tables->start_degree[i];
    return steps * tables->shape.rows * (t->is_real ? 3.5 : 7);
}

static void measure(int lmax, int spin, spinsht_kernel kernel)
{
    const bool wide_vectors = kernel == SPINSHT_KERNEL_AVX512;
    trial t = trial_create((trial){lmax, spin, spin == 0, .options.kernel = kernel});
    double sink = 0;
    contestant c[] = {{.run = wide_vectors ? spin_avx512 : spin_avx2, &sink},
                      {.run = trial_inverse, &t},
                      {.run = run_apply, &t},
                      {.run = trial_forward, &t},
                      {.run = run_transpose, &t}};
    bench_race(c, 5, 1);
    const double peak = (double)CHAINS * REPEATS / c[0].seconds,
                 ideal = count_operations(&t) / peak;
    printf("| %d | %s | %s | %.0f | %.0f%% | %.0f%% | %.0f%% | %.0f%% |\n", lmax, trial_name(&t),
           wide_vectors ? "AVX-512" : "AVX2", peak * (wide_vectors ? 16 : 8) / 1e9,
           100 * ideal / c[2].seconds, 100 * ideal / c[4].seconds,
           100 * c[2].seconds / c[1].seconds, 100 * c[4].seconds / c[3].seconds);
    trial_destroy(&t);
}

void bench_kernel(int lmax)
{
    for (spinsht_kernel k = SPINSHT_KERNEL_AVX512; k >= SPINSHT_KERNEL_AVX2; k--)
        for (int spin = 0; spin <= 2 && kernel_tuned(k, DBL_MANT_DIG); spin += 2)
            measure(lmax, spin, k);
}
#else
void bench_kernel(int lmax)
{
    printf("| %d | measured on x86-64 only |\n", lmax);
}
#endif
