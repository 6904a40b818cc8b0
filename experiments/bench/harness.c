#include "experiments/bench/harness.h"

#include "base/decimal.h"
#include "field/transform.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

double bench_time(void (*run)(void *data), void *data)
{
    const double start = seconds_now();
    run(data);
    return seconds_now() - start;
}

void bench_race(contestant *rivals, size_t count, double budget)
{
    const double end = seconds_now() + budget;
    for (int round = 0; round < 3 || seconds_now() < end; round++) {
        for (contestant *rival = rivals; rival < rivals + count; rival++) {
            const double seconds = bench_time(rival->run, rival->data);
            if (round == 0 || seconds < rival->seconds)
                rival->seconds = seconds;
        }
    }
}

void bench_heading(const char *name, const char *columns)
{
    printf("\n%s\n\n| %s |\n|", name, columns);
    for (const char *bar = columns; bar; bar = strchr(bar + 1, '|'))
        printf(" --- |");
    printf("\n");
}

long bench_number(const char *text, long low, long high)
{
    long number = 0;
    return integer_parse(&number, text, low, high) ? number : 0;
}

void bench_fail(const char *what)
{
    (void)fprintf(stderr, "bench: %s\n", what);
    exit(EXIT_FAILURE);
}
