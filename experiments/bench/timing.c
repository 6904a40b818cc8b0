#include "experiments/bench/timing.h"

#include <time.h>

double timing_now(void)
{
    struct timespec now;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void timing_race(contestant *rivals, size_t count, double budget)
{
    const double end = timing_now() + budget;
    for (int round = 0; round < 3 || timing_now() < end; round++) {
        for (contestant *rival = rivals; rival < rivals + count; rival++) {
            const double start = timing_now();
            rival->run(rival->data);
            const double seconds = timing_now() - start;
            if (round == 0 || seconds < rival->seconds)
                rival->seconds = seconds;
        }
    }
}
