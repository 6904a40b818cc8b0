/* What plans refuse, and how they behave when cancelled, shared or given bad numbers. */
#include "tests/core/fixture.h"

#include <pthread.h>

static spinsht_status status_of(int lmax, int spin, spinsht_options options)
{
    sht_plan *plan = NULL;
    options.size = sizeof options;
    const spinsht_status status = subject_plan(&plan, lmax, spin, &options);
    CHECK((status == SPINSHT_OK) == (plan != NULL), "the plan disagrees with the status");
    SPINSHT(plan_destroy)(plan);
    return status;
}

TEST(bad_arguments_are_refused_with_their_own_status)
{
    const spinsht_options none = {0};
    CHECK(status_of(-1, 0, none) == SPINSHT_ERR_LMAX, "L = -1");
    CHECK(status_of(SPINSHT_MAX_LMAX + 1, 0, none) == SPINSHT_ERR_LMAX, "L past the limit");
    CHECK(status_of(3, -4, none) == SPINSHT_ERR_SPIN, "|s| > L");
    CHECK(status_of(3, -2147483647 - 1, none) == SPINSHT_ERR_SPIN, "the least int");
    CHECK(status_of(3, 0, (spinsht_options){.ntheta = 3}) == SPINSHT_ERR_GRID, "too few rings");
    CHECK(status_of(3, 0, (spinsht_options){.nphi = 6}) == SPINSHT_ERR_GRID, "too few columns");
    CHECK(status_of(3, 0, (spinsht_options){.nphi = SIZE_MAX}) == SPINSHT_ERR_GRID, "too many");
    CHECK(status_of(0, 0, (spinsht_options){.grid = SPINSHT_GRID_CC, .ntheta = 1}) ==
              SPINSHT_ERR_GRID,
          "both poles on one ring");
    CHECK(status_of(3, 0, (spinsht_options){.grid = (spinsht_grid)(SPINSHT_GRID_RINGS + 1)}) ==
              SPINSHT_ERR_OPTIONS,
          "grid");
    CHECK(status_of(3, 0, (spinsht_options){.threads = 5000}) == SPINSHT_ERR_OPTIONS, "threads");
    const spinsht_options clash = {.wigner = SPINSHT_WIGNER_RISBO,
                                   .kernel = SPINSHT_KERNEL_PORTABLE};
    CHECK(status_of(3, 0, clash) == SPINSHT_ERR_OPTIONS, "a table for a tuned kernel");
    CHECK(subject_plan(NULL, 3, 0, NULL) == SPINSHT_ERR_ARGUMENT, "nowhere to put the plan");
}

TEST(options_of_another_size_are_read_safely)
{
    struct {
        spinsht_options known;
        size_t added;
    } later = {.known.size = sizeof later};
    size_t bytes = 0;
    CHECK(subject_memory(&bytes, 2, 0, &later.known) == SPINSHT_OK, "an unused later member");
    later.added = 1;
    CHECK(subject_memory(&bytes, 2, 0, &later.known) == SPINSHT_ERR_OPTIONS, "a used later member");
    later.known.size = 0;
    CHECK(subject_memory(&bytes, 2, 0, &later.known) == SPINSHT_ERR_OPTIONS, "no size");
}

/* (2L+1)² passes 2³¹ before the first and 2³³ at the second. */
TEST(estimates_do_not_wrap_around)
{
    static const int degrees[] = {24575, 46341, 65536, SPINSHT_MAX_LMAX};
    for (size_t i = 0; i < COUNT(degrees); i++) {
        size_t bytes = 0;
        const double square = (double)degrees[i] * degrees[i];
        REQUIRE(subject_memory(&bytes, degrees[i], 2, NULL) == SPINSHT_OK);
        CHECK((double)bytes > 32 * square && (double)bytes < 2000 * square, "L %d: %zu bytes",
              degrees[i], bytes);
    }
    const spinsht_options table = {.wigner = SPINSHT_WIGNER_RISBO};
    CHECK(status_of(SPINSHT_MAX_LMAX, 0, table) == SPINSHT_ERR_MEMORY, "petabytes were accepted");
}

