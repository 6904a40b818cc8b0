/* Results do not depend on the caller's floating-point environment or on its parallel regions, and
 * every thread gets its environment back. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept */

#include "tests/core/fixture.h"

#include <fenv.h>

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

enum {
    LMAX = 16,
    COEFFICIENTS = (LMAX + 1) * (LMAX + 1),
    POINTS = (LMAX + 1) * (2 * LMAX + 1),
    CALLS = 12, /* each has room for POINTS results */
    THREADS = 3
};

/* All that can be read of this thread's environment, as one number. */
static long environment(void)
{
    long state = (long)fegetround() << 16 | fetestexcept(FE_ALL_EXCEPT);
#ifdef __SSE2__
    state = state << 16 | _mm_getcsr();
#endif
    return state;
}

typedef struct {
    long expected;
    bool differed;
} observer;

static int observe(void *data, double fraction)
{
    (void)fraction;
    observer *o = data;
    o->differed = o->differed || environment() != o->expected;
    return 0;
}

static bool run_transforms(cplx *out, const cplx *flm, const spinsht_options *options)
{
    sht_plan *plan = NULL;
    const bool ok = subject_plan(&plan, LMAX, 1, options) == SPINSHT_OK &&
                    SPINSHT(inverse)(plan, out, flm) == SPINSHT_OK &&
                    SPINSHT(forward)(plan, out + POINTS, out) == SPINSHT_OK &&
                    SPINSHT(plan_angles)(plan, cplx_re(out + 2 * POINTS),
                                         cplx_re(out + 3 * POINTS)) == SPINSHT_OK;
    SPINSHT(plan_destroy)(plan);
    return ok;
}

static bool run_operators(cplx *out, const cplx *flm, const real *angles,
                          const spinsht_options *options)
{
    delta_source *delta = NULL;
    const bool ok =
        SPINSHT(eval)(out, flm, LMAX, 1, angles, angles + 1, 2, options) == SPINSHT_OK &&
        subject_rotate(out + POINTS, flm, LMAX, angles, NULL) == SPINSHT_OK &&
        SPINSHT(eth)(out + 2 * POINTS, flm, LMAX, 1) == SPINSHT_OK &&
        SPINSHT(spectrum)(cplx_re(out + 3 * POINTS), flm, LMAX) == SPINSHT_OK &&
        subject_wigner_d(cplx_re(out + 4 * POINTS), LMAX, 3, -2, angles) == SPINSHT_OK &&
        SPINSHT(condition)(cplx_re(out + 5 * POINTS), LMAX, 1, 9, options) == SPINSHT_OK &&
        subject_delta(&delta, 4, SPINSHT_WIGNER_RISBO) == SPINSHT_OK &&
        SPINSHT(delta_grow)(delta, LMAX) == SPINSHT_OK &&
        SPINSHT(delta_get)(delta, cplx_re(out + 6 * POINTS), LMAX, 2, 1) == SPINSHT_OK;
    SPINSHT(delta_destroy)(delta);
    return ok;
}

typedef struct {
    cplx *flm, *expected;
    real *angles;
} problem;

/* True if every call succeeds, and the callback and the caller see the caller's environment. */
static bool run_everything(cplx *out, const problem *p, size_t threads)
{
    observer o = {environment(), false};
    const spinsht_options options = {sizeof options, .threads = threads, .progress = observe,
                                     .progress_data = &o};
    return run_transforms(out, p->flm, &options) &&
           run_operators(out + 4 * POINTS, p->flm, p->angles, &options) && !o.differed &&
           environment() == o.expected;
}

/* The coefficients are of the size 2^exponent. */
static problem new_problem(long exponent)
{
    uint64_t seed = 28;
    const problem p = {random_flm(LMAX, 1, &seed), new_cplxs(CALLS * POINTS),
                       cplx_re(random_cplxs(2, &seed))};
    for (real *x = cplx_re(p.flm); x < cplx_re(p.flm + COEFFICIENTS); x++)
        real_mul_2si(x, x, exponent);
    REQUIRE(run_everything(p.expected, &p, 1));
    return p;
}

