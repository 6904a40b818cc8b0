/* The kernel alone, beside the rate at which the processor can issue vector multiply-adds. */
#include "config.h"

#include "backend/index.h"
#include "core/plan.h"
#include "core/workspace.h"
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
    const kernel_request request = plan_kernel_request(plan);
    kernel_task task = {plan_orders(plan, t->is_real ? 1 : 2), 0,
                        plan->kernel->task_count(&request)};
    workspace *w = workspace_acquire(plan, task.all.signs);
    bench_require(w != NULL, "not enough memory");
    for (; task.index < task.count; task.index++) {
        if (transposed)
            plan->kernel->transpose(plan->tables, w->scratch, task, t->back, w->orders);
        else
            plan->kernel->apply(plan->tables, w->scratch, task, w->orders, t->flm);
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

/* The multiply-adds of the entries with r² + m² ≤ l², which are those that no method could neglect:
 * 1.5 for the recurrence, and one for each part. A real field has half of them. */
static double count_operations(const trial *t)
{
    double entries = 0;
    for (long l = 0; l <= t->lmax; l++)
        for (long r = l; r >= 0; r -= t->is_real ? 2 : 1)
            entries += floor(sqrt((double)(l * l - r * r))) + 1;
    return entries * (t->is_real ? 3.5 : 5.5);
}

static void measure(int lmax, int spin, spinsht_options options)
{
    const bool wide_vectors = options.kernel == SPINSHT_KERNEL_AVX512;
    trial t = trial_create((trial){lmax, spin, spin == 0, .options = options});
    double sink = 0;
    contestant c[] = {{.run = wide_vectors ? spin_avx512 : spin_avx2, &sink},
                      {.run = trial_inverse, &t},
                      {.run = run_apply, &t},
                      {.run = trial_forward, &t},
                      {.run = run_transpose, &t}};
    bench_race(c, 5, 1);
    const double peak = (double)CHAINS * REPEATS / c[0].seconds,
                 ideal = count_operations(&t) / (wide_vectors ? 8 : 4) / peak;
    printf("| %d | %s | %s | %.0f | %.0f%% | %.0f%% | %.0f%% | %.0f%% |\n", lmax, trial_name(&t),
           wide_vectors ? "AVX-512" : "AVX2", peak * (wide_vectors ? 16 : 8) / 1e9,
           100 * ideal / c[2].seconds, 100 * ideal / c[4].seconds,
           100 * c[2].seconds / c[1].seconds, 100 * c[4].seconds / c[3].seconds);
    trial_destroy(&t);
}

void bench_kernel(int lmax, spinsht_options options)
{
    for (options.kernel = SPINSHT_KERNEL_AVX512; options.kernel >= SPINSHT_KERNEL_AVX2;
         options.kernel--)
        for (int spin = 0; spin <= 2 && kernel_tuned(options.kernel, DBL_MANT_DIG); spin += 2)
            measure(lmax, spin, options);
}
#else
void bench_kernel(int lmax, spinsht_options options)
{
    (void)options;
    printf("| %d | measured on x86-64 only |\n", lmax);
}
#endif
