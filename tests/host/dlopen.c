/* A program that loads and unloads the libraries while it runs. */
#include "config.h"

#include "tests/host/host.h"

#include <dlfcn.h>
#include <spinsht_mp.h>
#include <string.h>
#include <unistd.h>

#define DOUBLE_LIBRARY BUILD_DIR "/.libs/libspinsht.so"
#define MP_LIBRARY BUILD_DIR "/.libs/libspinsht-mp.so"

/* Sets a pointer to a function, which ISO C does not let one assign from dlsym. */
static bool look_up(void *function, void *library, const char *name)
{
    void *address = library ? dlsym(library, name) : NULL;
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

static size_t threads = 1;

static bool plan_and_unload(void)
{
    const spinsht_options options = {sizeof options, .threads = threads};
    void *library = dlopen(DOUBLE_LIBRARY, RTLD_NOW);
    __typeof__(spinsht_plan_create) *create = NULL;
    __typeof__(spinsht_plan_destroy) *destroy = NULL;
    spinsht_plan *plan = NULL;
    if (!look_up(&create, library, "spinsht_plan_create") ||
        !look_up(&destroy, library, "spinsht_plan_destroy") ||
        create(&plan, 31, 0, &options) != SPINSHT_OK)
        return false;
    destroy(plan);
    return dlclose(library) == 0;
}

/* The double library is opened by its path first, so that no installed one is taken for it. */
static bool plan_and_unload_mp(void)
{
    const spinsht_options options = {sizeof options, .threads = threads};
    void *needed = dlopen(DOUBLE_LIBRARY, RTLD_NOW), *library = dlopen(MP_LIBRARY, RTLD_NOW);
    __typeof__(spinsht_mp_plan_create) *create = NULL;
    __typeof__(spinsht_mp_plan_destroy) *destroy = NULL;
    spinsht_mp_plan *plan = NULL;
    if (!needed || dlclose(needed) != 0 || !look_up(&create, library, "spinsht_mp_plan_create") ||
        !look_up(&destroy, library, "spinsht_mp_plan_destroy") ||
        create(&plan, 31, 0, 100, &options) != SPINSHT_OK)
        return false;
    destroy(plan);
    return dlclose(library) == 0;
}

static void check_if_shared(bool (*scenario)(void))
{
    SKIP_UNLESS(access(DOUBLE_LIBRARY, F_OK) == 0, "the shared libraries were not built");
    host_check(scenario);
}

static bool use_fftw_after_each(void)
{
    return plan_and_unload() && host_dft_works(16) && plan_and_unload_mp() && host_dft_works(18);
}

TEST(fftw_works_after_either_library_is_closed)
{
    check_if_shared(use_fftw_after_each);
}

/* When a thread ends, OpenMP wakes the workers that it started. */
static bool close_after_using_threads(void)
{
    threads = 3;
    bool (*const users[])(void) = {plan_and_unload, plan_and_unload_mp, use_fftw_after_each};
    return host_run_together(users, 1) && host_run_together(users + 1, 1) &&
           host_run_together(users, 3);
}

TEST(idle_threads_survive_when_either_library_is_closed)
{
    check_if_shared(close_after_using_threads);
}

#if defined(HAVE_FFTW_PLANNER_NTHREADS) && defined(HAVE_FFTW_OMP)
/* A module of an interpreter has its libraries to itself, so the two do not share threads. */
static bool beside_a_module_that_uses_openmp(void)
{
    void *module = dlopen("libfftw3_omp.so.3", RTLD_NOW);
    __typeof__(fftw_plan_with_nthreads) *set_threads = NULL;
    __typeof__(fftw_planner_nthreads) *get_threads = NULL;
    if (!look_up(&set_threads, module, "fftw_plan_with_nthreads") ||
        !look_up(&get_threads, module, "fftw_planner_nthreads"))
        return false;
    set_threads(2);
    static fftw_complex x[8];
    fftw_destroy_plan(fftw_plan_dft_1d(8, x, x, FFTW_FORWARD, FFTW_MEASURE));
    return plan_and_unload() && get_threads() == 2 &&
           fftw_plan_dft_1d(8, x, x, FFTW_FORWARD, FFTW_WISDOM_ONLY) != NULL;
}
#endif

TEST(another_module_keeps_its_threads_and_its_wisdom)
{
#if defined(HAVE_FFTW_PLANNER_NTHREADS) && defined(HAVE_FFTW_OMP)
    check_if_shared(beside_a_module_that_uses_openmp);
#else
    test_skip("it needs libfftw3_omp 3.3.9");
#endif
}

/* Here FFTW's own lock is in use, and must be left in place. */
static bool load_while_others_plan(void)
{
    __typeof__(fftw_make_planner_thread_safe) *make_safe = NULL;
    if (!look_up(&make_safe, dlopen("libfftw3_threads.so.3", RTLD_NOW),
                 "fftw_make_planner_thread_safe"))
        return false;
    make_safe();
    bool (*const users[])(void) = {host_plans_many, host_plans_many, host_plans_many,
                                   plan_and_unload};
    return host_run_together(users, 4);
}

TEST(the_library_is_loaded_while_other_threads_plan)
{
    check_if_shared(load_while_others_plan);
}