static void free_problem(problem p)
{
    free(p.flm);
    free(p.expected);
    free(p.angles);
}

static bool is_expected(const cplx *out, const problem *p)
{
    for (size_t i = 0; i < 2 * (size_t)CALLS * POINTS; i++)
        if (real_cmp(cplx_cre(out) + i, cplx_cre(p->expected) + i) != 0)
            return false;
    return reals_are_finite(cplx_cre(out), 2 * (size_t)CALLS * POINTS);
}

/* OpenMP lends the same threads to the library and to these regions. */
static void on_every_thread(void (*change)(void))
{
#pragma omp parallel num_threads(THREADS)
    change();
}

static bool every_thread_has(long expected)
{
    bool same = true;
#pragma omp parallel num_threads(THREADS) reduction(&& : same)
    same = environment() == expected;
    return same;
}

static void reset(void)
{
    (void)fesetenv(FE_DFL_ENV);
}

static void check_under(void (*change)(void), long exponent)
{
    const problem p = new_problem(exponent);
    for (size_t threads = 1; threads <= THREADS; threads += THREADS - 1) {
        cplx *out = new_cplxs(CALLS * POINTS);
        on_every_thread(reset);
        on_every_thread(change);
        const bool ran = run_everything(out, &p, threads);
        const bool restored = every_thread_has(environment());
        on_every_thread(reset);
        CHECK(ran, "%zu threads: a call failed, or changed the caller's environment", threads);
        CHECK(restored, "%zu threads: a worker's environment changed", threads);
        CHECK(is_expected(out, &p), "%zu threads: the results differ", threads);
        free(out);
    }
    free_problem(p);
}

static int rounding;

static void set_rounding(void)
{
    (void)fesetround(rounding);
}

TEST(every_rounding_mode_gives_the_results_of_rounding_to_nearest)
{
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (size_t i = 0; i < COUNT(modes); i++) {
        rounding = modes[i];
        check_under(set_rounding, 0);
    }
}

#if defined(__SSE2__) && defined(__GLIBC__)
static void flush_to_zero(void)
{
    enum {
        DENORMALS_ARE_ZERO = 0x40
    };
    _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | DENORMALS_ARE_ZERO);
}

TEST(subnormal_numbers_count_though_the_caller_flushes_them)
{
    check_under(flush_to_zero, -1030);
}

static void trap(void)
{
    (void)feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
}

TEST(the_callers_traps_are_not_sprung)
{
    check_under(trap, -1030);
}
#else
TEST(flushing_to_zero_and_traps)
{
    test_skip("they are set here only with SSE2 and glibc");
}
#endif

#ifdef _OPENMP
#include <omp.h>

TEST(calls_from_a_parallel_region_give_the_same_results_nested_or_not)
{
    const problem p = new_problem(0);
    const int before = omp_get_max_active_levels();
    cplx *out[] = {new_cplxs(CALLS * POINTS), new_cplxs(CALLS * POINTS)};
    for (int levels = 1; levels <= 2; levels++) {
        bool same[2] = {false, false};
        omp_set_max_active_levels(levels);
#pragma omp parallel for num_threads(2)
        for (int i = 0; i < 2; i++) {
            cplxs_zero(out[i], CALLS * POINTS);
            same[i] = run_everything(out[i], &p, 2) && is_expected(out[i], &p);
            mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
        }
        CHECK(same[0] && same[1], "with %d active levels", levels);
    }
    omp_set_max_active_levels(before);
    free(out[0]);
    free(out[1]);
    free_problem(p);
}
#else
TEST(calls_from_a_parallel_region_give_the_same_results_nested_or_not)
{
    test_skip("built without OpenMP");
}
#endif
