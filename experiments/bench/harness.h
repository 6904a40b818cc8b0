/* What both benchmarks share: timing, the form of a table, and giving up. */
#ifndef SPINSHT_BENCH_HARNESS_H
#define SPINSHT_BENCH_HARNESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void (*run)(void *data);
    void *data;
    double seconds; /* the result: its shortest run */
} contestant;

double bench_time(void (*run)(void *data), void *data);

/* Runs the rivals in turn, so that they see the same machine: at least three rounds, and more until
 * `budget` seconds have passed. */
void bench_race(contestant *rivals, size_t count, double budget);

/* Begins a table in Markdown. Bars separate the columns' names. */
void bench_heading(const char *name, const char *columns);

/* The number, or 0 if the text is not one in low..high. */
long bench_number(const char *text, long low, long high);

_Noreturn void bench_fail(const char *what);

static inline void bench_require(bool condition, const char *what)
{
    if (!condition)
        bench_fail(what);
}

#endif