TEST(input_that_is_not_finite_is_reported_by_every_kernel)
{
    spinsht_kernel kernels[4];
    for (size_t k = 2 * available_kernels(kernels); k-- > 0;) {
        const spinsht_options options = {sizeof options, .method = (spinsht_method)(k % 2),
                                         .kernel = kernels[k / 2]};
        sht_plan *plan = new_plan(9, 1, &options);
        cplx *flm = new_cplxs(100), *map = new_cplxs(190);
        real_from_text(cplx_im(flm), "nan");
        CHECK(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK, "degree 0 counts at spin 1");
        real_from_text(cplx_im(flm + 93), "inf");
        CHECK(SPINSHT(inverse)(plan, map, flm) == SPINSHT_ERR_NOT_FINITE, "inverse, case %zu", k);
        cplxs_zero(map, 190);
        CHECK(SPINSHT(forward)(plan, flm, map) == SPINSHT_OK, "the workspace kept a NaN");
        real_from_text(cplx_re(map + 189), "nan");
        CHECK(SPINSHT(forward)(plan, flm, map) == SPINSHT_ERR_NOT_FINITE, "forward, case %zu", k);
        CHECK(SPINSHT(inverse_real)(plan, cplx_re(map), flm) == SPINSHT_ERR_SPIN, "real at spin 1");
        CHECK(SPINSHT(inverse)(plan, NULL, flm) == SPINSHT_ERR_ARGUMENT, "no map");
        SPINSHT(plan_destroy)(plan);
        free(flm);
        free(map);
    }
}

TEST(the_real_inverse_reads_neither_negative_orders_nor_the_imaginary_part_of_order_zero)
{
    const int lmax = 9;
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;) {
        uint64_t seed = 15;
        sht_plan *plan =
            new_plan(lmax, 0, &(spinsht_options){sizeof(spinsht_options), .kernel = kernels[k]});
        const size_t points = map_count(plan);
        cplx *flm = random_flm(lmax, 0, &seed);
        real *expected = new_reals(2 * points), *got = expected + points;
        REQUIRE(SPINSHT(inverse_real)(plan, expected, flm) == SPINSHT_OK);
        for (int l = 0; l <= lmax; l++)
            for (int m = -l; m <= 0; m++)
                real_from_text(cplx_im(flm + flm_index(l, m)), "nan");
        CHECK(SPINSHT(inverse_real)(plan, got, flm) == SPINSHT_OK &&
                  real_ulps(got, expected, points) == 0,
              "kernel %d", kernels[k]);
        SPINSHT(plan_destroy)(plan);
        free(flm);
        free(expected);
    }
}

typedef struct {
    double last, stop;
    pthread_t caller;
    bool orderly;
} progress_log;

static int follow(void *data, double fraction)
{
    progress_log *w = data;
    w->orderly = w->orderly && fraction >= w->last && pthread_equal(w->caller, pthread_self());
    w->last = fraction;
    return fraction >= w->stop;
}

TEST(progress_rises_to_one_on_the_callers_thread_and_can_cancel)
{
    progress_log w = {0, 2, pthread_self(), true};
    const spinsht_options options = {sizeof options, .threads = 2, .progress = follow,
                                     .progress_data = &w};
    sht_plan *plan = new_plan(24, 0, &options);
    cplx *flm = new_cplxs(flm_count(24)), *map = new_cplxs(map_count(plan));
    CHECK(SPINSHT(inverse)(plan, map, flm) == SPINSHT_OK && w.last == 1, "ended at %g", w.last);
    w.last = 0;
    w.stop = 0.2;
    CHECK(SPINSHT(forward)(plan, flm, map) == SPINSHT_ERR_CANCELLED && w.last < 1, "ran on");
    CHECK(w.orderly, "progress went backwards, or came on another thread");
    SPINSHT(plan_destroy)(plan);
    free(flm);
    free(map);
}

static int count_down(void *calls, double fraction)
{
    CHECK(fraction == 0, "planning reported %g", fraction);
    return --*(int *)calls == 0;
}

