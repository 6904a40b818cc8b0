/* Rotation and evaluation, in complex inverse transforms. */
#include "backend/index.h"
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"
#include "experiments/bench/trial.h"
#include "field/signal.h"

#include <math.h>
#include <stdio.h>

enum {
    POINTS = 500000,
    CHECKED = 16 /* few enough for the direct sum */
};

typedef struct {
    trial field;
    double *theta, *phi;
    spinsht_complex *values;
} operands;

static void rotate(void *data)
{
    const trial *t = &((const operands *)data)->field;
    bench_require(spinsht_rotate(t->back, t->flm, t->lmax, 0.3, 1.1, -2, &t->options) == SPINSHT_OK,
                  "the rotation failed");
}

static void eval_some(const operands *o, spinsht_complex *values, size_t count)
{
    const trial *t = &o->field;
    bench_require(spinsht_eval(values, t->flm, t->lmax, 0, o->theta, o->phi, count, &t->options) ==
                      SPINSHT_OK,
                  "the evaluation failed");
}

static void eval(void *data)
{
    const operands *o = data;
    eval_some(o, o->values, POINTS);
}

static double eval_error(const operands *o)
{
    spinsht_complex direct[CHECKED];
    eval_some(o, direct, CHECKED);
    double error = 0, peak = 0;
    for (size_t i = 0; i < POINTS; i++) {
        error = i < CHECKED ? fmax(error, cabs(o->values[i] - direct[i])) : error;
        peak = fmax(peak, cabs(o->values[i]));
    }
    return error / peak;
}

static double rotation_error(const trial *t)
{
    bench_require(spinsht_rotate(t->back, t->back, t->lmax, 2, -1.1, -0.3, NULL) == SPINSHT_OK,
                  "the rotation failed");
    return trial_error(t);
}

void bench_operators(int lmax, spinsht_options options)
{
    operands o = {trial_create((trial){lmax, .options = options}), malloc(POINTS * sizeof(double)),
                  malloc(POINTS * sizeof(double)), malloc(POINTS * sizeof *o.values)};
    bench_require(o.theta && o.phi && o.values, "not enough memory");
    for (int i = 0; i < POINTS; i++) {
        o.theta[i] = acos(signal_value((uint64_t)i, 0, 0, PART_RE));
        o.phi[i] = M_PI * signal_value((uint64_t)i, 0, 0, PART_IM);
    }
    contestant c[] = {{.run = trial_inverse, &o.field}, {.run = rotate, &o}, {.run = eval, &o}};
    bench_race(c, 3, 1);
    printf("| %d | %.3g | %.3g | **%.1f** | %.0e | %.3g | **%.1f** | %.0e |\n", lmax,
           1e3 * c[0].seconds, 1e3 * c[1].seconds, c[1].seconds / c[0].seconds,
           rotation_error(&o.field), 1e3 * c[2].seconds, c[2].seconds / c[0].seconds,
           eval_error(&o));
    trial_destroy(&o.field);
    free(o.theta);
    free(o.phi);
    free(o.values);
}
