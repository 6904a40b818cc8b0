/* A program that has FFTW use threads. */
#include "config.h"

#include "tests/host/guest.h"

#include <stdatomic.h>

#ifdef HAVE_FFTW_PLANNER_NTHREADS
static atomic_int parallel_loops;

/* Stands in for FFTW's threads, and counts how often they are called upon. */
static void count_loop(void *(*work)(char *), char *jobs, size_t size, int count, void *data)
{
    (void)data;
    parallel_loops++;
    for (int i = 0; i < count; i++)
        (void)work(jobs + (size_t)i * size);
}

static bool ask_for_four_threads(void)
{
    if (!fftw_init_threads())
        return false;
    fftw_threads_set_callback(count_loop, NULL);
    fftw_plan_with_nthreads(4);
    return true;
}

HOST_TEST(only_the_programs_own_plans_get_its_threads)
{
    return ask_for_four_threads() && guest_works(63) && parallel_loops == 0 &&
           fftw_planner_nthreads() == 4 && host_dft_works(128) && parallel_loops > 0;
}

HOST_TEST(the_programs_count_survives_when_both_plan_at_once)
{
    bool (*const threads[])(void) = {host_plans_many, guest_plans_many, host_plans_many,
                                     guest_plans_many};
    fftw_make_planner_thread_safe();
    return ask_for_four_threads() && host_run_together(threads, 4) && fftw_planner_nthreads() == 4;
}

HOST_TEST(the_program_stops_and_restarts_its_threads)
{
    const bool before = ask_for_four_threads() && guest_works(63);
    fftw_cleanup_threads();
    return before && guest_works(63) && fftw_planner_nthreads() == 1 && ask_for_four_threads() &&
           guest_works(63) && parallel_loops == 0;
}
#else
TEST(only_the_programs_own_plans_get_its_threads)
{
    test_skip("FFTW before 3.3.9 does not tell its number of threads");
}
#endif