static void cancel_at_each_call(spinsht_options options)
{
    int left = 0, calls = 0;
    options.progress = count_down;
    options.progress_data = &left;
    for (spinsht_status status = SPINSHT_ERR_CANCELLED; status == SPINSHT_ERR_CANCELLED;) {
        left = ++calls;
        status = status_of(17, 1, options);
        CHECK(status == (left > 0 ? SPINSHT_OK : SPINSHT_ERR_CANCELLED), "call %d", calls);
    }
    CHECK(calls > 3, "kernel %d, source %d: %d calls", options.kernel, options.wigner, calls - 1);
}

TEST(planning_can_be_cancelled_at_every_stage)
{
    spinsht_kernel kernels[4];
    for (size_t k = available_kernels(kernels); k-- > 0;)
        cancel_at_each_call((spinsht_options){.kernel = kernels[k], .threads = 1});
    cancel_at_each_call((spinsht_options){.wigner = SPINSHT_WIGNER_RISBO, .threads = 1});
}

TEST(angles_too_large_to_reduce_are_refused)
{
    const double phi0 = 1e302;
    cplx *flm = new_cplxs(8), *out = flm + 4;
    real *angles = new_reals(3);
    CHECK(status_of(1, 0, (spinsht_options){.phi0 = &phi0}) == SPINSHT_ERR_OPTIONS, "phi0");
    for (int i = 0; i < 6; i++) {
        real *angle = angles + i % 3;
        real_from_text(angle, i < 3 ? "-1e301" : "1e302");
        const spinsht_status expected = i < 3 ? SPINSHT_OK : SPINSHT_ERR_ARGUMENT;
        CHECK(subject_rotate(out, flm, 1, angles, NULL) == expected, "rotate, case %d", i);
        CHECK(subject_wigner_d(cplx_re(out), 1, 0, 1, angle) == expected, "d, case %d", i);
        CHECK(SPINSHT(eval)(out, flm, 1, 0, angles, angles + 1, 2, NULL) == expected,
              "eval, case %d", i);
        real_set_si(angle, 0);
    }
    free(flm);
    free(angles);
}

typedef struct {
    const sht_plan *shared;
    const cplx *flm;
    cplx *map;
    bool succeeded;
} caller;

enum {
    CALLERS = 8,
    SHARED_LMAX = 17,
    SHARED_POINTS = 18 * 35
};

/* Alternates between the shared plan and one of its own, with the same results expected. */
static void *call_repeatedly(void *data)
{
    caller *c = data;
    const spinsht_options options = {sizeof options, .threads = 1};
    for (int round = 0; round < 4; round++) {
        sht_plan *own = NULL;
        c->succeeded = c->succeeded && subject_plan(&own, SHARED_LMAX, 2, &options) == SPINSHT_OK &&
                       SPINSHT(inverse)(own, c->map, c->flm) == SPINSHT_OK &&
                       SPINSHT(inverse)(c->shared, c->map + SHARED_POINTS, c->flm) == SPINSHT_OK;
        SPINSHT(plan_destroy)(own);
    }
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

TEST(many_threads_share_and_create_plans)
{
    uint64_t seed = 14;
    const spinsht_options options = {sizeof options, .threads = 1};
    sht_plan *plan = new_plan(SHARED_LMAX, 2, &options);
    cplx *flm = random_flm(SHARED_LMAX, 2, &seed), *expected = new_cplxs(SHARED_POINTS);
    REQUIRE(SPINSHT(inverse)(plan, expected, flm) == SPINSHT_OK);
    caller callers[CALLERS];
    pthread_t threads[CALLERS];
    for (size_t i = 0; i < CALLERS; i++) {
        callers[i] = (caller){plan, flm, new_cplxs(2 * SHARED_POINTS), true};
        REQUIRE(pthread_create(threads + i, NULL, call_repeatedly, callers + i) == 0);
    }
    for (size_t i = 0; i < CALLERS; i++) {
        REQUIRE(pthread_join(threads[i], NULL) == 0);
        CHECK(callers[i].succeeded && cplx_ulps(callers[i].map, expected, SHARED_POINTS) == 0 &&
                  cplx_ulps(callers[i].map + SHARED_POINTS, expected, SHARED_POINTS) == 0,
              "thread %zu", i);
        free(callers[i].map);
    }
    SPINSHT(plan_destroy)(plan);
    free(flm);
    free(expected);
}
