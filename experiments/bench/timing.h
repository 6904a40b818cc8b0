/* Times rivals in turn, in one process, so that they see the same machine. */
#ifndef SPINSHT_BENCH_TIMING_H
#define SPINSHT_BENCH_TIMING_H

#include <stddef.h>

typedef struct {
    void (*run)(void *data);
    void *data;
    double seconds; /* the result: its shortest run */
} contestant;

double timing_now(void);

/* Runs each once per round: at least three rounds, and more until `budget` seconds have passed. */
void timing_race(contestant *rivals, size_t count, double budget);

#endif
