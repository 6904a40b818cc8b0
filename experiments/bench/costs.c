/* What threads, spin, planning and the triangular method cost, and memory and accuracy at size. */
#include "backend/index.h"
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"
#include "experiments/bench/trial.h"

#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MAX_RIVALS = 6
};

/* Times the inverse and the forward transform of each trial in turn. */
static void race_trials(trial *trials, size_t count, double *inverse, double *forward)
{
    contestant c[2 * MAX_RIVALS];
    for (size_t i = 0; i < count; i++) {
        c[2 * i] = (contestant){.run = trial_inverse, trials + i};
        c[2 * i + 1] = (contestant){.run = trial_forward, trials + i};
    }
    bench_race(c, 2 * count, 2);
    for (size_t i = 0; i < count; i++) {
        inverse[i] = c[2 * i].seconds;
        forward[i] = c[2 * i + 1].seconds;
    }
}

void bench_threads(int lmax, spinsht_options options)
{
    for (int spin = 0; spin <= 2; spin += 2) {
        trial t[2];
        for (options.threads = 1; options.threads <= 2; options.threads++)
            t[options.threads - 1] =
                trial_create((trial){lmax, spin, spin == 0, .options = options});
        double inverse[2], forward[2];
        race_trials(t, 2, inverse, forward);
        bench_require(memcmp(t[0].back, t[1].back, flm_count(lmax) * sizeof *t->back) == 0,
                      "the result depends on the threads");
        printf("| %d | %s | %.2f | %.2f |\n", lmax, trial_name(t), inverse[0] / inverse[1],
               forward[0] / forward[1]);
        trial_destroy(t);
        trial_destroy(t + 1);
    }
}

void bench_spins(int lmax, spinsht_options options)
{
    const int spins[MAX_RIVALS] = {0, 0, 1, 2, -lmax / 32, lmax / 2};
    trial t[MAX_RIVALS];
    double inverse[MAX_RIVALS], forward[MAX_RIVALS];
    for (size_t i = 0; i < MAX_RIVALS; i++)
        t[i] = trial_create((trial){lmax, spins[i], i == 0, .options = options});
    race_trials(t, MAX_RIVALS, inverse, forward);
    for (size_t i = 0; i < MAX_RIVALS; i++) {
        printf("| %d | %d%s | %.3g | %.3g | %.1e |\n", lmax, spins[i], i == 0 ? ", real" : "",
               1e3 * inverse[i], 1e3 * forward[i], trial_error(t + i));
        trial_destroy(t + i);
    }
}

void bench_planning_and_triangular(int lmax, spinsht_options options)
{
    for (int spin = 0; spin <= 2; spin += 2) {
        trial stable = trial_create((trial){lmax, spin, spin == 0, .options = options});
        trial paper = {lmax, spin, spin == 0, .options = options};
        paper.options.method = SPINSHT_METHOD_TRIANGULAR;
        paper = trial_create(paper);
        trial_inverse(&paper);
        contestant c[] = {{.run = trial_inverse, &stable},
                          {.run = trial_plan, &stable},
                          {.run = trial_forward, &stable},
                          {.run = trial_forward, &paper}};
        bench_race(c, 4, 1);
        printf("| %d | %s | %.2f | %.2f |\n", lmax, trial_name(&stable),
               c[1].seconds / c[0].seconds, c[3].seconds / c[2].seconds);
        trial_destroy(&stable);
        trial_destroy(&paper);
    }
}

/* The forward transform overwrites the coefficients, so that there is one input and one output. */
static void measure_memory(int lmax, int spin, spinsht_options options)
{
    trial t = trial_create((trial){lmax, spin, spin == 0, .options = options}), in_place = t;
    in_place.back = t.flm;
    trial_inverse(&in_place);
    trial_forward(&in_place);
    struct rusage usage;
    bench_require(getrusage(RUSAGE_SELF, &usage) == 0, "getrusage failed");
    const double arrays = (double)(trial_map_bytes(&t) + flm_count(lmax) * sizeof *t.flm);
    const double peak = 1024.0 * (double)usage.ru_maxrss;
    printf("| %d | %s | %.0f | %.0f | %.2f |\n", lmax, trial_name(&t), arrays / 1e6, peak / 1e6,
           peak / arrays);
    trial_destroy(&t);
}

/* A process's peak never falls, so each case has its own. */
void bench_memory(int lmax, spinsht_options options)
{
    for (int spin = 0; spin <= 2; spin += 2) {
        int status = 0;
        const pid_t child = fork();
        if (child == 0) {
            measure_memory(lmax, spin, options);
            exit(EXIT_SUCCESS);
        }
        bench_require(child > 0 && waitpid(child, &status, 0) == child && status == 0,
                      "the measurement of memory failed");
    }
}

void bench_accuracy(int lmax, spinsht_options options)
{
    for (int spin = 0; spin <= 2; spin += 2) {
        options.threads = 2;
        trial t = trial_create((trial){lmax, spin, spin == 0, .options = options});
        const double inverse = bench_time(trial_inverse, &t);
        const double forward = bench_time(trial_forward, &t), error = trial_error(&t);
        printf("| %d | %s | %.3g | %.3g | %.1e | %.2f |\n", lmax, trial_name(&t), inverse, forward,
               error, error / (1e-15 * lmax));
        bench_require(error < 1e-15 * lmax, "the round trip's error is above 1e-15 L");
        trial_destroy(&t);
    }
}
