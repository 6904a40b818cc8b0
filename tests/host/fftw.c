/* A program that uses FFTW, with either of its threads libraries or with none. */
#include "tests/host/guest.h"

#include <stdlib.h>

HOST_TEST(several_threads_make_plans_at_once)
{
    bool (*const threads[])(void) = {guest_plans_many, guest_plans_many, guest_plans_many,
                                     guest_plans_many};
    return host_run_together(threads, 4);
}

HOST_TEST(the_program_plans_while_the_library_does)
{
    bool (*const threads[])(void) = {host_plans_many, guest_plans_many, host_plans_many,
                                     guest_plans_many};
    return host_run_together(threads, 4);
}

HOST_TEST(the_program_cleans_fftw_up_between_plans)
{
    const bool before = guest_works(15);
    fftw_cleanup();
    bool (*const threads[])(void) = {host_plans_many, guest_plans_many};
    return before && host_run_together(threads, 2);
}

static bool plans_with(unsigned flags)
{
    static fftw_complex in[32], out[32];
    fftw_plan plan = fftw_plan_dft_1d(32, in, out, FFTW_BACKWARD, flags);
    fftw_destroy_plan(plan);
    return plan != NULL;
}

/* Wisdom can be imported only if the planner still has the same solvers. */
HOST_TEST(the_programs_wisdom_is_kept_and_can_be_imported)
{
    char *wisdom = plans_with(FFTW_MEASURE) ? fftw_export_wisdom_to_string() : NULL;
    const bool kept = wisdom && guest_works(15) && plans_with(FFTW_WISDOM_ONLY);
    fftw_forget_wisdom();
    const bool imported = kept && !plans_with(FFTW_WISDOM_ONLY) &&
                          fftw_import_wisdom_from_string(wisdom) && plans_with(FFTW_WISDOM_ONLY);
    free(wisdom);
    return imported && guest_works(15);
}
