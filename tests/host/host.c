#include "tests/host/host.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    DEADLOCK_SECONDS = 600,
    MAX_THREADS = 8,
    MAX_LENGTH = 256
};

void host_check(bool (*scenario)(void))
{
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        (void)alarm(DEADLOCK_SECONDS);
        _exit(!scenario());
    }
    int status = 0;
    REQUIRE(child > 0 && waitpid(child, &status, 0) == child);
    CHECK(status == 0, "the child ended with %s %d", WIFSIGNALED(status) ? "signal" : "status",
          WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
}

/* The DFT of an impulse at 1 is exp(−2πi k/n). */
bool host_dft_works(int length)
{
    fftw_complex in[MAX_LENGTH] = {0, 1}, out[MAX_LENGTH];
    fftw_plan plan = fftw_plan_dft_1d(length, in, out, FFTW_FORWARD, FFTW_ESTIMATE);
    if (!plan)
        return false;
    fftw_execute(plan);
    fftw_destroy_plan(plan);
    for (int k = 0; k < length; k++)
        if (!(cabs(out[k] - cexp(-2 * M_PI * I * k / length)) < 1e-13))
            return false;
    return true;
}

bool host_plans_many(void)
{
    for (int i = 0; i < 300; i++)
        if (!host_dft_works(2 + i % 120))
            return false;
    return true;
}

typedef struct {
    pthread_t thread;
    bool (*function)(void);
    bool passed;
} runner;

static void *run(void *data)
{
    runner *r = data;
    r->passed = r->function();
    return NULL;
}

bool host_run_together(bool (*const functions[])(void), size_t count)
{
    runner runners[MAX_THREADS];
    size_t started = 0;
    for (; started < count; started++) {
        runners[started].function = functions[started];
        if (pthread_create(&runners[started].thread, NULL, run, runners + started) != 0)
            break;
    }
    bool passed = started == count;
    for (size_t i = 0; i < started; i++)
        passed = pthread_join(runners[i].thread, NULL) == 0 && runners[i].passed && passed;
    return passed;
}
