/* One transform under test, on the paper's test signal. A failure ends the benchmark. */
#ifndef SPINSHT_BENCH_TRIAL_H
#define SPINSHT_BENCH_TRIAL_H

#include <spinsht.h>

#include <stdbool.h>

typedef struct {
    int lmax, spin;
    bool is_real;
    spinsht_options options;
    spinsht_plan *plan;
    spinsht_complex *flm;
    spinsht_complex *back; /* what the forward transform returns */
    double *map;           /* one or two doubles a point */
} trial;

/* `shape` gives the first four members; one thread unless its options say otherwise. */
trial trial_create(trial shape);
void trial_destroy(const trial *t);

void trial_inverse(void *t);
void trial_forward(void *t);
void trial_plan(void *t); /* creates another plan like its own, and destroys it */

size_t trial_map_bytes(const trial *t);
const char *trial_name(const trial *t);

/* The largest |back − flm|. */
double trial_error(const trial *t);

#endif
